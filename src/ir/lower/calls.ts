import * as checker from '../../checker';
import type { typed } from '../../checker';
import * as build from '../build';
import { intrinsic, local, operation } from '../build';
import type { Expression, Statement } from '../nodes';
import { BOOL, cellOf, isVoid, optionalOf, type Type } from '../types';
import { keptOperands } from './barriers';
import type { Context } from './context';
import { lowerValue } from './expressions';
import { lowerBorrowed, lowerOwned } from './ownership';
import { lowerPlace, write, type Place } from './places';
import { changesInPlace, consumes, isClassMember, isLazyMemberwise, isLocal } from './representation';
import { composed } from './storage';
import { defaultArgumentId, idOf } from './symbols';

/** A value, with what has to run around the call that receives it: see `Place`. */
export interface Argument {
  readonly prepare: readonly Statement[];
  readonly begin: readonly Statement[];
  readonly value: Expression;
  readonly end: readonly Statement[];
  /** `value` may be evaluated at any time between `begin` and `end`. */
  readonly isStable?: boolean;
  /** A default value, which Swift evaluates after the written arguments that follow it. */
  readonly isLate?: boolean;
}

export const plain = (value: Expression): Argument => ({ prepare: [], begin: [], value, end: [] });

/** What a use of a member passes besides `self` and the arguments. */
export interface Target {
  /** Asked for last: the receiver or an argument may open a type that they mention. */
  types(): readonly Type[];
  /** The class that a static member or an initializer is used on. */
  readonly metatype?: Expression;
}

type MemberUse = typed.Call | typed.Property | typed.Subscript;

const isOnType = ({ isStatic, kind }: checker.ValueDeclaration): boolean => isStatic || kind === 'initializer';

export function lowerTarget(context: Context, { reference, base }: MemberUse, prepare: Statement[]): Target {
  const { declaration } = reference;
  const types = (): Type[] => (isLocal(declaration) ? [] : context.types.argumentsOf(reference));
  if (!base || !isOnType(declaration)) return { types };
  let metatype = lowerValue(context, base);
  if (metatype.kind !== 'descriptor') {
    const holder = context.names.variable('type', metatype.type);
    prepare.push(build.declare(holder, metatype));
    metatype = local(holder);
  }
  if (isClassMember(declaration)) return { types, metatype };
  if (metatype.kind !== 'local' || checker.ownerOf(declaration)?.kind !== 'protocol') return { types };
  // A metatype value may hold a subclass of its static type, and that is the `Self` of the call.
  const { id: variable } = metatype;
  const dynamic = (type: Type): Type => {
    if (type.kind !== 'nominal') return { kind: 'opened', variable };
    return type.layout === 'class' ? { kind: 'opened', variable, superclass: type } : type;
  };
  return { types: () => types().map((type, index) => (index === 0 ? dynamic(type) : type)) };
}

export function lowerReceiver(
  context: Context,
  node: MemberUse,
  mutates: boolean,
): { target: Target; receiver: Argument[] } {
  const { declaration } = node.reference;
  const prepare: Statement[] = [];
  if (!node.base || isOnType(declaration)) {
    const target = lowerTarget(context, node, prepare);
    return { target, receiver: prepare.length > 0 ? [{ ...plain(NO_OPERAND), prepare, isStable: true }] : [] };
  }
  const self = mutates
    ? passAsSelf(context, lowerPlace(context, node.base), declaration)
    : plain(lowerBorrowed(context, node.base));
  return { target: lowerTarget(context, node, prepare), receiver: [self] };
}

/** Stands in an `Argument` that only has statements to contribute. */
const NO_OPERAND: Expression = { ...build.NOTHING };

function passInCell(context: Context, place: Place): Argument {
  const { value } = place;
  if (build.isOperation(value, 'cellValue'))
    return { ...place, value: value.operands[0] as Expression, isStable: true };
  const isSelf = value.kind === 'local' && value.id === context.inPlaceSelf?.id;
  const cell = context.names.temporary('cell', cellOf(value.type));
  const made = operation('cell', cell.type, isSelf ? intrinsic('moveOut', value.type, value) : value);
  return {
    prepare: place.prepare,
    begin: [...place.begin, build.declare(cell, made)],
    value: local(cell),
    end: [write(context, value, build.cellValue(local(cell))), ...place.end],
    isStable: true,
  };
}

