import type { Block, Expression, Node, Statement, Variable } from './nodes';
import { isNever, type Type } from './types';

/** Visits nodes in the order of the code, parents first. Returning false skips a node's children. */
export function walk(root: Node | Block, visit: (node: Node) => boolean | void): void {
  if (Array.isArray(root)) walkAll(root, visit);
  else walkNode(root as Node, visit);
}

/** By index, because most of this runs in V8's interpreter, where an iterator costs more than the visit. */
function walkAll(nodes: readonly Node[], visit: (node: Node) => boolean | void): void {
  for (let index = 0; index < nodes.length; index++) walkNode(nodes[index], visit);
}

function walkNode(node: Node, visit: (node: Node) => boolean | void): void {
  if (visit(node) === false) return;
  const { operands, blocks } = node;
  const blocksLead = blocks !== undefined && node.kind === 'block';
  if (blocksLead) walkAll(blocks[0]!, visit);
  if (operands.length > 0) walkAll(operands, visit);
  if (blocks && !blocksLead) for (let index = 0; index < blocks.length; index++) walkAll(blocks[index], visit);
}

export function contains(root: Node | Block, predicate: (node: Node) => boolean): boolean {
  let isFound = false;
  walk(root, (node) => !(isFound ||= predicate(node)));
  return isFound;
}

export function sizeOf(root: Node | Block): number {
  let size = 0;
  walk(root, () => void size++);
  return size;
}

export function withOperands<Kind extends Node>(node: Kind, operands: readonly Expression[]): Kind {
  for (let index = 0; index < operands.length; index++)
    if (operands[index] !== node.operands[index]) return { ...node, operands };
  return node;
}

/** Gives back `items` itself where none of them changes. */
function mapped<Item, Context>(
  items: readonly Item[],
  map: (item: Item, context: Context) => Item,
  context: Context,
): readonly Item[] {
  let result: Item[] | undefined;
  for (let index = 0; index < items.length; index++) {
    const item = map(items[index], context);
    if (item !== items[index]) (result ??= items.slice())[index] = item;
  }
  return result ?? items;
}

export function mapBlocks<Kind extends Node>(node: Kind, map: (body: Block) => Block): Kind {
  return node.blocks ? { ...node, blocks: (node.blocks as readonly Block[]).map((body) => map(body)) } : node;
}

export interface Rewriter {
  expression?(node: Expression): Expression;
  statement?(node: Statement): Statement | Block;
  block?(body: Block): Block;
}

function rewriteChildren<Kind extends Node>(node: Kind, rewriter: Rewriter): Kind {
  const { operands, blocks } = node as Pick<Node, 'blocks'> & { readonly operands: readonly Expression[] };
  const newOperands = operands.length > 0 ? mapped(operands, rewriteExpression, rewriter) : operands;
  const newBlocks = blocks && mapped(blocks as readonly Block[], rewrite, rewriter);
  if (newBlocks !== blocks) return { ...node, operands: newOperands, blocks: newBlocks };
  return newOperands === operands ? node : { ...node, operands: newOperands };
}

export function rewriteExpression(node: Expression, rewriter: Rewriter): Expression {
  const inner = rewriteChildren(node, rewriter);
  return rewriter.expression ? rewriter.expression(inner) : inner;
}

/** Rewrites from the leaves up. What does not change is not copied. */
export function rewrite(body: Block, rewriter: Rewriter): Block {
  let changed: Statement[] | undefined;
  for (let index = 0; index < body.length; index++) {
    const inner = rewriteChildren(body[index], rewriter);
    const replacement = rewriter.statement ? rewriter.statement(inner) : inner;
    if (replacement !== body[index]) changed ??= body.slice(0, index);
    if (Array.isArray(replacement)) changed!.push(...replacement);
    else changed?.push(replacement as Statement);
  }
  return rewriter.block ? rewriter.block(changed ?? body) : (changed ?? body);
}

/** The variables that a node introduces. */
export function variablesOf(node: Node): readonly Variable[] {
  if (node.kind === 'closure') return node.parameters;
  return 'variable' in node ? [node.variable] : [];
}

/** Every type that a node itself mentions. */
export function typesOf(node: Node): readonly Type[] {
  const types = variablesOf(node).map((variable) => variable.type);
  if ('type' in node) types.push(node.type);
  if ('types' in node && node.types) types.push(...node.types);
  if (node.kind === 'field') types.push(node.owner);
  return types;
}

