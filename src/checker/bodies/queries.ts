import type { Binding, Callable, EnumCase, File, Subscript } from '../model/declarations';
import type { OpaqueType, Type } from '../model/types';
import type { Body } from '../typed';
import { UNKNOWN } from '../types/build';

// Inference is about to replace these.
export const inferredTypeOf: (binding: Binding) => Type = () => UNKNOWN;
export const bodyOf: (callable: Callable) => Body | undefined = () => undefined;
export const initialValueOf: (binding: Binding) => Body | undefined = () => undefined;
export const underlyingTypeOf: (opaque: OpaqueType) => Type = () => UNKNOWN;
export const scriptOf = (file: File): Body => ({
  file,
  environment: { requirements: [] },
  parameters: [],
  statements: [],
});
export const defaultArgumentOf: (owner: Callable | Subscript | EnumCase, index: number) => Body = ({ file }) =>
  scriptOf(file);
