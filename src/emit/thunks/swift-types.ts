// Types, as the glue must write them to mean the same from another file.

import {
  libraryNameOf,
  ownerOf,
  selfTypeOf,
  type Module,
  ownGenericParameters,
  type FunctionParameter,
  type Nominal,
  type Type,
} from '../../checker';
import { isGeneric, isPrivate } from '../../bridging';
import { escaped } from '../../bridging/importer/words';

const aliasesByModule = new WeakMap<Module, Map<Nominal, string>>();

/** Two files may each have a private type of one name, and a local type has no name outside its scope. */
function aliasOf(nominal: Nominal): string {
  const { module } = nominal.file;
  const aliases = aliasesByModule.get(module) ?? new Map<Nominal, string>();
  aliasesByModule.set(module, aliases);
  if (!aliases.has(nominal)) aliases.set(nominal, `_${nominal.name}_${aliases.size + 1}`);
  return aliases.get(nominal) as string;
}

/** The names that the spellings so far rely on. */
export function aliasesOf(module: Module): Map<string, Type> {
  return new Map([...(aliasesByModule.get(module) ?? [])].map(([nominal, name]) => [name, selfTypeOf(nominal)]));
}

export function spellNominal(nominal: Nominal, typeArguments: readonly Type[] = []): string {
  if (isPrivate(nominal) && nominal.kind !== 'protocol' && !isGeneric(nominal)) return aliasOf(nominal);
  const ownCount = nominal.kind === 'protocol' ? 0 : ownGenericParameters(nominal).length;
  const split = Math.max(0, typeArguments.length - ownCount);
  const own = typeArguments.slice(split);
  const owner = ownerOf(nominal);
  const { module } = nominal.file;
  // The module may have a type of its own with a library type's name.
  const context = owner
    ? `${spellNominal(owner, typeArguments.slice(0, split))}.`
    : module.isLibrary
      ? `${module.name}.`
      : '';
  return context + escaped(nominal.name) + (own.length > 0 ? `<${own.map(spellSwift).join(', ')}>` : '');
}

export const spellParameter = ({ type, isEscaping }: FunctionParameter): string =>
  (isEscaping && type.kind === 'function' ? '@escaping ' : '') + spellSwift(type);

/** Fit to stand before `?` or `.self`. */
export function spellOperand(type: Type): string {
  const text = spellSwift(type);
  return type.kind === 'function' || text.startsWith('any ') ? `(${text})` : text;
}

export function spellSwift(type: Type): string {
  switch (type.kind) {
    case 'nominal':
      if (libraryNameOf(type) === 'Optional') return `${spellOperand(type.arguments[0])}?`;
      return spellNominal(type.declaration, type.arguments);
    case 'tuple':
      if (type.elements.length === 0) return 'Void';
      return `(${type.elements.map(({ label, type }) => (label ? `${label}: ` : '') + spellSwift(type)).join(', ')})`;
    case 'function':
      return `(${type.parameters.map(spellParameter).join(', ')}) -> ${spellSwift(type.result)}`;
    case 'metatype': {
      const instance = spellSwift(type.instance);
      return /^any .* & /.test(instance) ? `any (${instance.slice('any '.length)}).Type` : `${instance}.Type`;
    }
    case 'existential': {
      const parts = [
        ...(type.superclass ? [spellSwift(type.superclass)] : []),
        ...type.protocols.map((each) => spellNominal(each)),
      ];
      if (parts.length === 0) return type.isAnyObject ? 'AnyObject' : 'Any';
      return `any ${[...parts, ...(type.isAnyObject ? ['AnyObject'] : [])].join(' & ')}`;
    }
    case 'parameter':
      return type.parameter.role === 'declared' ? type.parameter.name : 'Self';
    default:
      throw new Error(`a type of the kind '${type.kind}' cannot cross`);
  }
}