export function passAsSelf(context: Context, place: Place, member: checker.ValueDeclaration): Argument {
  return changesInPlace(member) ? { ...place, isStable: true } : passInCell(context, place);
}

function lowerDefaultArgument(context: Context, reference: checker.Reference, index: number, type: Type): Expression {
  const { declaration, substitution } = reference;
  if (declaration.kind === 'initializer' && declaration.inherited) {
    return lowerDefaultArgument(context, composed(declaration.inherited, substitution), index, type);
  }
  if (isLocal(declaration))
    return lowerResultOf(context, checker.defaultArgumentOf(declaration as checker.Callable, index));
  const types = context.types.argumentsOf(reference);
  return { kind: 'call', callee: defaultArgumentId(declaration, index), types, type, operands: [] };
}

const CONSTANTS = new Set(['integer', 'float', 'boolean', 'string', 'nil', 'closure', 'metatype']);

function isConstant(node: typed.Expression): boolean {
  if (node.kind === 'wrap' || node.kind === 'upcast' || node.kind === 'erase') return isConstant(node.operand);
  if (node.kind === 'enumValue') return node.arguments.every(isConstant);
  return node.kind === 'array' ? node.elements.every(isConstant) : CONSTANTS.has(node.kind);
}

function hasConstantDefault({ declaration }: checker.Reference, index: number): boolean {
  const [statement] = checker.defaultArgumentOf(declaration as checker.Callable, index).statements;
  return isConstant((statement as typed.Return).value!);
}

/** The value of a body that is one `return`: an initial value or a default argument. */
export function lowerResultOf(context: Context, body: typed.Body): Expression {
  return context.within(body, () => lowerOwned(context, (body.statements[0] as typed.Return).value!));
}

interface Invocation {
  readonly reference?: checker.Reference;
  readonly arguments: readonly typed.Expression[];
}

export function lowerArguments(context: Context, { reference, arguments: nodes }: Invocation): Argument[] {
  return nodes.map((node, index) => {
    if (node.kind === 'inout') return passInCell(context, lowerPlace(context, node));
    if (reference && isLazyMemberwise(reference.declaration, index)) {
      const type = optionalOf(context.type(node.type));
      return plain(
        node.kind === 'defaultArgument' ? build.nil(type) : operation('wrap', type, lowerOwned(context, node)),
      );
    }
    if (node.kind === 'defaultArgument') {
      const first = nodes.findIndex(({ kind }) => kind === 'defaultArgument');
      const isLate = nodes.slice(first).some((later) => later.kind !== 'defaultArgument' && !isConstant(later));
      const argument = plain(lowerDefaultArgument(context, reference!, index, context.type(node.type)));
      return isLate && !hasConstantDefault(reference!, index) ? { ...argument, isLate, isStable: true } : argument;
    }
    const isKept = reference && (reference.declaration.kind === 'case' || consumes(reference.declaration, index));
    return plain(isKept ? lowerOwned(context, node) : lowerBorrowed(context, node));
  });
}

/** Places are written back even if the call throws, apart from the steps that only a normal end takes. */
function writingBack(context: Context, call: Statement, end: readonly Statement[]): Statement[] {
  if (!end.some((step) => context.skippedOnThrow.has(step)))
    return [{ kind: 'finally', operands: [], blocks: [[call], end] }];
  const flag = context.names.variable('hasReturned', BOOL);
  const steps = end.map((step) => (context.skippedOnThrow.has(step) ? build.branch(local(flag), [step]) : step));
  const body = [call, build.assign(local(flag), build.boolean(true))];
  return [build.declare(flag, build.boolean(false)), { kind: 'finally', operands: [], blocks: [body, steps] }];
}

