// Under `-O`, a queue or a stack of small tuples or structs that never leaves its function becomes one array for each
// field. The garbage collector then has a few arrays to look after, and not an object or two for each element.

import * as build from '../build';
import { isOperation, local, operation } from '../build';
import type { Block, Expression, Let, Node, Statement, Variable } from '../nodes';
import type { Program } from '../program';
import { isSamePlace, mapBlocks, walk, withOperands } from '../traverse';
import { contentOf, hasLayout, needsCopy, VOID, type NominalType, type Type } from '../types';
import { mayWrite } from './effects';
import { assembled, partsOfType, projection, type Part } from './parts';

const MOST_COLUMNS = 8;

/** How a value is spread over columns. One without parts has a column to itself, and is never copied. */
interface Shape extends Part {
  readonly parts: readonly Shape[];
}

function shapeOf(part: Part, program: Program): Shape | undefined {
  const { type } = part;
  const canSplit = type.kind === 'tuple' || hasLayout(type, 'struct') || hasLayout(type, 'immutable');
  const parts = canSplit ? partsOfType(type, program).map((inner) => shapeOf(inner, program)) : [];
  if (parts.length > 0 && parts.every((inner) => inner !== undefined)) return { ...part, parts };
  return needsCopy(type) ? undefined : { ...part, parts: [] };
}

const leavesOf = (shape: Shape): Shape[] => (shape.parts.length > 0 ? shape.parts.flatMap(leavesOf) : [shape]);

interface Table {
  readonly type: NominalType;
  readonly shape: Shape;
  readonly columns: Map<Shape, Variable>;
  grows: boolean;
  isRuledOut: boolean;
}

/** An element of a table or a part of one. Without an index, it is reached through a variable that was given one. */
interface Place {
  readonly table: Table;
  readonly shape: Shape;
  readonly index?: Expression;
}

class Tables {
  /** By the variable that declares it, or another that was given the same array. */
  protected readonly tables = new Map<number, Table>();
  protected readonly borrowed = new Map<number, Place>();

  protected tableOf(node: Node | undefined): Table | undefined {
    return node?.kind === 'local' ? this.tables.get(node.id) : undefined;
  }

  protected placeOf(node: Node): Place | undefined {
    if (node.kind === 'local') return this.borrowed.get(node.id);
    const table = isOperation(node, 'element') ? this.tableOf(node.operands[0]) : undefined;
    if (table) return { table, shape: table.shape, index: node.operands[1] };
    if (node.kind !== 'field' && node.kind !== 'tupleElement') return undefined;
    const whole = this.placeOf(node.operands[0]);
    const { parts = [] } = whole?.shape ?? {};
    const shape = node.kind === 'field' ? parts.find(({ name }) => name === node.name) : parts[node.index];
    return shape && { ...whole!, shape };
  }

  /** Nobody else holds a table, so there is no need to make sure of that. */
  protected isNeedless(node: Node): boolean {
    if (node.kind !== 'assign') return false;
    const [target, value] = node.operands;
    const table = this.tableOf(target);
    if (table) return table === this.tableOf(isOperation(value, 'own') ? value.operands[0] : value);
    return isOperation(value, 'own') && isSamePlace(target, value.operands[0]!) && !!this.placeOf(target)?.index;
  }
}

/** Finds the arrays whose elements are only ever read, replaced, appended and popped. */
class Survey extends Tables {
  constructor(code: Block, program: Program) {
    super();
    const declarations: Let[] = [];
    walk(code, (node) => void (node.kind === 'let' && declarations.push(node)));
    // These come first, because a local function may use a variable that is declared after it.
    for (const declaration of declarations) this.findTable(declaration, program);
    if (this.tables.size === 0) return;
    const declared = new Set<number>();
    for (const declaration of declarations) {
      const { id } = declaration.variable;
      if (!declared.has(id)) this.findAlias(declaration);
      else for (const table of this.tables.values()) table.isRuledOut = true;
      declared.add(id);
    }
    walk(code, this.visit);
  }

  get found(): [number, Table][] {
    return [...this.tables].filter(([, { grows, isRuledOut }]) => grows && !isRuledOut);
  }

  private findTable({ variable: { id, name }, operands: [value] }: Let, program: Program): void {
    if (!value || !isOperation(value, 'array')) return;
    const type = value.type as NominalType;
    const shape = shapeOf({ name, type: contentOf(type) }, program);
    if (shape?.parts.length && leavesOf(shape).length <= MOST_COLUMNS)
      this.tables.set(id, { type, shape, columns: new Map(), grows: false, isRuledOut: false });
  }

  private findAlias({ variable: { id }, operands: [value] }: Let): void {
    const [table, place] = [this.tableOf(value), value && this.placeOf(value)];
    if (table) this.tables.set(id, table);
    else if (place && needsCopy(place.shape.type)) this.borrowed.set(id, { ...place, index: undefined });
  }

  /** A value whose parts are taken at once, so that it makes no difference whether it is a copy. */
  private read(value: Expression): void {
    const place = this.placeOf(value);
    if (!place) walk(value, this.visit);
    else if (place.index) walk(place.index, this.visit);
  }

  /** Gathering an element takes a statement, which would come to stand before the target of an assignment is found. */
  private forbidGathering(value: Expression): void {
    walk(value, (node) => {
      const place = this.placeOf(node);
      if (!place?.index) return true;
      if (place.shape.parts.length > 0) place.table.isRuledOut = true;
      this.forbidGathering(place.index);
      return false;
    });
  }

