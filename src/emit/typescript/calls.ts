import type { Apply, Call, Expression, Intrinsic } from '../../ir/nodes';
import { containsType, contentOf, isAbstract, type FunctionType } from '../../ir/types';
import type { FunctionUnit } from '../../ir/units';
import { printAs, printBase, printExpression, printReceiver } from './expressions';
import { associatedTypesOf, type Placement } from './members';
import type { Scope } from './scope';
import { listed, Precedence, primary, typeList, type Code } from './text';
import { asserted, converted, printDescriptor, printType } from './types';

const awaited = (text: string, isAsync: boolean | undefined): Code =>
  isAsync ? { text: `await ${text}`, precedence: Precedence.prefix } : primary(text);

/** The class on which a static member is looked up, and the argument that tells the member so. */
function printClassReceiver(
  scope: Scope,
  node: Call,
  callee: FunctionUnit,
  { owner }: Placement,
): { object: string; self: string[] } {
  const [metatype] = node.operands;
  const self = printExpression(scope, metatype).text;
  const known = metatype.kind === 'descriptor' && metatype.types[0].kind === 'nominal' ? metatype.types[0] : undefined;
  if (known?.id === owner.id)
    return { object: scope.reference(owner), self: owner.typeParameters.length > 0 ? [self] : [] };
  if (!callee.slot || node.isSuper) return { object: scope.reference(owner), self: [self] };
  if (known) return { object: scope.reference(scope.program.type(known.id)), self: [self] };
  return {
    object: `${scope.runtime('classOf')}${typeList([`typeof ${scope.reference(owner)}`])}(${self})`,
    self: [self],
  };
}

export function printCall(scope: Scope, node: Call): Code {
  const { linked, members } = scope.output;
  const callee = linked.functions.get(node.callee)?.unit ?? scope.program.function(node.callee);
  const placement = members.placementOf(callee);
  const substitute = scope.program.substitution(callee.typeParameters, node.types);
  const isOnInstance = placement && !placement.isStatic;
  const skipped = isOnInstance || (placement && callee.receiver === 'metatype') ? 1 : 0;

  const own = isOnInstance ? node.types.slice(placement.owner.typeParameters.length) : node.types;
  const types = [...own, ...associatedTypesOf(callee).map(substitute)].map((type) => printType(scope, type));
  const values = [
    ...linked.passedParametersOf(callee).map((index) => printDescriptor(scope, node.types[index])),
    ...callee.parameters
      .slice(skipped)
      .map(
        ({ type }, index) => printAs(scope, node.operands[index + skipped], printType(scope, substitute(type))).text,
      ),
  ];
  // A trailing argument that is the parameter's default value goes without saying.
  for (
    let last = callee.parameters.length - 1;
    callee.receiver !== 'metatype' && !callee.slot && last >= skipped;
    last--
  ) {
    const { defaultValue } = callee.parameters[last];
    if (defaultValue?.kind !== 'constant' || printExpression(scope, defaultValue).text !== values.at(-1)) break;
    values.pop();
  }
  let target: string;
  if (!callee.body) {
    const protocol = scope.reference(scope.program.unit(callee.owner!));
    target = `${scope.runtime('witness')}(${printDescriptor(scope, node.types[0])}, ${protocol}).${scope.output.requirementKeyOf(callee)}`;
  } else if (!placement) target = scope.reference(callee);
  else if (isOnInstance) {
    const object = node.isSuper
      ? 'super'
      : printReceiver(scope, node.operands[0], substitute(callee.parameters[0].type));
    target = `${object}.${members.functionName(callee)}`;
  } else {
    const { object, self } = skipped
      ? printClassReceiver(scope, node, callee, placement)
      : { object: scope.reference(placement.owner), self: [] };
    target = `${object}.${members.functionName(callee)}`;
    values.push(...self);
  }
  if (placement?.form === 'set') return { text: `${target} = ${values[0]}`, precedence: Precedence.arrow };
  const code =
    placement?.form === 'get'
      ? primary(target)
      : awaited(`${target}${typeList(types)}(${listed(values)})`, node.isAsync);
  return converted(code, printType(scope, substitute(callee.result)), printType(scope, node.type));
}

