// The classes of structs and classes, and the unions and objects of enums.

import { parameterNamed, type NominalType } from '../../ir/types';
import type { TypeUnit } from '../../ir/units';
import { hasCompanion, printCaseLiteral } from './expressions';
import { printMethod } from './functions';
import { printStaticAccessors } from './globals';
import { hasPayloads, payloadKey } from './members';
import { printCopy } from './operations';
import type { Scope } from './scope';
import { angled, annotation, braced, documented, indent, primary, quoted, typeList, typeOnly } from './text';
import { asserted, isSelfDescribing, printType } from './types';

/** A scope in which the type's parameters have their names. */
export function scopeOfType(outer: Scope, unit: TypeUnit): { scope: Scope; types: string[] } {
  const scope = outer.block();
  return { scope, types: unit.typeParameters.map((name) => scope.declareType(parameterNamed(name))) };
}

function printMembers(outer: Scope, inner: Scope, unit: TypeUnit): string[] {
  const { members, linked } = outer.output;
  const statics = [...linked.globals.values()].filter(
    (global) => global.owner === unit.id && global.isPublic && outer.output.isUsers(unit),
  );
  return [
    ...statics.flatMap((global) => printStaticAccessors(outer, global, unit.kind === 'enum' ? '' : 'static ')),
    ...members
      .functionsOf(unit.id)
      .map((method) => printMethod(members.placementOf(method)!.isStatic ? outer : inner, method)),
  ];
}

function printStructBasics(scope: Scope, unit: TypeUnit, self: string): string[] {
  const fields = unit.fields.map(({ name, type, isMutable }) => ({
    name: scope.output.members.fieldName(unit, name),
    type,
    isMutable,
  }));
  const inner = scope.block();
  const names = fields.map(({ name }) => inner.freshName(name));
  const parameters = fields.map(({ type }, index) => names[index] + annotation(printType(scope, type)));
  const basics =
    fields.length === 0
      ? []
      : [
          `constructor(${parameters.join(', ')}) ${braced(fields.map(({ name }, index) => `this.${name} = ${names[index]};`))}`,
        ];
  if (isSelfDescribing(unit) && scope.output.linked.descriptors.has(unit.id)) {
    basics.push(
      `get $type()${annotation(scope.runtimeType('Type'))} ${braced([`return ${scope.declaration(unit)};`])}`,
    );
  }
  if (unit.layout !== 'struct') return basics;
  // What a `let` holds never changes in place, so the copies can share it.
  const copies = fields.map(({ name, type, isMutable }) =>
    isMutable ? printCopy(scope, type, primary(`this.${name}`)).text : `this.${name}`,
  );
  return [...basics, `$copy()${annotation(self)} ${braced([`return new ${self}(${copies.join(', ')});`])}`];
}

function printSuperclass(scope: Scope, unit: TypeUnit, superclass: NominalType): string {
  const { members } = scope.output;
  const name = scope.reference(scope.program.type(superclass.id));
  const typeArguments = typeOnly(printType(scope, superclass).slice(name.length));
  const isGeneric = scope.program.lineageOf(superclass.id).some(({ typeParameters }) => typeParameters.length > 0);
  const overriding = members
    .functionsOf(unit.id)
    .filter(({ id, slot, receiver }) => receiver === 'metatype' && slot && slot !== id);
  if (!isGeneric || overriding.length === 0) return name + typeArguments;
  // TypeScript's static members cannot mention their class's type parameters, so an override may be less generic.
  const hidden = overriding.map((method) => quoted(members.functionName(method))).join(' | ');
  const types = superclass.arguments.map((_, index) => `T${index}`);
  const construction = `new ${angled(types)}(type: ${scope.runtimeType('Type')}) => ${name}${angled(types)}`;
  return `(${asserted(primary(name), `Omit<typeof ${name}, ${hidden}> & (${construction})`).text})${typeArguments}`;
}

function printClass(outer: Scope, unit: TypeUnit, exported: string): string {
  const { scope, types } = scopeOfType(outer, unit);
  const self = outer.output.nameOf(unit) + typeList(types);
  // With `declare`, a field starts with its real value, which lets engines keep numbers unboxed.
  const fields = unit.fields.map(({ name, type, documentation }) =>
    documented(documentation, `declare ${outer.output.members.fieldName(unit, name)}: ${printType(scope, type)};`),
  );
  let basics: string[] = [];
  if (unit.kind === 'struct') basics = printStructBasics(scope, unit, self);
  else if (!unit.superclass) {
    const descriptor = scope.runtimeType('Type');
    fields.unshift(`declare readonly $type: ${descriptor};`);
    basics = [`constructor(type${annotation(descriptor)}) ${braced(['this.$type = type;'])}`];
  }
  const heritage = unit.superclass ? ` extends ${printSuperclass(scope, unit, unit.superclass as NominalType)}` : '';
  const parts = [typeOnly(fields.join('\n')), ...basics, ...printMembers(outer, scope, unit)].filter((part) => part);
  return `${exported}class ${self}${heritage} ${braced(parts.length > 0 ? [parts.join('\n\n')] : [])}`;
}

function printEnum(outer: Scope, unit: TypeUnit, exported: string): string {
  const { scope, types } = scopeOfType(outer, unit);
  const name = outer.output.nameOf(unit);
  const self = `${name}${angled(types)}`;
  const variants = unit.cases.map((each) => {
    const parts = each.payload.map(
      ({ type }, index) => `; readonly ${payloadKey(unit, each.name, index)}: ${printType(scope, type)}`,
    );
    return `\n  | { readonly kind: ${quoted(each.name)}${parts.join('')} }`;
  });
  const union = hasPayloads(unit)
    ? variants.join('')
    : ` ${unit.cases.map((each) => quoted(each.name)).join(' | ') || 'never'}`;
  const alias = typeOnly(`${exported}type ${self} =${union};`);
  if (!hasCompanion(outer, unit)) return alias;
  const cases = unit.cases.map((each) => {
    const inner = scope.block();
    const names = each.payload.map(({ label }) => inner.freshName(label ?? 'value'));
    const parameters = each.payload.map(({ type }, index) => names[index] + annotation(printType(scope, type)));
    const literal = printCaseLiteral(unit, each.name, names);
    const value =
      names.length > 0
        ? `${typeList(types)}(${parameters.join(', ')})${annotation(self)} => (${literal})`
        : asserted(primary(literal), name + angled(types.map(() => 'never'))).text;
    return documented(each.documentation, `${outer.output.members.caseName(unit, each.name)}: ${value},`);
  });
  const parts = [cases.join('\n'), ...printMembers(outer, scope, unit).map((member) => `${member},`)].filter(
    (part) => part,
  );
  return parts.length === 0 ? alias : `${alias}\n\n${exported}const ${name} = {\n${indent(parts.join('\n\n'))}\n};`;
}

export function printNominal(scope: Scope, unit: TypeUnit, exported: string): string {
  const text = unit.kind === 'enum' ? printEnum(scope, unit, exported) : printClass(scope, unit, exported);
  return documented(unit.documentation, scope.mark(unit.at) + text);
}
