import { isOperation } from '../../ir/build';
import type { Expression, MachineOperator, Operation } from '../../ir/nodes';
import { integerFormatOf } from '../../ir/numbers';
import {
  contentOf,
  hasLayout,
  isVoid,
  mayBeOptional,
  needsCopy,
  typeKey,
  type NominalType,
  type TupleType,
  type Type,
} from '../../ir/types';

import { printAs, printBase, printExpression, printIsCase } from './expressions';
import type { Scope } from './scope';
import { bound, listed, Precedence, primary, templateText, typeList, typeOnly, type Code } from './text';
import { asserted, converted, isSelfDescribing, printDescriptor, printMemberType, printType } from './types';

const PRECEDENCES: Readonly<Record<MachineOperator, number>> = {
  '*': Precedence.product,
  '/': Precedence.product,
  '%': Precedence.product,
  '+': Precedence.sum,
  '-': Precedence.sum,
  '<<': Precedence.shift,
  '>>': Precedence.shift,
  '>>>': Precedence.shift,
  '<': Precedence.relation,
  '<=': Precedence.relation,
  '>': Precedence.relation,
  '>=': Precedence.relation,
  '===': Precedence.equality,
  '!==': Precedence.equality,
  '&': Precedence.bitwise,
  '|': Precedence.bitwise,
  '^': Precedence.bitwise,
};

function infix(operator: string, precedence: number, left: Code, right: Code): Code {
  // Only arithmetic and logic are left to group by themselves.
  const groupsLeft = [Precedence.sum, Precedence.product, Precedence.and, Precedence.or].some(
    (each) => each === precedence,
  );
  const tighter =
    precedence === Precedence.bitwise
      ? Precedence.prefix
      : precedence === Precedence.coalescing
        ? Precedence.shift
        : precedence + 1;
  return { text: `${bound(left, groupsLeft ? precedence : tighter)} ${operator} ${bound(right, tighter)}`, precedence };
}

const prefix = (operator: string, operand: Code): Code => ({
  text: operator + bound(operand, operator === '-' ? Precedence.member : Precedence.prefix),
  precedence: Precedence.prefix,
});

function printMachine(scope: Scope, operator: MachineOperator, [left, right]: readonly Expression[]): Code {
  const isMixed = operator.endsWith('==') && left.type.kind !== right.type.kind;
  const second = isMixed ? printAs(scope, right, printType(scope, left.type)) : printExpression(scope, right);
  const first = printExpression(scope, left);
  const areLiterals = left.kind === 'constant' && right.kind === 'constant';
  const isNarrowed = operator.endsWith('==') && (areLiterals || scope.narrowed.has(first.text));
  return infix(
    operator,
    PRECEDENCES[operator],
    isNarrowed ? asserted(first, printType(scope, left.type)) : first,
    second,
  );
}

/** An optional that is about to be tested. TypeScript rejects a test whose outcome it can tell from the syntax. */
function printOptional(scope: Scope, optional: Expression): Code {
  const code = printExpression(scope, optional);
  const isEvident = (node: Expression): boolean =>
    node.kind === 'constant' ||
    isOperation(node, 'wrap') ||
    (isOperation(node, 'conditional') && node.operands.slice(1).every(isEvident));
  return isEvident(optional)
    ? primary(`${scope.runtime('identity')}${typeList([printType(scope, optional.type)])}(${code.text})`)
    : code;
}

function printNilTest(scope: Scope, optional: Expression, operator: string): Code {
  return infix(operator, Precedence.equality, printOptional(scope, optional), primary('null'));
}

function printNegation(scope: Scope, operand: Expression): Code {
  if (operand.kind === 'isCase') return printIsCase(scope, operand, '!==');
  if (operand.kind === 'operation' && operand.operator === 'isNil')
    return printNilTest(scope, operand.operands[0], '!==');
  if (operand.kind === 'operation' && (operand.operator === '===' || operand.operator === '!==')) {
    return printMachine(scope, operand.operator === '===' ? '!==' : '===', operand.operands);
  }
  return prefix('!', printExpression(scope, operand));
}

function printConcatenation(scope: Scope, parts: readonly Expression[]): Code {
  const textOf = (part: Expression): string | undefined =>
    part.kind === 'constant' && typeof part.value === 'string' ? part.value : undefined;
  const isText = (part: Expression): boolean => !integerFormatOf(part.type) && typeKey(part.type) !== 'Swift.Bool';
  if (parts.length > 1 && parts.every((part) => textOf(part) === undefined && isText(part))) {
    return parts
      .map((part) => printExpression(scope, part))
      .reduce((left, right) => infix('+', Precedence.sum, left, right));
  }
  const pieces = parts.map((part) =>
    textOf(part) === undefined ? `\${${printExpression(scope, part).text}}` : templateText(textOf(part)!),
  );
  return primary(`\`${pieces.join('')}\``);
}

export const printSharedFlag = (scope: Scope, array: Code): string =>
  `(${asserted(array, scope.runtimeType('Flagged')).text}).$shared`;

/** A copy of `value`, made as directly as its type allows. */
export function printCopy(scope: Scope, type: Type, value: Code): Code {
  if (!needsCopy(type)) return value;
  if (hasLayout(type, 'struct') || hasLayout(type, 'shared')) return primary(`${bound(value)}.$copy()`);
  const isArray = hasLayout(type, 'array') || type.kind === 'tuple';
  return primary(`${scope.runtime(isArray ? 'share' : 'copy')}(${value.text})`);
}

