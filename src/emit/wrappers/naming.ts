import { declarationsOfFile, qualifiedNameOf, type Module, type Nominal } from '../../checker';
import {
  containersIn,
  isReservedInC,
  isTypeInHeader,
  objectiveCNameOf,
  setterSelectorFor,
  signedSelectorOf,
  wordSet,
} from '../../bridging';

export interface WrapperName {
  readonly swift: string;
  readonly objectiveC: string;
}

/** Gives each wrapper a name that nothing else in the module has, in either language. */
export class TypeNames {
  private readonly names = new Map<string, WrapperName>();
  private readonly inSwift: Set<string>;
  private readonly inObjectiveC: Set<string>;

  constructor(
    module: Module,
    private readonly prefix: string,
  ) {
    this.inSwift = new Set(module.files.flatMap((file) => declarationsOfFile(file).map(({ name }) => name)));
    const containers = module.files.flatMap(containersIn);
    this.inObjectiveC = new Set(
      containers.flatMap((type) => (type.kind !== 'extension' && isTypeInHeader(type) ? [objectiveCNameOf(type)] : [])),
    );
  }

  /** @param suffix For a type that goes with the wrapper, such as its `Kind`. */
  of(nominal: Nominal, suffix = ''): WrapperName {
    return this.named(qualifiedNameOf(nominal) + (suffix && `+${suffix}`));
  }

  named(key: string): WrapperName {
    const known = this.names.get(key);
    if (known) return known;
    const objectiveC = unused(this.prefix + key.replace(/[.+]/g, ''), this.inObjectiveC, 'Wrapper');
    // Without a prefix, the wrapped type has the plain name already.
    const name = { objectiveC, swift: unused(objectiveC, this.inSwift, 'ObjC') };
    this.names.set(key, name);
    return name;
  }
}

function unused(wanted: string, taken: Set<string>, suffix: string): string {
  let name = wanted;
  while (taken.has(name)) name += suffix;
  taken.add(name);
  return name;
}

/** What `NSObject` has in Swift or in Objective-C, without arguments, and the macros of C's headers. */
const TAKEN_NAMES = wordSet(`
  alloc attributeKeys autoContentAccessingProxy autorelease class classCode classForCoder classForKeyedArchiver className
  copy dealloc debugDescription description finalize hash hashValue init initialize isProxy load mutableCopy new objectSpecifier
  observationInfo release retain retainCount self superclass version zone accessibilityLabel accessibilityHint
  accessibilityValue accessibilityTraits accessibilityFrame errno linux nil unix NO NULL YES`);

const TAKEN_SELECTORS = wordSet(`
  isEqual: isEqualTo: copyWithZone: valueForKey: valueForKeyPath: setValue:forKey: setValue:forKeyPath: performSelector:
  respondsToSelector: conformsToProtocol: isKindOfClass: isMemberOfClass:`);

/** The names and selectors of one wrapper's members. */
export class MemberNames {
  private readonly selectors = new Set<string>();
  private readonly signatures = new Set<string>();

  constructor(private readonly reserved: readonly string[]) {}

  /** For a property, or a method without arguments, whose name is its whole selector. */
  claimName(wanted: string, isStatic: boolean, isSettable: boolean): string {
    const selectorsOf = (name: string): string[] => [name, ...(isSettable ? [setterSelectorFor(name)] : [])];
    const isFree = (name: string): boolean =>
      !TAKEN_NAMES.has(name) &&
      !isReservedInC(name) &&
      !this.reserved.includes(name) &&
      selectorsOf(name).every((selector) => this.isFree(selector, isStatic));
    let name = [wanted, `${wanted}Value`].find(isFree) ?? `${wanted}Member`;
    while (!isFree(name)) name += '_';
    for (const selector of selectorsOf(name))
      this.selectors.add(signedSelectorOf({ selector, isClassMember: isStatic }));
    return name;
  }

  /** The first of the candidates that is free. */
  claimSelector(candidates: readonly string[], isStatic: boolean): string | undefined {
    const selector = candidates.find((candidate) => this.isFree(candidate, isStatic));
    if (selector) this.selectors.add(signedSelectorOf({ selector, isClassMember: isStatic }));
    return selector;
  }

  /** Whether Swift can tell a method with this name and these types from the earlier ones. */
  claimSignature(signature: string): boolean {
    const isNew = !this.signatures.has(signature);
    this.signatures.add(signature);
    return isNew;
  }

  /** A method that takes arguments may share a name with a property, but not with one of `NSObject`'s methods. */
  methodName(wanted: string, selector: string): string {
    return TAKEN_SELECTORS.has(selector) || wanted === 'wrapped' ? `${wanted}Value` : wanted;
  }

  private isFree(selector: string, isStatic: boolean): boolean {
    return !this.selectors.has(signedSelectorOf({ selector, isClassMember: isStatic }));
  }
}
