import type { Block, Expression, Statement, Variable } from './nodes';
import { typeKey, type Type } from './types';
import type { Module, Unit } from './units';

const indented = (lines: readonly string[]): string =>
  lines.map((line) => `  ${line.replaceAll('\n', '\n  ')}\n`).join('');
const braced = (lines: readonly string[]): string => `{\n${indented(lines)}}`;
const angled = (names: readonly string[] = []): string => (names.length > 0 ? `<${names.join(', ')}>` : '');
const typeList = (types: readonly Type[] = []): string => angled(types.map(typeKey));
const declared = ({ id, name, type }: Variable): string => `%${id} ${name}: ${typeKey(type)}`;
const printBlock = (body: Block): string => braced(body.map(printStatement));

function printExpression(node: Expression): string {
  const operands = `(${(node.operands as readonly Expression[]).map(printExpression).join(', ')})`;
  const awaited = 'isAsync' in node && node.isAsync ? 'await ' : '';
  switch (node.kind) {
    case 'constant':
      return node.value === null
        ? 'nil'
        : typeof node.value === 'object'
          ? node.value.digits
          : JSON.stringify(node.value);
    case 'local':
      return `%${node.id}`;
    case 'global':
      return `global ${node.id}`;
    case 'field':
      return `${printExpression(node.operands[0])}.${node.name}`;
    case 'tupleElement':
      return `${printExpression(node.operands[0])}.${node.index}`;
    case 'enumCase':
      return `${typeKey(node.type)}.${node.name}${operands}`;
    case 'isCase':
      return `is ${node.name}${operands}`;
    case 'payload':
      return `payload ${node.name}.${node.index}${operands}`;
    case 'descriptor':
      return `${typeKey(node.types[0])}.self`;
    case 'call':
      return `${awaited}call ${node.isSuper ? 'super ' : ''}${node.callee}${typeList(node.types)}${operands}`;
    case 'apply':
      return `${awaited}apply${typeList(node.types)}${operands}`;
    case 'intrinsic':
      return `${awaited}intrinsic ${node.name}${typeList(node.types)}${operands}`;
    case 'operation':
      return `${node.operator}${operands}`;
    case 'closure':
      return `closure${angled(node.typeParameters)}(${node.parameters.map(declared).join(', ')}) ${printBlock(node.blocks[0])}`;
    case 'block':
      return `block ${braced([...node.blocks[0].map(printStatement), printExpression(node.operands[0])])}`;
    case 'borrow':
      return `borrow ${node.path}${operands}`;
  }
}

function printStatement(node: Statement): string {
  const [first, second] = (node.operands as readonly Expression[]).map(printExpression);
  const [body, other] = ((node.blocks ?? []) as readonly Block[]).map(printBlock);
  switch (node.kind) {
    case 'let':
      return `let ${declared(node.variable)}${first ? ` = ${first}` : ''}`;
    case 'assign':
      return `${first} = ${second}`;
    case 'evaluate':
      return first;
    case 'if':
      return `if ${first} ${body}${node.blocks[1].length > 0 ? ` else ${other}` : ''}`;
    case 'while':
      return `^${node.label.id} while ${first} ${body}`;
    case 'count':
      return `^${node.label.id} for ${declared(node.variable)} in ${first} ${node.isClosed ? '...' : '..<'} ${second} ${body}`;
    case 'each':
    case 'iterate':
      return `^${node.label.id} for ${declared(node.variable)} in ${first} ${body}`;
    case 'labelled':
      return `^${node.label.id} ${body}`;
    case 'break':
    case 'continue':
      return `${node.kind} ^${node.label.id}`;
    case 'return':
    case 'throw':
      return first ? `${node.kind} ${first}` : node.kind;
    case 'catch':
      return `try ${body} catch ${declared(node.variable)} ${other}`;
    case 'finally':
      return `try ${body} finally ${other}`;
    case 'access':
      return `access ${node.path}`;
  }
}

function printUnit(unit: Unit): string {
  switch (unit.kind) {
    case 'function': {
      const signature = `${angled(unit.typeParameters)}(${unit.parameters.map(declared).join(', ')})${unit.isAsync ? ' async' : ''}`;
      const head = `${unit.id}${signature} -> ${typeKey(unit.result)}${unit.slot ? ` in slot ${unit.slot}` : ''}`;
      return unit.body ? `function ${head} ${printBlock(unit.body)}` : `requirement ${head}`;
    }
    case 'global':
      return `global ${unit.id}: ${typeKey(unit.type)}${unit.initializer ? ` ${printBlock(unit.initializer)}` : ''}`;
    case 'protocol':
      return `protocol ${unit.id}`;
    case 'conformance':
      return `conformance ${unit.id} ${braced([
        ...unit.conditions.map(
          (each) =>
            `where ${typeKey(each.subject)} ${each.kind} ${'other' in each ? typeKey(each.other) : each.protocol}`,
        ),
        ...Object.entries(unit.associatedTypes).map(([name, type]) => `${name} = ${typeKey(type)}`),
        ...Object.keys(unit.witnesses),
      ])}`;
    default:
      return `${unit.kind} ${unit.id}${angled(unit.typeParameters)}${unit.superclass ? `: ${typeKey(unit.superclass)}` : ''} ${braced(
        [
          ...unit.fields.map(({ name, type }) => `${name}: ${typeKey(type)}`),
          ...unit.cases.map(
            ({ name, payload }) => `case ${name}(${payload.map(({ type }) => typeKey(type)).join(', ')})`,
          ),
        ],
      )}`;
  }
}

export const printModule = (module: Module): string => module.units.map((unit) => `${printUnit(unit)}\n`).join('\n');
