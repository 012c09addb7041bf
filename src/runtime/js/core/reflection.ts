import { loadWeak, type Weak } from './references';
import { superclassOf, type Case, type Field, type NominalType, type Type } from './types';

/** The elements of a tuple, or the stored properties that a struct or class itself declares. */
export function fieldsOf(type: Type): readonly Field[] {
  if (type.kind === 'tuple') return type.elements.map((type_, key) => ({ label: type.labels[key], key, type: type_ }));
  return (type.kind === 'nominal' && type.declaration.fields?.(...type.arguments)) || [];
}

/** The value of a field of a tuple, struct, class or enum case, not copied. */
export function readField(owner: unknown, field: Field): unknown {
  const stored = (owner as Record<string | number, unknown>)[field.key];
  return field.isWeak ? loadWeak(stored as Weak<unknown> | null) : stored;
}

/** The case that a value of an enum is in; undefined for `Optional` and for what is no enum. */
export function caseOf(value: unknown, type: Type): Case | undefined {
  if (type.kind !== 'nominal' || !type.declaration.cases) return undefined;
  const name = typeof value === 'string' ? value : (value as { kind: string }).kind;
  return type.declaration.cases(...type.arguments).find((candidate) => candidate.name === name);
}

/** A class and its superclasses, nearest first. */
export function lineageOf(type: NominalType): NominalType[] {
  const superclass = superclassOf(type);
  return superclass ? [type, ...lineageOf(superclass)] : [type];
}

function nominalName({ declaration, arguments: types }: NominalType, isQualified: boolean): string {
  const names = declaration.name.split('.');
  const remaining = types.map((type) => typeName(type, isQualified));
  const parts = names.map((name, index) => {
    const own = remaining.splice(0, declaration.arities?.[index] ?? (index === names.length - 1 ? types.length : 0));
    return own.length > 0 ? `${name}<${own.join(', ')}>` : name;
  });
  return isQualified ? [declaration.module, ...parts].join('.') : parts[parts.length - 1];
}

/** The name as `String(describing:)` gives it, or, qualified, as `String(reflecting:)` does. */
export function typeName(type: Type, isQualified = false): string {
  const nameOf = (part: Type): string => typeName(part, isQualified);
  switch (type.kind) {
    case 'nominal':
      return nominalName(type, isQualified);
    case 'tuple':
      return `(${fieldsOf(type)
        .map((field) => (field.label ? `${field.label}: ` : '') + nameOf(field.type))
        .join(', ')})`;
    case 'function': {
      const parameters = type.parameters.map(
        (part, index) => (type.inouts?.includes(index) ? 'inout ' : '') + nameOf(part),
      );
      return `(${parameters.join(', ')})${type.isAsync ? ' async' : ''}${type.throws ? ' throws' : ''} -> ${nameOf(type.result)}`;
    }
    case 'metatype':
      return type.instance.kind === 'function' ? `(${nameOf(type.instance)}).Type` : `${nameOf(type.instance)}.Type`;
    case 'existential': {
      const parts = type.protocols.map(({ module, name }) => (isQualified ? `${module}.${name}` : name));
      if (type.superclass) parts.unshift(nameOf(type.superclass));
      if (type.isAnyObject) parts.push(isQualified ? 'Swift.AnyObject' : 'AnyObject');
      return parts.join(' & ') || 'Any';
    }
  }
}
