import { derivedMembersNamed } from '../derive';
import { writtenMembersNamed, initializersOf, storedPropertiesOf } from './member-table';
import { hasUnseenAttribute } from '../lookup/partial';
import type { Callable, Nominal, Variable } from '../model/declarations';
import { hasModifier, labelsOf, typeContextOf } from '../model/inspect';
import { query } from '../model/query';
import type { NominalType } from '../model/types';
import { substitutionOf } from '../types/build';
import { sameType } from '../types/structure';
import { substitute } from '../types/substitute';
import { ownGenericParameters } from './generics';
import { superclassOf } from './inheritance';
import { declaredMembersByName } from './members';
import { hasInitialValue, signatureOf } from './signatures';

/** A class's initializer that sets up the object itself, instead of handing over to another of its class. */
export function isDesignated(initializer: Callable): boolean {
  return !hasModifier(initializer, 'convenience');
}

/** The memberwise and the empty initializer, and those that a class inherits. */
export const implicitInitializersOf = query(
  (nominal: Nominal): readonly Callable[] => {
    const written = (declaredMembersByName(nominal).get('init') ?? []) as Callable[];
    if (nominal.kind === 'enum' || nominal.kind === 'protocol') return [];
    const properties = storedPropertiesOf(nominal);
    if (nominal.kind === 'struct') {
      return written.length === 0 && !nominal.attributes.some(({ name }) => name === '_primitive')
        ? memberwiseInitializers(nominal, properties)
        : [];
    }
    // A wrapper that we cannot see may supply the value.
    const needsNoValues =
      !written.some(isDesignated) && properties.every((one) => hasInitialValue(one) || hasUnseenAttribute(one));
    const superclass = superclassOf(nominal);
    if (superclass?.kind === 'nominal') return inheritedInitializers(nominal, superclass, needsNoValues);
    return needsNoValues && !superclass ? [implicitInitializer(nominal, { memberwise: [] })] : [];
  },
  () => [],
);

function implicitInitializer(nominal: Nominal, details: Partial<Callable>): Callable {
  const { file, nameSpan } = nominal;
  const bare = { attributes: [], modifiers: [], isStatic: false, isImplicit: true };
  return { kind: 'initializer', name: 'init', parent: nominal, file, nameSpan, ...bare, ...details };
}

function memberwiseInitializers(nominal: Nominal, properties: readonly Variable[]): Callable[] {
  const memberwise = properties.filter((property) => property.isMutable || !hasInitialValue(property));
  const hasEmptyToo = memberwise.length > 0 && memberwise.every(hasInitialValue);
  return (hasEmptyToo ? [memberwise, []] : [memberwise]).map((taken) =>
    implicitInitializer(nominal, { memberwise: taken }),
  );
}

function inheritedInitializers(nominal: Nominal, superclass: NominalType, inheritsDesignated: boolean): Callable[] {
  const substitution = substitutionOf(superclass);
  const own = [...writtenMembersNamed(nominal, 'init'), ...derivedMembersNamed(nominal, 'init')] as Callable[];
  const isReplaced = (inherited: Callable): boolean =>
    own.some((initializer) => {
      if (labelsOf(initializer).join(':') !== labelsOf(inherited).join(':')) return false;
      const [mine, theirs] = [signatureOf(initializer).parameters, signatureOf(inherited).parameters];
      if (mine.length !== theirs.length) return false;
      if (ownGenericParameters(inherited).length > 0) return ownGenericParameters(initializer).length > 0;
      return mine.every(({ type }, index) => sameType(type, substitute(theirs[index].type, substitution)));
    });
  const candidates = initializersOf(superclass.declaration).filter((initializer) => typeContextOf(initializer));
  const inheritsConvenience = inheritsDesignated || candidates.filter(isDesignated).every(isReplaced);
  return candidates
    .filter((declaration) => (isDesignated(declaration) ? inheritsDesignated : inheritsConvenience))
    .filter((declaration) => !isReplaced(declaration))
    .map((declaration) => {
      const { attributes, modifiers, documentation } = declaration;
      return implicitInitializer(nominal, {
        attributes,
        modifiers,
        documentation,
        inherited: { declaration, substitution },
      });
    });
}
