import { locationOf, ownerOf } from '../checker';
import { containersIn, exposureOf, isGeneric, isObjCClass, isPublic, isUnavailable, membersIn } from '../bridging';
import type { Rule } from './rule';
import { nonobjcFixes, noteAtBlocker, quoted } from './support/wording';

const example = (type: string): Rule['wrong'] => ({
  swift: `@objcMembers public class Paragraph: NSObject {
    public var lineLimit: ${type}?
}`,
});

export const hiddenFromObjC: Rule = {
  code: 'hidden-from-objc',
  level: 'warning',
  summary: 'A public member of a public `@objcMembers` class is left out of the header because of its type.',
  explanation: `\`@objcMembers\` skips, without a word, each member that Objective-C cannot express, in the class, its extensions and
its subclasses. The first to notice is usually an Objective-C user of the library. Change the type, or write \`@nonobjc\`
to say that the member is meant for Swift alone.`,
  wrong: example('Int'),
  right: example('NSNumber'),

  *checkModule(_, files) {
    for (const member of files.flatMap(containersIn).flatMap(membersIn)) {
      const { intent, obstacle } = exposureOf(member);
      if (intent.kind !== 'offered' || !obstacle || !isPublic(member) || isUnavailable(member)) continue;
      if (!obstacle.blocker && !obstacle.isInSignature) continue;
      const owner = ownerOf(member)!;
      if (!isObjCClass(owner) || isGeneric(owner)) continue;
      yield {
        location: locationOf(member),
        message: `Objective-C cannot see ${quoted(member)}: ${obstacle.reason}; ${obstacle.advice}, or mark the member '@nonobjc'`,
        notes: noteAtBlocker(obstacle.blocker),
        fixes: nonobjcFixes(member),
      };
    }
  },
};
