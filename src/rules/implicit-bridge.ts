import type { Rule } from './rule';

const example = (argument: string): Rule['wrong'] => ({
  swift: `func show(_ text: NSString) {}

func greet(name: String) {
    show(${argument})
}`,
});

export const implicitBridge: Rule = {
  code: 'implicit-bridge',
  level: 'error',
  summary: 'A value stands where its bridged counterpart is wanted, with no cast.',
  explanation: `Swift never crosses a bridge by itself, in either direction (SE-0072). Write \`as\` towards the class. Towards the
value, write \`as\` for a built-in type, and \`as?\` or \`as!\` for an \`ObjectiveCBridgeable\` one. Literals need no cast.`,
  wrong: example('name'),
  right: example('name as NSString'),
};
