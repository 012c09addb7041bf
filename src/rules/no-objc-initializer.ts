import { hasUnseenAncestor, locationOf, type Module } from '../checker';
import {
  isPublic,
  isUnavailable,
  objectiveCInterfaceOf,
  obstacleOf,
  offersInitializer,
  exposureOf,
  writtenMembersOf,
  type Member,
} from '../bridging';
import type { Fix } from '../source/diagnostic';
import type { Rule } from './rule';
import { insertion, noteAt, quoted, startOf } from './support/wording';

const example = (attribute: string): Rule['wrong'] => ({
  swift: `@objc public class Poller: NSObject {
    ${attribute}public init(interval: Double) {}
}`,
});

export const noObjCInitializer: Rule = {
  code: 'no-objc-initializer',
  level: 'warning',
  summary: 'A public `@objc` class has public initializers, and its header offers none.',
  explanation: `A class with a designated initializer of its own inherits none, so \`-init\` becomes unavailable. If its own are not
\`@objc\`, Objective-C can see the class and cannot make one. Mark an initializer \`@objc\`, or add one whose parameters
Objective-C can express.`,
  wrong: example(''),
  right: example('@objc '),

  *checkModule(module: Module, files) {
    for (const { declaration, isInHeader } of objectiveCInterfaceOf(module).classes) {
      if (!files.includes(declaration.file)) continue;
      if (!isInHeader || !isPublic(declaration) || hasUnseenAncestor(declaration)) continue;
      const initializers = writtenMembersOf(declaration).filter(
        (member) => member.kind === 'initializer' && isPublic(member) && !isUnavailable(member),
      );
      if (initializers.length === 0 || offersInitializer(declaration)) continue;
      const exposable = initializers.filter(lacksOnlyTheAttribute);
      const advice =
        exposable.length > 0
          ? `mark ${quoted(exposable[0])} '@objc'`
          : 'add an @objc one whose parameters Objective-C can express';
      yield {
        location: locationOf(declaration),
        message: `Objective-C cannot create a ${quoted(declaration)}: its header offers none of its initializers; ${advice}`,
        notes: initializers.flatMap((initializer) =>
          noteAt(
            initializer,
            `${quoted(initializer)} is hidden: ${obstacleOf(initializer)?.reason ?? 'it is not @objc'}`,
          ),
        ),
        fixes: exposable.flatMap(objcFixes),
      };
    }
  },
};

function lacksOnlyTheAttribute(initializer: Member): boolean {
  return exposureOf(initializer).intent.kind === 'none' && !obstacleOf(initializer);
}

function objcFixes(initializer: Member): Fix[] {
  const start = startOf(initializer);
  if (start === undefined) return [];
  return [{ title: `Mark ${quoted(initializer)} @objc`, edits: [insertion(locationOf(initializer), start, '@objc ')] }];
}