export function printApply(scope: Scope, { operands: [callee, ...operands], types = [], type, isAsync }: Apply): Code {
  const { parameters, result } = callee.type as FunctionType;
  const target = printBase(scope, callee);
  if (types.length > 0) {
    const values = [
      ...types.map((part) => printDescriptor(scope, part)),
      ...operands.map((operand) => printExpression(scope, operand).text),
    ];
    return awaited(`${target}${typeList(types.map((part) => printType(scope, part)))}(${listed(values)})`, isAsync);
  }
  const values = operands.map((operand, index) => printAs(scope, operand, printType(scope, parameters[index])).text);
  return converted(awaited(`${target}(${listed(values)})`, isAsync), printType(scope, result), printType(scope, type));
}

/** The runtime's own operations, whose declarations give the result its exact type. */
const EXACTLY_TYPED = new Set(
  `add subtract multiply divide remainder inRange multiplyLow32 toDouble roundToFloat squareRoot checkedIndex elementAt
  moveOut overwrite dynamicType wrappingAdd wrappingSubtract wrappingMultiply bitwiseAnd bitwiseOr bitwiseXor shiftLeft shiftRight
  productRemainder towardZero roundUp roundDown indexOutOfRange bitsOf cutSigned cutUnsigned isSafe signedOfBits unsignedOfBits lowWordOfBits`.split(
    /\s+/,
  ),
);

/** What the runtime exports as it is. Under its own name an engine need not first look whether it still is that. */
const BUILT_INS = new Map([
  ['isSafe', 'Number.isSafeInteger'],
  ['multiplyLow32', 'Math.imul'],
  ['roundToFloat', 'Math.fround'],
  ['squareRoot', 'Math.sqrt'],
  ['towardZero', 'Math.trunc'],
  ['roundUp', 'Math.ceil'],
  ['roundDown', 'Math.floor'],
  ['cutUnsigned', 'BigInt.asUintN'],
  ['cutSigned', 'BigInt.asIntN'],
]);

function builtInFor({ output }: Scope, intrinsic: string): string | undefined {
  const builtIn = BUILT_INS.get(intrinsic);
  return builtIn && output.claimGlobal(builtIn.split('.')[0]) ? builtIn : undefined;
}

/** An intrinsic takes a value of any type that meets the constraints of its declaration, which TypeScript cannot see. */
function printIntrinsicOperand(scope: Scope, operand: Expression): string {
  const code = printExpression(scope, operand);
  const type = operand.type.kind === 'cell' ? contentOf(operand.type) : operand.type;
  if (isAbstract(type)) return asserted(code, 'never').text;
  return operand.kind === 'operation' && ['array', 'tuple', 'cell'].includes(operand.operator)
    ? asserted(code, printType(scope, operand.type)).text
    : code.text;
}

export function printIntrinsic(scope: Scope, { name, types, operands, type, isAsync }: Intrinsic): Code {
  const isExact = EXACTLY_TYPED.has(name);
  const callee = builtInFor(scope, name) ?? scope.runtime(name);
  if (name === 'nonNil')
    return primary(
      `${callee}${typeList([printType(scope, contentOf(type))])}(${printExpression(scope, operands[0]).text})`,
    );
  const values = [
    ...types.map((part) => printDescriptor(scope, part)),
    ...operands.map((operand) =>
      isExact && operand.kind !== 'operation'
        ? printExpression(scope, operand).text
        : printIntrinsicOperand(scope, operand),
    ),
  ];
  const code = awaited(`${callee}(${listed(values)})`, isAsync);
  const result = printType(scope, type);
  if (isExact || ['void', 'never', 'unknown'].includes(result)) return code;
  return containsType(type, isAbstract) ? asserted(code, 'unknown', result) : asserted(code, result);
}