  private readonly visit = (node: Node): boolean => {
    const [first, second] = node.operands;
    const table = this.tableOf(first);
    if (this.isNeedless(node)) return false;
    if (table && (node.kind === 'let' || isOperation(node, 'length') || isOperation(node, 'pop'))) return false;
    if (table && isOperation(node, 'push')) return ((table.grows = true), this.read(second!), false);
    if ((node.kind === 'let' && first) || isOperation(node, 'copy')) return (this.read(first!), false);
    if (node.kind === 'assign') {
      let target = first!;
      while (isOperation(target, 'unwrap')) target = target.operands[0]!;
      const place = this.placeOf(target);
      if (place && !place.index) place.table.isRuledOut = true;
      const isFoundLate = !this.placeOf(first!) && first!.operands.some(({ kind }) => kind !== 'local');
      if (isFoundLate && (mayWrite(target) || mayWrite(second!))) this.forbidGathering(second!);
      if (place) return (this.read(target), this.read(second!), false);
    }
    const place = this.placeOf(node);
    // Whoever is handed a struct or a tuple may change it in place.
    const escaped = place && needsCopy(place.shape.type) ? place.table : this.tableOf(node);
    if (escaped) escaped.isRuledOut = true;
    if (place) this.read(node as Expression);
    return !place;
  };
}

class Splitting extends Tables {
  constructor(
    found: readonly [number, Table][],
    private readonly names: build.Names,
  ) {
    super();
    for (const [id, table] of found) this.tables.set(id, table);
    for (const { type, shape, columns } of new Set(this.tables.values()))
      for (const leaf of leavesOf(shape))
        columns.set(leaf, names.variable(`${shape.name}_${leaf.name}`, { ...type, arguments: [leaf.type] }));
  }

  block(body: Block): Block {
    return body.flatMap((statement) => this.statement(statement).map((each) => ({ ...each, at: statement.at })));
  }

  /** What the value has for each column, held in a temporary. */
  private dismantled(value: Expression, { parts }: Shape, statements: Statement[]): Expression[] {
    if (parts.length > 0 && (isOperation(value, 'struct') || isOperation(value, 'tuple')))
      return parts.flatMap((part, index) => this.dismantled(value.operands[index]!, part, statements));
    const whole = this.names.hold('part', isOperation(value, 'copy') ? value.operands[0]! : value, statements);
    if (parts.length === 0) return [whole];
    return parts.flatMap((part, index) => this.dismantled(projection(whole, part, index), part, statements));
  }

  private gathered(table: Table, shape: Shape, read: (column: Expression, type: Type) => Expression): Expression {
    const parts = shape.parts.map((part) => this.gathered(table, part, read));
    return parts.length > 0 ? assembled(shape.type, parts) : read(local(table.columns.get(shape)!), shape.type);
  }

  private statement(node: Statement): Statement[] {
    if (this.isNeedless(node)) return [];
    const table = node.kind === 'let' ? this.tables.get(node.variable.id) : undefined;
    if (table) return this.tableOf(node.operands[0]) ? [] : this.declarations(table, node.operands[0]!);
    const place = node.kind === 'assign' ? this.placeOf(node.operands[0]) : undefined;
    if (!place) return [this.children(node)];
    const statements: Statement[] = [];
    const index = this.names.hold('part', this.expression(place.index!), statements);
    const values = this.dismantled(this.expression(node.operands[1]!), place.shape, statements);
    const stores = leavesOf(place.shape).map((leaf, at) =>
      build.assign(operation('element', leaf.type, local(place.table.columns.get(leaf)!), index), values[at]),
    );
    return [...statements, ...stores];
  }

  private declarations({ shape, columns }: Table, literal: Expression): Statement[] {
    const statements: Statement[] = [];
    const rows = literal.operands.map((row) => this.dismantled(this.expression(row), shape, statements));
    const declarations = [...columns.values()].map((column, at) =>
      build.declare(column, operation('array', column.type, ...rows.map((row) => row[at]))),
    );
    return [...statements, ...declarations];
  }

  private children<Kind extends Node>(node: Kind): Kind {
    const operands = (node.operands as readonly Expression[]).map((operand) => this.expression(operand));
    return mapBlocks(withOperands(node, operands), (body) => this.block(body));
  }

  private expression(node: Expression): Expression {
    const statements: Statement[] = [];
    const place = this.placeOf(isOperation(node, 'copy') ? node.operands[0]! : node);
    if (place) {
      const wanted = this.expression(place.index!);
      const index = place.shape.parts.length > 0 ? this.names.hold('part', wanted, statements) : wanted;
      const read = (column: Expression, type: Type): Expression => operation('element', type, column, index);
      return build.block(statements, this.gathered(place.table, place.shape, read));
    }
    const table = this.tableOf(node.operands[0]);
    if (!table) return this.children(node);
    const columns = [...table.columns.values()].map(local);
    if (isOperation(node, 'length')) return withOperands(node, [columns[0]]);
    if (isOperation(node, 'pop'))
      return this.gathered(table, table.shape, (column, type) => operation('pop', type, column));
    const values = this.dismantled(this.expression(node.operands[1]!), table.shape, statements);
    const pushes = columns.map((column, at) => build.evaluate(operation('push', VOID, column, values[at])));
    return build.block([...statements, ...pushes]);
  }
}

/** Gives back `code` itself where there is nothing to do. */
export function splitIntoColumns(code: Block, names: build.Names, program: Program): Block {
  const { found } = new Survey(code, program);
  return found.length > 0 ? new Splitting(found, names).block(code) : code;
}
