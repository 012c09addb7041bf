import type { Constant, Expression, NodeOf } from '../../ir/nodes';
import { integerFormatOf } from '../../ir/numbers';
import { BITS, typeKey, type NominalType, type Type } from '../../ir/types';
import type { TypeUnit } from '../../ir/units';
import { printApply, printCall, printIntrinsic } from './calls';
import { printClosure } from './functions';
import { isLazyGlobal } from './globals';
import { hasPayloads, payloadKey } from './members';
import { printOperation } from './operations';
import type { Scope } from './scope';
import { bound, Precedence, primary, quoted, typeList, type Code } from './text';
import { asserted, converted, printDescriptor, printMemberType, printType } from './types';

function printConstant({ value, type }: Constant): Code {
  if (typeof value === 'string') return primary(quoted(value));
  if (value === null || typeof value === 'boolean') return primary(String(value));
  const isInteger = integerFormatOf(type) || typeKey(type) === 'Swift._IntegerLiteral';
  const isBig = isInteger ? !Number.isSafeInteger(Number(value.digits)) : typeKey(type) === BITS.id;
  const text = isBig ? `${value.digits}n` : value.digits;
  return { text, precedence: Precedence.prefix };
}

const unitOf = (scope: Scope, type: Type): TypeUnit => scope.program.type((type as NominalType).id);

/** The user's enums have an object that makes their values. */
export const hasCompanion = (scope: Scope, unit: TypeUnit): boolean => scope.output.isUsers(unit);

/** A value of an enum, written out. */
export function printCaseLiteral(unit: TypeUnit, name: string, payload: readonly string[]): string {
  if (!hasPayloads(unit)) return quoted(name);
  const parts = payload.map((part, index) =>
    payloadKey(unit, name, index) === part ? part : `${payloadKey(unit, name, index)}: ${part}`,
  );
  return `{ ${[`kind: ${quoted(name)}`, ...parts].join(', ')} }`;
}

function printEnumCase(scope: Scope, { type, name, operands }: NodeOf<'enumCase'>): Code {
  const unit = unitOf(scope, type);
  const { payload } = unit.cases.find((each) => each.name === name)!;
  const parts = operands.map(
    (operand, index) => printAs(scope, operand, printMemberType(scope, type, payload[index].type)).text,
  );
  if (!hasCompanion(scope, unit) || (unit.typeParameters.length > 0 && parts.length === 0)) {
    return asserted(primary(printCaseLiteral(unit, name, parts)), printType(scope, type));
  }
  const member = `${scope.reference(unit)}.${scope.output.members.caseName(unit, name)}`;
  const types = (type as NominalType).arguments.map((part) => printType(scope, part));
  return primary(parts.length > 0 ? `${member}${typeList(types)}(${parts.join(', ')})` : member);
}

/** The name of the case that a value of an enum is in. */
export function printCaseSubject(scope: Scope, subject: Expression): string {
  const value = printExpression(scope, subject);
  if (hasPayloads(unitOf(scope, subject.type))) return `${bound(value)}.kind`;
  return bound(
    scope.narrowed.has(value.text) ? asserted(value, printType(scope, subject.type)) : value,
    Precedence.shift,
  );
}

export function printIsCase(scope: Scope, { name, operands: [subject] }: NodeOf<'isCase'>, operator: string): Code {
  return { text: `${printCaseSubject(scope, subject)} ${operator} ${quoted(name)}`, precedence: Precedence.equality };
}

/** TypeScript takes a literal in brackets for a tuple only where one is wanted. */
export function needsContextualType(node: Expression): boolean {
  if (node.kind !== 'operation') return false;
  if (['upcast', 'retype', 'wrap', 'unwrap'].includes(node.operator)) return needsContextualType(node.operands[0]);
  return ['array', 'tuple', 'conditional', 'coalesce'].includes(node.operator);
}

