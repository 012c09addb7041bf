import { describeType, type Module, type Nominal } from '../checker';
import { isPublic, listed, type Bridge } from '../bridging';
import type { Fix } from '../source/diagnostic';
import type { Finding, Rule } from './rule';
import { bridgesWithFault, weakWitnessesOf } from './support/bridge-faults';
import { MONEY_BRIDGE } from './support/examples';
import { insertion, noteAt, noteAtTargetClaim, quoted, quotedType } from './support/wording';

export const incompleteBridge: Rule = {
  code: 'incomplete-bridge',
  level: 'error',
  summary: 'A requirement of the bridge is missing, or its witnesses disagree on the class.',
  explanation: `\`ObjectiveCBridgeable\` needs \`bridgeToObjectiveC()\` and \`init?(bridgedFromObjectiveC:)\`; its other requirements
have defaults. \`_ObjectiveCBridgeable\` needs all four of its methods. Each must name the same class, and so must the
\`ObjectiveCType\` alias, where there is one. They must be as visible as the type.`,
  wrong: {
    swift: `class MoneyBox: NSObject {}

struct Money: ObjectiveCBridgeable {
    func bridgeToObjectiveC() -> MoneyBox { MoneyBox() }
}`,
  },
  right: { swift: MONEY_BRIDGE },

  checkType: (nominal: Nominal, module: Module) =>
    bridgesWithFault(nominal, module, 'incomplete').map((bridge) =>
      bridge.dissenters.length > 0
        ? reportDisagreement(bridge)
        : weakWitnessesOf(bridge).length > 0
          ? reportModifiers(bridge)
          : reportMissing(bridge),
    ),
};

function reportDisagreement(bridge: Bridge): Finding {
  const classes = new Set([bridge.target!, ...bridge.dissenters.map(({ type }) => type)].map(quotedType));
  return {
    location: bridge.location,
    message: `the bridge of ${quoted(bridge.nominal)} names ${listed([...classes])} as its class; use one class in both directions`,
    notes: [
      ...noteAtTargetClaim(bridge),
      ...bridge.dissenters.flatMap(({ declaration, type }) => noteAt(declaration, `this names ${quotedType(type)}`)),
    ],
  };
}

function reportModifiers(bridge: Bridge): Finding {
  const weak = weakWitnessesOf(bridge);
  const advice = listed(weak.map(({ witness, modifier }) => `${quoted(witness)} '${modifier}'`));
  return {
    location: bridge.location,
    message: `${quoted(bridge.nominal)} does not meet '${bridge.spelling}'; mark ${advice}`,
    notes: weak.flatMap(({ witness, modifier }) => noteAt(witness, `this must be '${modifier}'`)),
  };
}

function reportMissing(bridge: Bridge): Finding {
  const className = bridge.target ? describeType(bridge.target) : 'ObjectiveCType';
  const declarations = bridge.missing.map(({ template }) =>
    template.replaceAll('$Class', className).replaceAll('$Self', bridge.nominal.name),
  );
  return {
    location: bridge.location,
    message: `${quoted(bridge.nominal)} does not meet '${bridge.spelling}'; add ${listed(declarations.map((text) => `'${text}'`))}`,
    fixes: bridge.target ? [stubFix(bridge, declarations)] : [],
  };
}

function stubFix({ nominal, conformance, location }: Bridge, declarations: readonly string[]): Fix {
  const { syntax, file } = conformance.context;
  const closingBrace = syntax.end - 1;
  const indentation = /^[ \t]*/.exec(file.source.lineText(file.source.positionAt(closingBrace).line))![0];
  const access = isPublic(nominal) ? 'public ' : '';
  const stubs = declarations.map((text) => `\n${indentation}    ${access}${text} { fatalError("not written yet") }\n`);
  return {
    title: 'Add stubs for the missing requirements',
    edits: [insertion(location, closingBrace, stubs.join('') + indentation)],
  };
}
