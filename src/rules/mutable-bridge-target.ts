import { ancestryOf, hasReferenceSemantics, type Module, type Nominal } from '../checker';
import { bridgesOf, isGuess, methodsOf, targetClassOf, writtenMembersOf, type Member } from '../bridging';
import type { Rule } from './rule';
import { faultOf } from './support/bridge-faults';
import { bridgedStruct } from './support/examples';
import { noteAt, quoted } from './support/wording';

const example = (keyword: string): Rule['wrong'] => ({
  swift: `class MoneyBox: NSObject {
    @objc ${keyword} cents = 0
}

${bridgedStruct('Money', 'MoneyBox')}`,
});

export const mutableBridgeTarget: Rule = {
  code: 'mutable-bridge-target',
  level: 'off',
  summary: 'The class that a value type bridges to has a settable `@objc` property.',
  explanation: `A value crosses by copy, so \`order.total.cents = 5\` in Objective-C changes a temporary object and is lost. If the two
sides shared storage instead, the Swift value would change behind its owner's back. Make the class immutable, as
\`NSString\` is, and offer a mutable subclass where one is needed.`,
  wrong: example('var'),
  right: example('let'),

  *checkModule(module: Module) {
    for (const bridge of bridgesOf(module)) {
      const target = targetClassOf(bridge);
      if (!target || hasReferenceSemantics(bridge.nominal) || faultOf(bridge)) continue;
      const settable = settablePropertiesOf(target);
      if (settable.length === 0) continue;
      yield {
        location: bridge.location,
        message: `${quoted(bridge.nominal)} is a value, but Objective-C can set ${quoted(settable[0])}, and the change would not reach it; make the properties of ${quoted(target)} read-only`,
        notes: settable.flatMap((property) => noteAt(property, `${quoted(property)} is settable`)),
      };
    }
  },
};

function settablePropertiesOf(target: Nominal): Member[] {
  return ancestryOf(target)
    .filter((ancestor) => !ancestor.file.module.isLibrary)
    .flatMap(writtenMembersOf)
    .filter((member) => member.kind === 'variable' && !member.isStatic)
    .filter((property) =>
      methodsOf(property).some((method) => method.role === 'setter' && method.isInHeader && !isGuess(method)),
    );
}
