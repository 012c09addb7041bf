import type { Conformance, Program } from '../model/declarations';
import type { Type } from '../model/types';
import { findLibraryType } from '../modules';
import { UNKNOWN } from '../types/build';
import { conformanceOf } from './declared';
import { associatedTypesOf } from './protocols';
import { associatedTypeOf } from './type-witnesses';

/** The conformance by which a value type bridges, in either spelling. */
export function bridgeConformanceOf(type: Type, program: Program): Conformance | undefined {
  if (type.kind !== 'nominal') return undefined;
  const { declaration } = type;
  const conformanceTo = (name: string): Conformance | undefined => {
    const protocol = findLibraryType(program, name);
    return protocol && conformanceOf(declaration, protocol);
  };
  return conformanceTo('ObjectiveCBridgeable') ?? conformanceTo('_ObjectiveCBridgeable');
}

/** The class that values of `type` bridge to. */
export function bridgedClassOf(type: Type, program: Program): Type | undefined {
  const conformance = bridgeConformanceOf(type, program);
  if (!conformance || type.kind !== 'nominal') return undefined;
  const associated = associatedTypesOf(conformance.protocol).find(({ name }) => name.endsWith('ObjectiveCType'));
  return (associated && associatedTypeOf(type, associated)) ?? UNKNOWN;
}
