// `<Module>-Swift.m`: the classes and categories, whose methods only call the thunks.

import { spellMethod, spellProtocols, type ObjCMethod, type ObjCType } from '../../bridging';
import { libraryNameOf } from '../../checker';
import type { Implementation } from './classes';
import { STRUCTS } from './codecs';
import { braced, valueName } from './crossings';

/** Swift has checked all this already, by its own rules. */
const SILENCED_WARNINGS = [
  'deprecated-declarations',
  'incomplete-implementation',
  'mismatched-parameter-types',
  'mismatched-return-types',
  'nullability',
  'nullability-completeness',
  'objc-designated-initializers',
  'objc-missing-super-calls',
  'objc-property-implementation',
  'objc-protocol-method-implementation',
  'objc-protocol-property-synthesis',
  'protocol',
  'unused-parameter',
];

export function convertStruct(type: ObjCType, value: string, direction: 'toThunk' | 'toFoundation'): string {
  const twin = type.kind === 'struct' && STRUCTS[libraryNameOf(type.swift) ?? '']?.cType;
  if (!twin) return value;
  const names = [libraryNameOf(type.swift), twin];
  return `SWIFTBRIDGE_CAST(${(direction === 'toThunk' ? names : names.toReversed()).join(', ')}, ${value})`;
}

/** The same machine type, without names that only the header would declare. */
function erased(type: ObjCType): ObjCType {
  switch (type.kind) {
    case 'enum':
      return type.raw;
    case 'object':
      return { ...type, className: undefined, protocols: [], arguments: [] };
    case 'class':
      return { ...type, className: undefined, protocols: [] };
    case 'block':
      return { ...type, parameters: type.parameters.map(erased), result: erased(type.result) };
    default:
      return type;
  }
}

function headOf(method: ObjCMethod, isDeclared: boolean): string {
  const parameters = method.parameters.map((parameter) => ({ ...parameter, type: erased(parameter.type) }));
  const spelled = isDeclared ? method : { ...method, parameters, result: erased(method.result) };
  return spellMethod(
    spelled,
    parameters.map((_, index) => valueName(index)),
  );
}

function methodLines(method: ObjCMethod, thunk: string, isDeclared: boolean): string[] {
  const values = method.parameters.map(({ type }, index) =>
    type.kind === 'block' || type.kind === 'errorPointer'
      ? `(void *)${valueName(index)}`
      : convertStruct(type, valueName(index), 'toThunk'),
  );
  const call = convertStruct(method.result, `${thunk}(${['self', ...values].join(', ')})`, 'toFoundation');
  return braced(headOf(method, isDeclared), [method.result.kind === 'void' ? `${call};` : `return ${call};`], '  ');
}

export function implementationLines(
  implementation: Implementation,
  moduleName: string,
  thunks: ReadonlyMap<ObjCMethod, string>,
): string[] {
  const { name, own, superclass, addedProtocols, nominal } = implementation;
  const isInHeader = own?.isInHeader ?? true;
  const methods = [...thunks].flatMap(([method, thunk]) => methodLines(method, thunk, isInHeader && method.isInHeader));
  const category = `${name} (${moduleName}Swift)`;
  const categoryLines = (body: readonly string[]): string[] => [
    `@interface ${category}${spellProtocols(addedProtocols)}`,
    '@end',
    `@implementation ${category}`,
    ...body,
    '@end',
  ];
  if (!own) return categoryLines(methods);

  const refusals = own.members.flatMap((member) => {
    if (member.kind !== 'unavailableInitializer') return [];
    const text = `Use of unimplemented initializer '${member.inherited.selector}' for class '${moduleName}.${nominal.name}'`;
    return braced(headOf(member.inherited, isInHeader), [`swiftbridge_fail("${text}");`], '  ');
  });
  const superclassName = typeof superclass === 'string' ? superclass : superclass?.name;
  return [
    ...(isInHeader ? [] : [`@interface ${name} : ${superclassName}${spellProtocols(own.protocols)}`, '@end']),
    `@implementation ${name}`,
    ...(typeof superclass === 'string'
      ? ['LIFETIME', 'OBSERVING'].map((macro) => `SWIFTBRIDGE_${macro}(&${moduleName}_module)`)
      : []),
    ...refusals,
    ...methods,
    '@end',
    ...(addedProtocols.length > 0 ? categoryLines([]) : []),
  ];
}

export function implementationPrologue(moduleName: string, headers: readonly string[]): string[] {
  return [
    ...[...headers, `${moduleName}-Swift.h`, `${moduleName}-thunks.h`].map((header) => `#import "${header}"`),
    '',
    ...SILENCED_WARNINGS.map((name) => `#pragma clang diagnostic ignored "-W${name}"`),
  ];
}