function printErase(scope: Scope, operand: Expression): Code {
  // An object knows its run-time class, whichever variable that was opened from.
  const type = (operand.type.kind === 'opened' && operand.type.superclass) || operand.type;
  const value = printExpression(scope, operand);
  if (type.kind === 'existential' || (type.kind === 'nominal' && isSelfDescribing(scope.program.type(type.id))))
    return value;
  if (type.kind === 'nominal' || type.kind === 'tuple' || type.kind === 'function') {
    return primary(`new ${scope.runtime('Box')}(${printDescriptor(scope, type)}, ${value.text})`);
  }
  return primary(`${scope.runtime('erase')}(${value.text}, ${printDescriptor(scope, type)})`);
}

function printConstruction(scope: Scope, { operator, type, operands }: Operation): Code {
  const unit = scope.program.type((type as NominalType).id);
  const types = typeList((type as NominalType).arguments.map((part) => printType(scope, part)));
  if (operator === 'blank')
    return primary(`${scope.runtime('blank')}${typeList([printType(scope, type)])}(${scope.reference(unit)})`);
  if (operator === 'allocate')
    return primary(
      `${scope.runtime('allocate')}${typeList([printType(scope, type)])}(${printExpression(scope, operands[0]).text})`,
    );
  const fields = operands.map(
    (operand, index) => printAs(scope, operand, printMemberType(scope, type, unit.fields[index].type)).text,
  );
  return primary(`new ${scope.reference(unit)}${types}(${fields.join(', ')})`);
}

export function printOperation(scope: Scope, node: Operation): Code {
  const { operator, type, operands } = node;
  const [first, second, third] = operands;
  const print = (operand: Expression): Code => printExpression(scope, operand);
  const as = (operand: Expression, wanted: Type): Code => printAs(scope, operand, printType(scope, wanted));
  const generic = (name: string, argument: Type, value: Code): Code =>
    primary(`${scope.runtime(name)}${typeList([printType(scope, argument)])}(${value.text})`);
  switch (operator) {
    case 'negate':
      return prefix('-', print(first));
    case 'not':
      return printNegation(scope, first);
    case 'and':
      return infix('&&', Precedence.and, print(first), print(second));
    case 'or':
      return infix('||', Precedence.or, print(first), print(second));
    case 'coalesce':
      return infix('??', Precedence.coalescing, printOptional(scope, first), as(second, type));
    case 'conditional':
      return {
        text: `${bound(print(first), Precedence.coalescing)} ? ${bound(as(second, type), Precedence.coalescing)} : ${bound(as(third, type), Precedence.conditional)}`,
        precedence: Precedence.conditional,
      };
    case 'concatenate':
      return printConcatenation(scope, operands);
    case 'array':
      return primary(`[${operands.map((element) => as(element, contentOf(type)).text).join(', ')}]`);
    case 'tuple':
      return primary(
        isVoid(type)
          ? 'undefined'
          : `[${operands.map((element, index) => as(element, (type as TupleType).elements[index]).text).join(', ')}]`,
      );
    case 'struct':
    case 'blank':
    case 'allocate':
      return printConstruction(scope, node);
    case 'cell':
      return primary(`{ value: ${as(first, contentOf(type)).text} }`);
    case 'cellValue':
      return primary(`${bound(print(first))}.value`);
    case 'element':
      return primary(`${printBase(scope, first)}[${print(second).text}]`);
    case 'length':
      return primary(`${printBase(scope, first)}.length`);
    case 'push':
      return primary(`${printBase(scope, first)}.push(${as(second, contentOf(first.type)).text})`);
    case 'pop':
      return asserted(primary(`${printBase(scope, first)}.pop()`), printType(scope, type));
    case 'withRoom':
      return primary(
        `new globalThis.Array${typeList([printType(scope, contentOf(type))])}(${asserted(print(first), 'number').text})`,
      );
    case 'copy':
      return printCopy(
        scope,
        type,
        hasLayout(type, 'struct') || hasLayout(type, 'shared') ? primary(printBase(scope, first)) : print(first),
      );
    case 'store':
      return primary(`(${print(first).text} = ${as(second, type).text})`);
    case 'sequence':
      return primary(`(${listed(operands.map((operand) => print(operand).text))})`);
    case 'isNumber':
      return infix('===', Precedence.equality, prefix('typeof ', print(first)), primary("'number'"));
    case 'markShared':
      return { text: `${printSharedFlag(scope, print(first))} = true`, precedence: Precedence.arrow };
    case 'own':
      return primary(`${scope.runtime('own')}(${print(first).text})`);
    case 'wrap':
      return mayBeOptional(contentOf(type))
        ? generic('some', contentOf(type), as(first, contentOf(type)))
        : as(first, contentOf(type));
    case 'unwrap':
      if (mayBeOptional(type)) return generic('unwrap', type, print(first));
      return first.kind === 'intrinsic' && first.name === 'nonNil'
        ? print(first)
        : primary(bound(print(first)) + typeOnly('!'));
    case 'isNil':
      return printNilTest(scope, first, '===');
    case 'erase':
      return printErase(scope, first);
    case 'unbox':
      return generic('unbox', type, print(first));
    case 'typeOf':
      return primary(`${printBase(scope, first)}.$type`);
    case 'upcast':
      return hasLayout(type, 'class') && hasLayout(first.type, 'class') ? print(first) : as(first, type);
    case 'retype':
      return integerFormatOf(first.type)?.bits !== 64 && integerFormatOf(first.type) && integerFormatOf(type)
        ? print(first)
        : converted(print(first), printType(scope, first.type), printType(scope, type));
    default:
      return printMachine(scope, operator, operands);
  }
}
