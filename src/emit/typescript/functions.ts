import { trap } from '../../ir/build';
import type { Block, Closure, Variable } from '../../ir/nodes';
import { assignedVariablesOf } from '../../ir/passes/effects';
import { exits } from '../../ir/traverse';
import { contentOf, isVoid, parameterNamed } from '../../ir/types';
import type { FunctionUnit, Parameter } from '../../ir/units';
import { printAs } from './expressions';
import { associatedTypesOf, hasConstrainedReceiver, type Placement } from './members';
import type { Scope } from './scope';
import { printBlock } from './statements';
import { annotation, braced, documented, Precedence, typeList, typeOnly, type Code } from './text';
import { printDescriptor, printResult, printType } from './types';

/** Swift has checked that every path returns, in ways that TypeScript may not follow. */
function printBody(scope: Scope, body: Block): string[] {
  return printBlock(
    scope,
    isVoid(scope.frame.result) || exits(body) ? body : [...body, trap('a function ended without a value')],
  );
}

const printParameter = (scope: Scope, parameter: Variable): string =>
  scope.declare(parameter) + annotation(printType(scope, parameter.type));
const printDescriptorParameter = (scope: Scope, name: string): string =>
  scope.typeName(parameterNamed(name)) + annotation(scope.runtimeType('Type'));

/** The function that gives a global its value. */
export function printInitializer(outer: Scope, body: Block, result: FunctionUnit['result']): string {
  const type = { kind: 'function', parameters: [], result } as const;
  return printClosure(outer.function({ result, assigned: assignedVariablesOf(body) }), {
    kind: 'closure',
    type,
    parameters: [],
    operands: [],
    blocks: [body],
  }).text;
}

export function printClosure(outer: Scope, { type, typeParameters = [], parameters, blocks: [body] }: Closure): Code {
  const scope = outer.function({ result: type.result, assigned: outer.frame.assigned, at: outer.frame.at });
  const types = typeList(typeParameters.map((name) => scope.declareType(parameterNamed(name))));
  const list = [
    ...typeParameters.map((name) => printDescriptorParameter(scope, name)),
    ...parameters.map((parameter) => printParameter(scope, parameter)),
  ];
  const result = printType(scope, type.result);
  const head = `${type.isAsync ? 'async ' : ''}${types}(${list.join(', ')})${annotation(printResult(result, type.isAsync))} =>`;
  const value = body.length === 1 && body[0].kind === 'return' ? body[0].operands[0] : undefined;
  if (!value) return { text: `${head} ${braced(printBody(scope, body))}`, precedence: Precedence.arrow };
  const { text } = printAs(scope, value, result);
  return {
    text: `${head} ${scope.mark(body[0].at)}${/^(\0\d+\0)*\{/.test(text) ? `(${text})` : text}`,
    precedence: Precedence.arrow,
  };
}

/** A class's member reads the descriptors of its class's generic arguments from its receiver. */
function printImpliedDescriptors(scope: Scope, unit: FunctionUnit): string[] {
  const { linked } = scope.output;
  const { needs } = linked.functions.get(unit.id)!;
  return unit.typeParameters.slice(0, linked.impliedCountOf(unit)).flatMap((name, index) => {
    if (!needs.has(name)) return [];
    const type = `${scope.variable(unit.parameters[0].id)}${unit.receiver === 'value' ? '.$type' : ''}`;
    const declaration = scope.declaration(scope.program.type(unit.owner!));
    return `const ${scope.typeName(parameterNamed(name))} = ${scope.runtime('genericArgument')}(${type}, ${declaration}, ${index});`;
  });
}

interface Head {
  /** How many of the type parameters the enclosing class or table has declared. */
  readonly outerCount: number;
  readonly passed: readonly number[];
  readonly placement?: Placement;
}

