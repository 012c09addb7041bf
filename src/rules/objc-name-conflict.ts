import { locationOf, qualifiedNameOf, type Module } from '../checker';
import { compareLocations, objectiveCInterfaceOf, type ObjCClass, type ObjCProtocol } from '../bridging';
import type { Finding, Rule } from './rule';
import { noteAt, quoted } from './support/wording';

const example = (name: string): Rule['wrong'] => ({
  swift: `@objc(KTLogger) class FileLogger: NSObject {}
@objc(${name}) class ConsoleLogger: NSObject {}`,
});

export const objcNameConflict: Rule = {
  code: 'objc-name-conflict',
  level: 'error',
  summary: 'Two classes, or two protocols, have one name in the header.',
  explanation: `Objective-C has one namespace for classes and another for protocols, and no nesting: a nested \`@objc\` class appears
under its own short name. A header that declares a name twice does not compile. Rename one with \`@objc(Name)\`.`,
  wrong: example('KTLogger'),
  right: example('KTConsoleLogger'),

  checkModule(module: Module) {
    const { classes, protocols } = objectiveCInterfaceOf(module);
    return [...conflictsAmong(classes), ...conflictsAmong(protocols)];
  },
};

function* conflictsAmong(types: readonly (ObjCClass | ObjCProtocol)[]): Iterable<Finding> {
  const inOrder = types
    .filter(({ isInHeader }) => isInHeader)
    .sort((first, second) => compareLocations(locationOf(first.declaration), locationOf(second.declaration)));
  const firstNamed = new Map(inOrder.toReversed().map(({ name, declaration }) => [name, declaration]));
  for (const { kind, name, declaration } of inOrder) {
    const first = firstNamed.get(name)!;
    // With one Swift name too, it is a plain redeclaration.
    if (qualifiedNameOf(first) === qualifiedNameOf(declaration)) continue;
    yield {
      location: locationOf(declaration),
      message: `${quoted(declaration)} and ${quoted(first)} are both the ${kind} '${name}' in Objective-C; rename one with '@objc(Name)'`,
      notes: noteAt(first, `${quoted(first)} takes the name '${name}' here`),
    };
  }
}
