// Rules on where a declaration may stand, and on what it must and must not have there.

import { firstCodeIn } from '../declarations/misplaced';
import { hasInitialValue, typeOfVariable } from '../declarations/signatures';
import { storageKindOf, accessorSyntaxOf } from '../declarations/storage';
import { hasUnseenAttribute } from '../lookup/partial';
import type { GenericParameter, Callable, ValueDeclaration, Variable } from '../model/declarations';
import {
  attributeOf,
  hasModifier,
  hasReferenceSemantics,
  isRequirement,
  ownerOf,
  isOperatorName,
  parameterSyntaxOf,
} from '../model/inspect';
import { reportError } from '../findings';
import { parameterType, wrappedTypeOf, withoutOptionals } from '../types/build';
import { reduce } from '../types/reduce';
import { isAbstract } from '../types/structure';
import { environmentOf, genericParametersInScope } from '../declarations/generics';

export function checkPlacement(declaration: ValueDeclaration): void {
  if (declaration.kind === 'case' || hasUnseenAttribute(declaration)) return;
  const reason =
    faultOfModifiers(declaration) ??
    faultOfAccessors(declaration) ??
    (declaration.kind === 'variable'
      ? faultOfVariable(declaration)
      : declaration.kind === 'subscript'
        ? undefined
        : faultOfCallable(declaration));
  if (reason)
    reportError(declaration.file, declaration.nameSpan, 'invalid-declaration', `'${declaration.name}' ${reason}`);
}

function faultOfModifiers(declaration: ValueDeclaration): string | undefined {
  const owner = ownerOf(declaration);
  if (declaration.isStatic && declaration.parent.kind !== 'extension' && !owner)
    return 'cannot be static outside a type';
  const isWritten = !declaration.file.isGenerated && !declaration.file.module.isLibrary;
  if (isWritten && hasModifier(declaration, 'optional')) {
    if (!isRequirement(declaration) || declaration.kind === 'initializer') return "cannot be 'optional'";
    if (!attributeOf(declaration, 'objc')) return "is 'optional', so it must be '@objc', in an '@objc' protocol";
  }
  if (!owner) return undefined;
  if (hasModifier(declaration, 'class') && owner.kind !== 'class')
    return "cannot be a 'class' member here; use 'static'";
  const isMutating = hasModifier(declaration, 'mutating');
  return isMutating && hasReferenceSemantics(owner) ? `cannot be 'mutating' in a ${owner.kind}` : undefined;
}

function faultOfAccessors(declaration: ValueDeclaration): string | undefined {
  if (declaration.kind !== 'variable' && declaration.kind !== 'subscript') return undefined;
  const names = accessorSyntaxOf(declaration).map(({ name }) => name.text);
  if (names.length === 1 && names[0] === 'set') return 'has a setter, so it needs a getter';
  const isObserved = names.includes('willSet') || names.includes('didSet');
  return isObserved && names.includes('get') ? 'cannot have both observers and a getter' : undefined;
}

function faultOfCallable(callable: Callable): string | undefined {
  if (isOperatorName(callable.name) && ownerOf(callable) && !callable.isStatic)
    return "is an operator, so it must be 'static'";
  if (isRequirement(callable) && parameterSyntaxOf(callable)?.some(({ defaultValue }) => defaultValue)) {
    return 'is a requirement, so it cannot have default arguments';
  }
  const hasBody = callable.syntax?.body !== undefined;
  if (isRequirement(callable)) return hasBody ? 'is a requirement, so its body belongs in an extension' : undefined;
  const isExternal = callable.attributes.some(({ name }) => name.startsWith('_') || name === 'NSManaged');
  if (!hasBody && !isExternal) return 'needs a body';
  const owner = ownerOf(callable);
  if (callable.kind !== 'initializer' || !owner) return undefined;
  const isConvenience = hasModifier(callable, 'convenience');
  if (owner.kind === 'struct' || owner.kind === 'enum')
    return isConvenience ? "can be 'convenience' only in a class" : undefined;
  const isInExtension = callable.parent.kind === 'extension' && callable.parent.attributes.length === 0;
  return owner.kind === 'class' && isInExtension && !isConvenience
    ? "must be 'convenience' in an extension"
    : undefined;
}

function faultOfVariable(variable: Variable): string | undefined {
  const { binding, parent, isStatic, isMutable } = variable;
  if (!binding) return undefined;
  const { value, type, accessors } = binding.syntax;
  if (isRequirement(variable))
    return accessors.length === 0 ? 'is a requirement, so it needs { get } or { get set }' : undefined;
  if (!isMutable && (accessors.length > 0 || hasModifier(variable, 'lazy'))) return "must be declared with 'var'";
  if (!type && !value && variable.attributes.length === 0) return 'needs a type or an initial value';
  if (
    storageKindOf(variable) === 'computed' ||
    attributeOf(variable, 'NSManaged') ||
    hasModifier(variable, 'override')
  ) {
    return undefined;
  }
  const isImplementation =
    parent.kind === 'extension' && parent.attributes.some(({ name }) => /implementation/i.test(name));
  if (!isStatic && !isImplementation && (parent.kind === 'extension' || parent.kind === 'enum')) {
    return `is a stored property, which an ${parent.kind} cannot have`;
  }
  if (isStatic && isInGenericType(variable)) return 'is a static stored property, which a generic type cannot have';
  const isOptional = (): boolean => {
    const declared = typeOfVariable(variable);
    return declared.kind === 'unknown' || wrappedTypeOf(declared) !== undefined;
  };
  if (variable.ownership === 'weak' && !isOptional()) return "is 'weak', so its type must be optional";
  const referent = variable.ownership && withoutOptionals(typeOfVariable(variable));
  if (referent?.kind === 'nominal' && !hasReferenceSemantics(referent.declaration)) {
    return `is '${variable.ownership}', so it must refer to a class`;
  }
  if (hasInitialValue(variable)) return undefined;
  const isLazyGlobal = parent.kind === 'file' && !parent.isScript && !firstCodeIn(parent);
  const needsValue = isStatic || hasModifier(variable, 'lazy') || isLazyGlobal;
  return needsValue && !(isMutable && isOptional()) ? 'needs an initial value' : undefined;
}

/** An extension with constraints may pin the generic parameters down. */
function isInGenericType({ parent }: Variable): boolean {
  const environment = environmentOf(parent);
  const isOpen = (parameter: GenericParameter): boolean => isAbstract(reduce(parameterType(parameter), environment));
  return parent.kind !== 'extension' && genericParametersInScope(parent).some(isOpen);
}
