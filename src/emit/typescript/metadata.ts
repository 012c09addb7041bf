// What the runtime is told about types, protocols and conformances.

import { parameterNamed, type Type } from '../../ir/types';
import type { Condition, ConformanceUnit, ProtocolUnit, TypeUnit } from '../../ir/units';
import { printRequirement, printWitness } from './functions';
import { payloadKey } from './members';
import { scopeOfType } from './nominals';
import type { Scope } from './scope';
import { annotation, braced, documented, indent, quoted, typeList, typeOnly } from './text';
import { isSelfDescribing, printDescriptor } from './types';

const printArray = (items: readonly string[]): string =>
  items.length > 1 ? `[\n${indent(items.join(',\n'))},\n]` : `[${items.join('')}]`;

export function printDefinition(outer: Scope, unit: TypeUnit, exported: string): string {
  const { scope, types } = scopeOfType(outer, unit);
  const field = (label: string | undefined, key: string, type: Type): string =>
    `{ ${label ? `label: ${quoted(label)}, ` : ''}key: ${quoted(key)}, type: ${printDescriptor(scope, type)}${type.kind === 'weak' ? ', isWeak: true' : ''} }`;
  const fields = unit.fields
    .filter(({ label }) => label)
    .map(({ label, name, type }) => field(label, scope.output.members.fieldName(unit, name), type));
  const cases = unit.cases.map(({ name, payload }) => {
    const parts = payload.map(({ label, type }, index) => field(label, payloadKey(unit, name, index), type));
    return `{ name: ${quoted(name)}, payload: [${parts.join(', ')}] }`;
  });
  const lazily = (text: string): string => `(${types.join(', ')}) => ${text}`;
  const entries = [
    `kind: ${quoted(unit.kind)}`,
    `module: ${quoted(unit.module)}`,
    `name: ${quoted(unit.name)}`,
    unit.arities.slice(0, -1).some((arity) => arity > 0) && `arities: [${unit.arities.join(', ')}]`,
    isSelfDescribing(unit) && 'isSelfDescribing: true',
    unit.kind === 'class' && `implementation: () => ${scope.reference(unit)}`,
    unit.superclass && `superclass: ${lazily(printDescriptor(scope, unit.superclass))}`,
    fields.length > 0 && `fields: ${lazily(printArray(fields))}`,
    cases.length > 0 && `cases: ${lazily(printArray(cases))}`,
  ].filter((entry) => entry);
  const [define, type] = types.length > 0 ? ['defineGeneric', 'Declaration'] : ['defineType', 'NominalType'];
  const definition = entries.length > 3 ? braced(entries.map((entry) => `${entry},`)) : `{ ${entries.join(', ')} }`;
  return `${exported}const ${scope.output.descriptorNameOf(unit)}${annotation(scope.runtimeType(type))} = /* @__PURE__ */ ${scope.runtime(define)}(${definition});`;
}

/** The interface is that of the protocol's witness tables, as far as they are used. */
export function printProtocol(scope: Scope, unit: ProtocolUnit, exported: string): string {
  const name = scope.output.nameOf(unit);
  const requirements = [...scope.output.linked.protocols.get(unit.id)!.requirements].map((id) =>
    printRequirement(scope, scope.program.function(id)),
  );
  const values = [quoted(unit.module), quoted(unit.name), ...(unit.isClassBound ? ['true'] : [])];
  const constant = `${exported}const ${name} = /* @__PURE__ */ ${scope.runtime('defineProtocol')}${typeList(requirements.length > 0 ? [name] : [])}(${values.join(', ')});`;
  const table = requirements.length > 0 ? `${exported}interface ${name} ${braced(requirements)}\n` : '';
  return documented(unit.documentation, typeOnly(table) + constant);
}

function printCondition(scope: Scope, condition: Condition): string {
  const subject = printDescriptor(scope, condition.subject);
  if (condition.kind === 'conformance')
    return `${scope.runtime('conforms')}(${subject}, ${scope.reference(scope.program.unit(condition.protocol))})`;
  const other = printDescriptor(scope, condition.other);
  return condition.kind === 'sameType'
    ? `${subject} === ${other}`
    : `${scope.runtime('isSubclass')}(${subject}, ${other})`;
}

export function printConformance(outer: Scope, unit: ConformanceUnit): string {
  const { linked } = outer.output;
  const owner = outer.program.type(unit.type);
  const scope = outer.block();
  const types = ['Self', ...owner.typeParameters].map((name) => scope.declareType(parameterNamed(name)));
  const { requirements, associatedTypes } = linked.protocols.get(unit.protocol)!;
  const entries = [
    ...[...associatedTypes].flatMap((name) =>
      unit.associatedTypes[name] ? `${name}: () => ${printDescriptor(scope, unit.associatedTypes[name])},` : [],
    ),
    ...[...requirements].flatMap((id) => {
      const witness = linked.functions.get(unit.witnesses[id])?.unit;
      return witness ? `${printWitness(scope, scope.program.function(id), witness, types.length)},` : [];
    }),
  ];
  const conditions = unit.conditions.map((condition) => printCondition(scope, condition));
  const table =
    conditions.length > 0 ? `${conditions.join(' && ')} ? ${braced(entries)} : undefined` : `(${braced(entries)})`;
  const isGeneric = types.length > 1 || new RegExp(`\\b${types[0]}\\b`).test(table);
  const head = isGeneric
    ? `${typeList(types)}(${types.map((name) => name + annotation(scope.runtimeType('Type'))).join(', ')})`
    : '()';
  return `${scope.runtime('conform')}(${scope.declaration(owner)}, ${scope.reference(scope.program.unit(unit.protocol))}, ${head} => ${table});`;
}
