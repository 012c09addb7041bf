// Classes, categories and protocols.

import type * as objc from '../../../grammar/objc';
import { wordSet } from '../words';
import { getterOf, importMethod, importProperty, setterOf, type ImportedMember, type Owner } from './members';
import { printForwarders, printMembers, type Placement } from './print-members';
import { attributeOf, isUnavailable, type Symbols } from './symbols';
import { classSpellingOf, importType, protocolNameOf, spellingOf } from './types';
import type { SwiftWriter } from './writer';

/** The library's root class has these, under Swift's names and types. */
const ROOT_SELECTORS = wordSet(`
  -isEqual: -hash -description -debugDescription -respondsToSelector: -copy -mutableCopy -copyWithZone:
  -mutableCopyWithZone: -dealloc -retain -release -autorelease +new +alloc +allocWithZone: +load +initialize`);

const COPYING_VERBS = new Map([
  ['NSCopying', 'copy'],
  ['NSMutableCopying', 'mutableCopy'],
]);

const keyOf = (member: objc.Member, selector = member.kind === 'method' ? member.name : getterOf(member)): string =>
  (member.isClassMember ? '+' : '-') + selector;

/** A class's members, its inherited ones too, by selector. An unavailable one has no import. */
type MemberTable = Map<string, { readonly member?: ImportedMember; readonly isDesignated?: boolean }>;

/** One for each selector: a property hides its accessors' declarations, and a writable one a read-only one. */
function distinct(members: readonly objc.Member[]): objc.Member[] {
  const chosen = new Map<string, objc.Member>();
  const properties = members.filter((member) => member.kind === 'property');
  const setters = new Set(properties.map((property) => keyOf(property, setterOf(property) ?? '')));
  for (const member of [...properties, ...members.filter((each) => each.kind === 'method')]) {
    const earlier = chosen.get(keyOf(member));
    if (earlier?.kind === 'property' && member.kind === 'property' && setterOf(member)) {
      chosen.set(keyOf(member), { ...earlier, traits: new Map([['getter', getterOf(earlier)], ...member.traits]) });
    } else if (!earlier && !setters.has(keyOf(member))) {
      chosen.set(keyOf(member), member);
    }
  }
  return [...chosen.values()].filter((member) => !ROOT_SELECTORS.has(keyOf(member)));
}

function plainInitializerOf({ location }: objc.Container): objc.Method {
  const result: objc.TypeNode = { kind: 'named', name: 'instancetype', angled: [] };
  const flags = { isVariadic: false, isClassMember: false, isOptional: false, assumesNonnull: true };
  return { kind: 'method', name: 'init', location, attributes: [], result, parameters: [], ...flags };
}

/** Initializers and properties with one of these are the same declaration to Swift. */
const swiftKeyOf = (member: ImportedMember): string =>
  member.kind === 'property'
    ? member.base
    : `${member.labels.join(':')}(${member.parameters.map(({ type }) => spellingOf(type)).join()})`;

export class ContainerPrinter {
  private readonly tables = new Map<objc.Container, MemberTable>();

  constructor(
    private readonly symbols: Symbols,
    private readonly out: SwiftWriter,
  ) {}

  private ownerOf(container: objc.Container, parts: readonly objc.Container[]): Owner {
    const inherited = this.symbols.ancestorsOf(container).flatMap((ancestor) => this.partsOf(ancestor));
    const members = [...parts, ...inherited].flatMap((part) => part.members);
    return {
      symbols: this.symbols,
      name: container.name,
      isProtocol: container.kind === 'protocol',
      typeParameters: container.kind === 'class' ? container.typeParameters : [],
      propertyNames: new Set(
        members.flatMap(({ kind, name }) => (kind === 'property' || !name.includes(':') ? name : [])),
      ),
    };
  }

  private partsOf(container: objc.Container): objc.Container[] {
    return [container, ...this.symbols.categoriesOf(container.name)];
  }

  private import(source: objc.Member, owner: Owner): ImportedMember | undefined {
    if (isUnavailable(source) || (source.kind === 'method' && source.isVariadic)) return undefined;
    const member = source.kind === 'property' ? importProperty(source, owner) : importMethod(source, owner);
    return member.canCross || !this.symbols.swift.isBuilding ? member : undefined;
  }

  private inheritanceOf(names: readonly string[]): string[] {
    const { protocols, swift } = this.symbols;
    // A build needs a witness for each requirement, and has those only of the protocols that it has read.
    const isMet = (name: string): boolean =>
      !swift.isBuilding || name === 'NSObject' || protocols.has(name) || COPYING_VERBS.has(name);
    return [...new Set(names)].filter(isMet).flatMap((name) => protocolNameOf(name, this.symbols) ?? []);
  }

