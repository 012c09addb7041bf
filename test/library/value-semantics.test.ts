import fc from 'fast-check';
import { folderWith, swiftbridge } from '../support/cli';
import { CHOICES_PER_STEP, DECLARATIONS, scenarioOf } from '../support/value-model';

const step = fc.array(fc.noBias(fc.nat(9999)), { minLength: CHOICES_PER_STEP, maxLength: CHOICES_PER_STEP });
const steps = fc.array(step, { minLength: 10, maxLength: 40, size: 'max' });

test('random copies and mutations of nested values agree with a model that copies deeply', async () => {
  // One program holds many scenarios, because compiling takes far longer than running.
  const property = fc.asyncProperty(fc.array(steps, { minLength: 12, maxLength: 12 }), async (lists) => {
    const scenarios = lists.map(scenarioOf);
    const source = DECLARATIONS + scenarios.map(({ swift }) => swift).join('\n');
    const cwd = folderWith({ 'main.swift': source });
    for (const flags of [[], ['--no-optimize']]) {
      const { stdout, stderr } = await swiftbridge(['run', 'main.swift', ...flags], { cwd });
      expect(stderr).toBe('');
      expect(stdout).toBe(scenarios.map(({ output }) => output).join(''));
    }
  });
  await fc.assert(property, { seed: 58, numRuns: 3, endOnFailure: true });
});
