// An Objective-C object is only borrowed for the crossing that brings it. Wherever Swift puts a value that may hold one
// beyond the reach of the call stack, a barrier tells the runtime to keep it.

import * as checker from '../../checker';
import { evaluate, intrinsic } from '../build';
import type { Expression, Statement } from '../nodes';
import type { Context } from './context';
import { isClassMember } from './representation';

const HOLDING_STRUCTS = ['AnyHashable', 'ObjectIdentifier'];
/** The library is compiled without barriers. These are its types that store what their members are given. */
const LIBRARY_CONTAINER = /Mutable(?:Array|Dictionary|Set)$|Continuation$/;

function mayHoldObject(type: checker.Type, seen = new Set<checker.Nominal>()): boolean {
  switch (type.kind) {
    // A closure's captures have their own barriers.
    case 'function':
    case 'metatype':
      return false;
    case 'tuple':
      return type.elements.some((element) => mayHoldObject(element.type, seen));
    case 'nominal':
      return nominalMayHoldObject(type, seen);
    default:
      return true;
  }
}

function nominalMayHoldObject(
  { declaration, arguments: types }: checker.NominalType,
  seen: Set<checker.Nominal>,
): boolean {
  // So have the fields of the module's own classes.
  if (declaration.kind === 'class' || declaration.kind === 'actor') {
    return checker.ancestryOf(declaration).some(({ file }) => file.module.isLibrary);
  }
  if (types.some((type) => mayHoldObject(type, seen))) return true;
  if (declaration.file.module.isLibrary) return HOLDING_STRUCTS.includes(declaration.name);
  if (seen.size === seen.add(declaration).size) return false;
  const payloads = checker
    .casesOf(declaration)
    .flatMap((each) => checker.signatureOf(each).parameters.map(({ type }) => type));
  const parts = [...checker.storedPropertiesOf(declaration).map(checker.typeOfVariable), ...payloads];
  return parts.some((part) => part.kind !== 'parameter' && mayHoldObject(part, seen));
}

const hasBarriers = ({ shared }: Context): boolean => shared.glue !== undefined;

function needsBarrier(context: Context, variable: checker.Variable): boolean {
  if (!hasBarriers(context) || variable.ownership) return false;
  const isShared =
    variable.role === 'member' ? variable.isStatic || isClassMember(variable) : variable.role === 'global';
  // The glue's closures escape only where Objective-C says so, and then it keeps their captures by itself.
  const outlivesCall = isShared || (context.escapes(variable) && context.file !== context.shared.glue);
  return outlivesCall && mayHoldObject(checker.typeOfVariable(variable));
}

const keep = (value: Expression): Expression => intrinsic('nativeKeep', value.type, value);

/** For a value on its way into the variable. */
export function kept(context: Context, variable: checker.Variable, value: Expression): Expression {
  return needsBarrier(context, variable) && value.kind !== 'constant' ? keep(value) : value;
}

/** For a variable whose value has arrived or changed in another way. */
export function keepContents(context: Context, variable: checker.Variable, location: Expression): Statement[] {
  return needsBarrier(context, variable) ? [evaluate(keep(location))] : [];
}

/** The operands of a call of `member`. */
export function keptOperands(context: Context, member: checker.Declaration, operands: Expression[]): Expression[] {
  const owner = hasBarriers(context) && member.file.module.isLibrary ? checker.ownerOf(member) : undefined;
  return owner && LIBRARY_CONTAINER.test(owner.name) ? operands.map(keep) : operands;
}