/** Evaluates the arguments in Swift's order, uses them, and writes the places among them back. */
export function withArguments(
  context: Context,
  parts: readonly Argument[],
  mayThrow: boolean,
  use: (operands: Expression[]) => Expression,
): Expression {
  const isPlain = parts.every(
    ({ prepare, begin, end, isLate }) => !isLate && prepare.length + begin.length + end.length === 0,
  );
  if (isPlain) return use(parts.map(({ value }) => value));
  const statements: Statement[] = [];
  const operands = parts.map(({ prepare, value, isStable }) => {
    statements.push(...prepare);
    return isStable ? value : context.hold(statements, value, 'argument');
  });
  statements.push(...parts.flatMap(({ begin }) => begin));
  const call = use(operands.filter((operand) => operand !== NO_OPERAND));
  const end = parts.toReversed().flatMap((part) => part.end);
  if (end.length === 0) return build.block(statements, call);

  const result = isVoid(call.type) ? undefined : context.names.temporary('result', call.type, true);
  if (!mayThrow) statements.push(result ? build.declare(result, call) : build.evaluate(call), ...end);
  else {
    if (result) statements.push(build.declare(result));
    statements.push(...writingBack(context, result ? build.assign(local(result), call) : build.evaluate(call), end));
  }
  return build.block(statements, result && local(result));
}

export function makeCall(
  context: Context,
  callee: string,
  { types, metatype }: Target,
  operands: readonly Expression[],
  type: Type,
  { span, isSuper }: { readonly span: typed.Expression['span']; readonly isSuper?: boolean },
  isAsync = false,
): Expression {
  const all = metatype ? [metatype, ...operands] : [...operands];
  return {
    kind: 'call',
    callee,
    types: types(),
    type,
    operands: all,
    isSuper: isSuper || undefined,
    isAsync: isAsync || undefined,
    at: context.at(span),
  };
}

/** A `rethrows` function can throw only if one of its arguments can. */
function mayThrow(signature: checker.Signature, nodes: readonly typed.Expression[]): boolean {
  if (!signature.isRethrowing) return signature.thrown !== undefined;
  return nodes.some((node) => {
    const { type } = node.kind === 'upcast' ? node.operand : node;
    return type.kind === 'function' && type.thrown !== undefined;
  });
}

export function lowerCall(context: Context, node: typed.Call): Expression {
  const { declaration, substitution } = node.reference;
  const signature = checker.signatureOf(declaration);
  const { target, receiver } = lowerReceiver(
    context,
    node,
    declaration.kind !== 'initializer' && checker.isMutating(declaration),
  );
  const parts = [...receiver, ...lowerArguments(context, node)];
  const type = context.type(node.type);
  return withArguments(context, parts, mayThrow(signature, node.arguments), (operands) => {
    if (!isLocal(declaration))
      return makeCall(
        context,
        idOf(declaration),
        target,
        keptOperands(context, declaration, operands),
        type,
        node,
        signature.isAsync,
      );
    const types = checker
      .ownGenericParameters(declaration)
      .map((parameter) => context.type(substitution.get(parameter)!));
    const callee = local(context.localFunctions.get(idOf(declaration))!);
    return {
      kind: 'apply',
      types,
      type,
      operands: [callee, ...operands],
      isAsync: signature.isAsync,
      at: context.at(node.span),
    };
  });
}

export function lowerApply(context: Context, node: typed.Apply): Expression {
  const { thrown, isAsync } = node.callee.type as checker.FunctionType;
  const parts = [plain(lowerValue(context, node.callee)), ...lowerArguments(context, node)];
  const type = context.type(node.type);
  return withArguments(context, parts, thrown !== undefined, (operands) => {
    return { kind: 'apply', type, operands, isAsync: isAsync || undefined, at: context.at(node.span) };
  });
}

/** Calls a function of the library that stands for a construct of the language. */
export function callLibrary(
  context: Context,
  name: string,
  types: readonly Type[],
  type: Type,
  ...operands: Expression[]
): Expression {
  const [declaration] = checker.libraryValues(context.program, name);
  if (!declaration) throw new Error(`the library has no function ${name}`);
  return {
    kind: 'call',
    callee: idOf(declaration),
    types,
    type,
    operands,
    at: context.span && context.at(context.span),
  };
}