  printProtocol(protocol: objc.Container): void {
    const name = this.symbols.nameOf(protocol);
    const inherited = this.inheritanceOf(protocol.protocols);
    const head = `@objc(${protocol.name}) public protocol ${name.base}${inherited.length > 0 ? ': ' : ''}`;
    const members = [...this.requirementsOf(protocol).values()].flatMap((member) => member ?? []);
    this.out.nested(protocol.location, name, () =>
      this.out.block(protocol.location, head + inherited.join(', '), () =>
        printMembers(this.out, new Map(members.map((member) => [member, { host: 'protocol' }]))),
      ),
    );
    printForwarders(this.out, [name.owner, name.base].filter(Boolean).join('.'), members);
  }

  private requirementsOf(protocol: objc.Container): Map<string, ImportedMember | undefined> {
    const owner = this.ownerOf(protocol, [protocol]);
    return new Map(distinct(protocol.members).map((source) => [keyOf(source), this.import(source, owner)]));
  }

  /** What the parts declare, and the requirements that they meet without saying so. */
  private membersOf(parts: readonly objc.Container[], owner: Owner): Map<string, ImportedMember | undefined> {
    const declared = distinct(parts.flatMap((part) => part.members));
    const members = new Map(declared.map((source) => [keyOf(source), this.import(source, owner)]));
    for (const protocol of this.symbols.protocolsNamed(parts.flatMap((part) => part.protocols))) {
      for (const [key, requirement] of this.requirementsOf(protocol)) {
        if (!requirement || (requirement.source.isOptional && !members.has(key))) continue;
        const own = members.get(key);
        // A witness must have its requirement's name and types, though it may be writable too.
        const isWider = own?.kind === 'property' && requirement.kind === 'property' && own.setter;
        members.set(key, isWider ? { ...requirement, setter: own.setter } : requirement);
      }
    }
    return members;
  }

  /** Whether each initializer is designated. A class that marks none is taken to designate all that it declares. */
  private designatedTestOf(container: objc.Container): (member: ImportedMember) => boolean {
    const parts = this.partsOf(container);
    const marked = parts
      .flatMap((part) => part.members)
      .filter((each) => attributeOf(each, 'objc_designated_initializer'));
    const inCategories = parts.slice(1).flatMap((part) => part.members);
    return ({ kind, source }) =>
      kind === 'initializer' &&
      (marked.length > 0 ? marked.some(({ name }) => name === source.name) : !inCategories.includes(source));
  }

  /** The members to print, and on the side the table that subclasses inherit. */
  private layOut(container: objc.Container): Map<ImportedMember, Placement> {
    const parts = this.partsOf(container);
    const owner = this.ownerOf(container, parts);
    const [parent] = this.symbols.ancestorsOf(container);
    const rootInitializer = { member: importMethod(plainInitializerOf(container), owner) };
    const inherited: MemberTable = (parent && this.tables.get(parent)) ?? new Map([['-init', rootInitializer]]);
    const table: MemberTable = new Map(inherited);
    const isDesignated = this.designatedTestOf(container);
    const own = this.membersOf(parts, owner);
    const printed = new Map<ImportedMember, Placement>();

    // Objective-C's classes inherit every initializer, which Swift's would not.
    for (const [key, { member }] of inherited) {
      const isInheritable =
        member?.kind === 'initializer' || (member?.kind === 'factory' && member.result.text === 'Self');
      if (isInheritable && !own.has(key)) own.set(key, member);
    }
    const initializers = new Set<string>();
    for (const [key, declared] of [...own].sort(([a], [b]) => Number(a[0] === '+') - Number(b[0] === '+'))) {
      const above = inherited.get(key);
      const member = declared && above?.member ? renamedAs(declared, above.member) : declared;
      const designated = member !== undefined && isDesignated(member) && (above?.isDesignated ?? true);
      table.set(key, { member, isDesignated: designated });
      if (!member) continue;
      const isInitializer = member.kind === 'initializer' || member.kind === 'factory';
      if (isInitializer && initializers.size === initializers.add(swiftKeyOf(member)).size) continue;
      if (!isInitializer && above?.member && !refines(member, above.member)) continue;
      const isOverride = isInitializer ? above?.isDesignated : above?.member !== undefined;
      printed.set(member, { host: 'class', isDesignated: designated, isOverride });
    }
    this.tables.set(container, table);
    return printed;
  }

