const js = require('@eslint/js');
const globals = require('globals');
const typescript = require('typescript-eslint');

/** The pipeline, in order. A stage may import only the stages before it. */
const STAGES = ['source', 'syntax', 'grammar', 'checker', 'bridging', 'rules', 'ir', 'emit', 'report', 'driver'];
const FRONTS = ['cli', 'lsp'];
const MAY_TOUCH_THE_SYSTEM = ['driver', ...FRONTS];

const folderOf = (stage) => (stage === 'grammar' ? 'grammar' : `src/${stage}`);

function importRules(stage, forbidden) {
  const patterns = [
    { regex: `^(\\.\\./)+(src/)?(${forbidden.join('|')})(/|$)`, message: 'Imports run down the pipeline, never back.' },
  ];
  if (!MAY_TOUCH_THE_SYSTEM.includes(stage)) {
    patterns.push({
      regex: `^(node:.*|esbuild|(${require('node:module').builtinModules.join('|')}))$`,
      message: 'Only driver, cli and lsp touch files or processes.',
    });
  }
  return {
    files: [`${folderOf(stage)}/**/*.ts`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': MAY_TOUCH_THE_SYSTEM.includes(stage) ? 'off' : ['error', 'process', 'require', 'Buffer'],
    },
  };
}

module.exports = typescript.config(
  { ignores: ['dist', 'coverage', 'fixtures'] },
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['**/*.ts'], extends: [typescript.configs.recommended] },
  { files: ['test/**'], languageOptions: { globals: globals.jest } },
  {
    files: ['src/**/*.ts', 'grammar/**/*.ts'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      eqeqeq: 'error',
    },
  },
  ...STAGES.map((stage, index) => importRules(stage, [...STAGES.slice(index + 1), ...FRONTS, 'runtime'])),
  // Compiled programs link the runtime without the compiler, in engines that have nothing of Node's.
  importRules('runtime', [...STAGES, ...FRONTS]),
);