/** A copy of the code with other types, and with the ids of its variables and labels moved up by `offset`. */
export function instantiate(body: Block, map: (type: Type) => Type, offset = 0): Block {
  const variable = (old: Variable): Variable => ({ ...old, id: old.id + offset, type: map(old.type) });
  const node = (old: Node): Node => {
    const copy: Record<string, unknown> = { ...old };
    if (old.operands.length > 0) copy.operands = (old.operands as readonly Expression[]).map(node);
    if (old.blocks) copy.blocks = (old.blocks as readonly Block[]).map((statements) => statements.map(node));
    if ('type' in old) copy.type = map(old.type);
    if ('types' in old) copy.types = old.types?.map(map);
    if ('variable' in old) copy.variable = variable(old.variable);
    if ('label' in old) copy.label = { id: old.label.id + offset, name: old.label.name };
    if (old.kind === 'local') copy.id = old.id + offset;
    else if (old.kind === 'field') copy.owner = map(old.owner);
    else if (old.kind === 'closure') copy.parameters = old.parameters.map(variable);
    return copy as unknown as Node;
  };
  return body.map(node) as Block;
}

/** One more than the highest id of a variable or label. */
export function idLimitOf(body: Block, parameters: readonly Variable[] = []): number {
  let limit = Math.max(0, ...parameters.map((parameter) => parameter.id + 1));
  walk(body, (node) => {
    for (const variable of variablesOf(node)) limit = Math.max(limit, variable.id + 1);
    if ('label' in node) limit = Math.max(limit, node.label.id + 1);
  });
  return limit;
}

export function breaksTo(body: Block, label: number): boolean {
  return contains(body, (node) => node.kind === 'break' && node.label.id === label);
}

/** Each link of a chain of `else if`s is asked, and would otherwise ask all that follow it. */
const exitingBranches = new WeakMap<Statement, boolean>();

function allArmsExit(statement: Statement & { readonly blocks: readonly Block[] }): boolean {
  if (statement.blocks[1]?.at(-1)?.kind !== 'if') return statement.blocks.every(exits);
  const result = exitingBranches.get(statement) ?? statement.blocks.every(exits);
  exitingBranches.set(statement, result);
  return result;
}

/** Control never reaches the end of the block. */
export function exits(body: Block): boolean {
  const last = body.at(-1);
  switch (last?.kind) {
    case 'return':
    case 'throw':
    case 'break':
    case 'continue':
      return true;
    case 'evaluate':
      return isNever(last.operands[0].type);
    case 'if':
    case 'catch':
      return allArmsExit(last);
    case 'finally':
      return exits(last.blocks[0]);
    case 'labelled':
      return exits(last.blocks[0]) && !breaksTo(last.blocks[0], last.label.id);
    case 'while':
      return (
        last.operands[0].kind === 'constant' && !!last.operands[0].value && !breaksTo(last.blocks[0], last.label.id)
      );
    default:
      return false;
  }
}

export const isLoop = ({ kind }: Node): boolean =>
  kind === 'while' || kind === 'count' || kind === 'each' || kind === 'iterate';

/** It evaluates its first operand, and the others only if it needs them. */
export const isShortCircuit = (node: Node): boolean =>
  node.kind === 'operation' && ['and', 'or', 'coalesce', 'conditional'].includes(node.operator);

/** Both name one variable, or one part of it, by a path that has no effect. */
export function isSamePlace(a: Expression, b: Expression): boolean {
  const haveSameBases = (): boolean => a.operands.every((base, index) => isSamePlace(base, b.operands[index]!));
  switch (a.kind) {
    case 'local':
      return b.kind === a.kind && a.id === b.id;
    case 'global':
      return b.kind === a.kind && a.id === b.id && !a.isLazy;
    case 'field':
      return b.kind === a.kind && a.name === b.name && haveSameBases();
    case 'tupleElement':
      return b.kind === a.kind && a.index === b.index && haveSameBases();
    case 'operation':
      return (
        b.kind === a.kind &&
        a.operator === b.operator &&
        ['cellValue', 'element'].includes(a.operator) &&
        haveSameBases()
      );
    default:
      return false;
  }
}