/** The value as the base of a member. TypeScript may believe that a variable which was nil earlier is so still. */
export function printBase(scope: Scope, node: Expression, type = printType(scope, node.type)): string {
  const [optional] = node.operands;
  const isUnwrapped = node.kind === 'operation' && node.operator === 'unwrap' && optional!.kind !== 'intrinsic';
  const isTrusted = optional?.kind === 'local' && !scope.frame.assigned.has(optional.id);
  const code = printAs(scope, node, type);
  return bound(needsContextualType(node) || (isUnwrapped && !isTrusted) ? asserted(code, type) : code);
}

function isSubclass(scope: Scope, type: Type, ancestor: Type): boolean {
  const known = type.kind === 'opened' ? type.superclass : type;
  return (
    known?.kind === 'nominal' &&
    known.layout === 'class' &&
    scope.program.lineageOf(known.id).some(({ id }) => id === (ancestor as NominalType).id)
  );
}

/** The object of which a member of `owner` is used. */
export function printReceiver(scope: Scope, node: Expression, owner: Type): string {
  const value = node.kind === 'operation' && node.operator === 'upcast' ? node.operands[0] : node;
  return isSubclass(scope, value.type, owner)
    ? printBase(scope, value)
    : printBase(scope, node, printType(scope, owner));
}

/** Something that can be assigned to, with the type that TypeScript gives it. */
export function printPlace(scope: Scope, node: Expression): { code: Code; type: string } {
  const [base] = node.operands;
  if (node.kind === 'operation' && node.operator === 'unwrap') {
    const { code, type } = printPlace(scope, base!);
    return { code, type: type === printType(scope, base!.type) ? printType(scope, node.type) : type };
  }
  if (node.kind !== 'field') return { code: printExpression(scope, node), type: printType(scope, node.type) };
  const unit = unitOf(scope, node.owner);
  const code = primary(`${printReceiver(scope, base!, node.owner)}.${scope.output.members.fieldName(unit, node.name)}`);
  return { code, type: printMemberType(scope, node.owner, unit.fields.find(({ name }) => name === node.name)!.type) };
}

function printPayload(scope: Scope, { name, index, type, operands: [subject] }: NodeOf<'payload'>): Code {
  const unit = unitOf(scope, subject.type);
  const declared = unit.cases.find((each) => each.name === name)!.payload[index].type;
  const code = primary(`${bound(printExpression(scope, subject))}.${payloadKey(unit, name, index)}`);
  return converted(code, printMemberType(scope, subject.type, declared), printType(scope, type));
}

function printUnmarked(scope: Scope, node: Expression): Code {
  switch (node.kind) {
    case 'constant':
      return printConstant(node);
    case 'local':
      return primary(scope.variable(node.id));
    case 'global': {
      const unit = scope.output.linked.globals.get(node.id)!;
      return primary(`${scope.reference(unit)}${isLazyGlobal(scope, unit) ? '.value' : ''}`);
    }
    case 'field': {
      const { code, type } = printPlace(scope, node);
      return converted(code, type, printType(scope, node.type));
    }
    case 'tupleElement':
      return primary(`${printBase(scope, node.operands[0])}[${node.index}]`);
    case 'enumCase':
      return printEnumCase(scope, node);
    case 'isCase':
      return printIsCase(scope, node, '===');
    case 'payload':
      return printPayload(scope, node);
    case 'descriptor':
      return primary(printDescriptor(scope, node.types[0]));
    case 'call':
      return printCall(scope, node);
    case 'apply':
      return printApply(scope, node);
    case 'intrinsic':
      return printIntrinsic(scope, node);
    case 'operation':
      return printOperation(scope, node);
    case 'closure':
      return printClosure(scope, node);
    default:
      throw new Error(`a ${node.kind} expression is left in code that is to be emitted`);
  }
}

/** Code whose TypeScript type is that of the node. */
export function printExpression(scope: Scope, node: Expression): Code {
  const code = printUnmarked(scope, node);
  return node.at ? { ...code, text: scope.mark(node.at) + code.text } : code;
}

export function printAs(scope: Scope, node: Expression, type: string): Code {
  const code = printExpression(scope, node);
  const own = printType(scope, node.type);
  const fitsAsItIs =
    type === `${own} | null` || (own === 'number' && type !== own && type === scope.runtimeType('Int'));
  return fitsAsItIs ? code : converted(code, own, type);
}
