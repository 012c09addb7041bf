import * as checker from '../../checker';
import { isClassMember, overriddenMember } from './representation';
import { accessorId, idOf, type AccessKind } from './symbols';

/** Which members of classes need dynamic dispatch. A module sees all its subclasses; the library does not. */
export class Hierarchy {
  private readonly overridden = new Set<checker.ValueDeclaration>();

  constructor(members: Iterable<checker.ValueDeclaration>) {
    for (const member of members) {
      const overridden = overriddenMember(member);
      if (overridden) this.overridden.add(overridden);
    }
  }

  private isVirtual(member: checker.ValueDeclaration): boolean {
    if (!isClassMember(member) || checker.hasModifier(member, 'static')) return false;
    if (overriddenMember(member)) return true;
    if (!checker.moduleOf(member).isLibrary) return this.overridden.has(member);
    const owner = checker.ownerOf(member) as checker.Nominal;
    if (member.kind === 'variable' && checker.storageKindOf(member) === 'stored') {
      return checker.accessLevelOf(member) === 'open' || this.overridden.has(member);
    }
    return !checker.hasModifier(member, 'final') && !checker.hasModifier(owner, 'final');
  }

  /** Whether even a stored property is reached through accessors, so that a subclass can step in. */
  isDispatched(storage: checker.Storage): boolean {
    return this.isVirtual(storage);
  }

  slotOf(member: checker.ValueDeclaration): string | undefined {
    return this.isVirtual(member) ? idOf(rootOf(member)) : undefined;
  }

  accessorSlotOf(storage: checker.Storage, kind: AccessKind): string | undefined {
    if (!this.isVirtual(storage)) return undefined;
    const root = rootOf(storage, (base) => kind === 'get' || checker.isSettable(base as checker.Storage));
    return accessorId(root as checker.Storage, kind);
  }
}

/** The first declaration in a line of overrides. */
export function rootOf(
  member: checker.ValueDeclaration,
  counts: (base: checker.ValueDeclaration) => boolean = () => true,
): checker.ValueDeclaration {
  const overridden = overriddenMember(member);
  return overridden && counts(overridden) ? rootOf(overridden, counts) : member;
}