  private superclassOf(container: objc.Container): string {
    const { superclass, typeParameters } = container;
    const [parent] = this.symbols.ancestorsOf(container);
    const context = { symbols: this.symbols, assumesNonnull: true, typeParameters };
    if (parent) return classSpellingOf(parent, superclass?.angled ?? [], context);
    // A build needs nothing of an unseen superclass: the native object has it all.
    const isRoot = !superclass || superclass.name === 'NSObject' || this.symbols.swift.isBuilding;
    return isRoot ? '_ImportedObject' : superclass.name;
  }

  printClass(container: objc.Container): void {
    if (this.tables.has(container)) return;
    this.tables.set(container, new Map());
    const ancestors = this.symbols.ancestorsOf(container);
    if (ancestors.length > 0) this.printClass(ancestors[0]);

    const { out, symbols } = this;
    const { location } = container;
    const name = symbols.nameOf(container);
    const adoptedBy = (each: objc.Container): string[] => this.partsOf(each).flatMap((part) => part.protocols);
    const adoptedAbove = new Set(['NSObject', ...ancestors.flatMap(adoptedBy)]);
    const adopted = adoptedBy(container).filter((protocol) => !adoptedAbove.has(protocol));
    const reachedBy = (names: readonly string[]): string[] => [
      ...names,
      ...symbols.protocolsNamed(names).flatMap((each) => each.protocols),
    ];
    const copyingVerbs = [...COPYING_VERBS].flatMap(([protocol, verb]) =>
      reachedBy(adopted).includes(protocol) && !reachedBy([...adoptedAbove]).includes(protocol) ? verb : [],
    );
    const generics = container.typeParameters.map(({ name, bound }) => {
      const text = bound && importType(bound, { symbols, assumesNonnull: true, keepsClasses: true });
      return `${name}: ${text?.canCross ? text.text.replace(/^any /, '') : 'AnyObject'}`;
    });
    const inheritance = [this.superclassOf(container), ...this.inheritanceOf(adopted)].join(', ');
    const head = `open class ${name.base}${generics.length > 0 ? `<${generics.join(', ')}>` : ''}: ${inheritance}`;
    const bridge = attributeOf(container, 'swift_bridge');

    out.nested(location, name, () => {
      if (bridge) out.line(bridge.location, `@_swiftBridged(${JSON.stringify(bridge.arguments[0] ?? '')})`);
      out.block(location, `@objc(${container.name}) ${head}`, () => {
        out.line(location, '@nonobjc public override init(_unpaired: Void) { super.init(_unpaired: ()) }');
        for (const verb of copyingVerbs) {
          const body = `_Native.nonNil(_Native.send("${verb}WithZone:", to: self), "a copy")`;
          out.line(location, `@objc(${verb}WithZone:) open func ${verb}(with zone: NSZone? = nil) -> Any { ${body} }`);
        }
        printMembers(out, this.layOut(container));
      });
    });
  }

  /** The categories of a class that the headers do not declare. */
  printExtension(categories: readonly objc.Container[]): void {
    const [first] = categories;
    const { swift } = this.symbols;
    const extended = swift.swiftNameOf(first.name) ?? (swift.isBuilding ? undefined : first.name);
    if (!extended) return;
    const owner = this.ownerOf(first, categories);
    const members = distinct(categories.flatMap((category) => category.members))
      .flatMap((source) => this.import(source, owner) ?? [])
      .filter(({ kind }) => kind === 'method' || kind === 'property' || !swift.isBuilding);
    this.out.block(first.location, `extension ${extended}`, () =>
      printMembers(this.out, new Map(members.map((member) => [member, { host: 'extension' }]))),
    );
  }
}

/** A redeclaration keeps the name that the superclass gave the selector. */
function renamedAs(member: ImportedMember, original: ImportedMember): ImportedMember {
  if (member.kind === 'property') return original.kind === 'property' ? { ...member, base: original.base } : original;
  if (original.kind === 'property' || member.throws !== original.throws) return original;
  return { ...member, base: original.base, labels: original.labels, parameters: original.parameters };
}

/** Whether a redeclaration tells Swift something new: that it is writable, or that its result is narrower. */
function refines(member: ImportedMember, original: ImportedMember): boolean {
  if (member.kind !== 'property') return original.kind !== 'property' && member.result.text !== original.result.text;
  return (
    original.kind === 'property' && (member.type.text !== original.type.text || (!!member.setter && !original.setter))
  );
}
