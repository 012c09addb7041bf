import type { Rule } from './rule';
import { MONEY_BRIDGE } from './support/examples';

const example = (operator: string): Rule['wrong'] => ({
  swift: `${MONEY_BRIDGE}

func money(in box: MoneyBox) -> Money? {
    box ${operator} Money
}`,
});

export const bridgeMayFail: Rule = {
  code: 'bridge-may-fail',
  level: 'error',
  summary: 'A plain `as` leads from a class to an `ObjectiveCBridgeable` type.',
  explanation: `\`init?(bridgedFromObjectiveC:)\` may refuse an object, and a plain \`as\` has no way to say so. Write \`as?\` to get
nil, or \`as!\` to trap. The built-in bridges and the \`_ObjectiveCBridgeable\` spelling allow the plain cast, as swiftc does.`,
  wrong: example('as'),
  right: example('as?'),
};