function printParameters(scope: Scope, unit: FunctionUnit, { placement }: Head): string[] {
  const withDefault = (parameter: Parameter): string => {
    const { defaultValue, type } = parameter;
    return `${printParameter(scope, parameter)}${defaultValue ? ` = ${printAs(scope, defaultValue, printType(scope, type)).text}` : ''}`;
  };
  const [self, ...rest] = unit.parameters;
  if (placement && !placement.isStatic) {
    scope.declare(self, 'this');
    return rest.map(withDefault);
  }
  if (!placement || unit.receiver !== 'metatype') return unit.parameters.map(withDefault);
  // The class comes last, so that a caller who names the class itself can leave it out.
  const declared =
    placement.owner.typeParameters.length > 0 ? '' : ` = ${printDescriptor(scope, contentOf(self.type))}`;
  return [...rest.map(withDefault), `${printParameter(scope, self)}${declared}`];
}

/** From the type parameters to the end of the body. */
function printCallable(outer: Scope, unit: FunctionUnit, head: Head): string {
  const { placement, outerCount, passed } = head;
  const scope = outer.function({
    result: unit.result,
    isSetter: placement?.form === 'set',
    assigned: assignedVariablesOf(unit.body ?? []),
    at: unit.at,
  });
  const types = [...unit.typeParameters.slice(outerCount).map(parameterNamed), ...associatedTypesOf(unit)].map((type) =>
    scope.declareType(type),
  );
  const isConstrained = placement && !placement.isStatic && hasConstrainedReceiver(unit);
  const receiver = isConstrained ? `this: ${printType(scope, unit.parameters[0].type)}` : '';
  const parameters = [
    ...passed.map((index) => printDescriptorParameter(scope, unit.typeParameters[index])),
    ...printParameters(scope, unit, head),
  ];
  const result = placement?.form === 'set' ? '' : annotation(printResult(printType(scope, unit.result), unit.isAsync));
  const leading = typeOnly(receiver && parameters.length > 0 ? `${receiver}, ` : receiver);
  const signature = `${typeList(types)}(${leading}${parameters.join(', ')})${result}`;
  return unit.body
    ? `${signature} ${braced([...printImpliedDescriptors(scope, unit), ...printBody(scope, unit.body)])}`
    : `${signature};`;
}

const asynchrony = (unit: FunctionUnit): string => (unit.isAsync ? 'async ' : '');

export function printFunction(scope: Scope, unit: FunctionUnit, exported: string): string {
  const name = scope.output.nameOf(unit);
  const callable = printCallable(scope, unit, { outerCount: 0, passed: scope.output.linked.passedParametersOf(unit) });
  return documented(
    unit.documentation,
    `${scope.mark(unit.at)}${exported}${asynchrony(unit)}function ${name}${callable}`,
  );
}

/** @param scope The class's, for an instance member. */
export function printMethod(scope: Scope, unit: FunctionUnit): string {
  const { members, linked } = scope.output;
  const placement = members.placementOf(unit)!;
  const { owner, isStatic, form } = placement;
  const callable = printCallable(scope, unit, {
    outerCount: isStatic ? 0 : owner.typeParameters.length,
    passed: linked.passedParametersOf(unit),
    placement,
  });
  const modifiers = `${isStatic && owner.kind !== 'enum' ? 'static ' : ''}${asynchrony(unit)}${form === 'method' ? '' : `${form} `}`;
  return documented(
    form === 'set' ? undefined : unit.documentation,
    `${scope.mark(unit.at)}${modifiers}${members.functionName(unit)}${callable}`,
  );
}

export function printRequirement(scope: Scope, unit: FunctionUnit): string {
  const callable = printCallable(scope, unit, { outerCount: 0, passed: scope.output.linked.passedParametersOf(unit) });
  return documented(unit.documentation, `${scope.output.requirementKeyOf(unit)}${callable}`);
}

/** @param outerCount How many of the witness's type parameters the table's scope has declared. */
export function printWitness(
  scope: Scope,
  requirement: FunctionUnit,
  witness: FunctionUnit,
  outerCount: number,
): string {
  const passed = witness.typeParameters.flatMap((_, index) => (index >= outerCount ? [index] : []));
  return `${asynchrony(witness)}${scope.output.requirementKeyOf(requirement)}${printCallable(scope, witness, { outerCount, passed })}`;
}
