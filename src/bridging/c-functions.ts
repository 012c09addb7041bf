// Global functions that `@_cdecl` exports under a C name.

import { attributeOf, signatureOf, type Declaration } from '../checker';
import type { CFunction } from './model';
import { isObstacle, type Obstacle } from './obstacles';
import { callableSignatureOf } from './signatures';

/** Absent where the declaration is not marked. */
export function cFunctionOf(declaration: Declaration): CFunction | Obstacle | undefined {
  const name = attributeOf(declaration, '_cdecl')?.argumentText?.replace(/[\s"]/g, '');
  if (!name || declaration.kind !== 'function') return undefined;
  if (!/^[\p{L}_$][\p{L}\p{N}_$]*$/u.test(name))
    return { reason: 'its C name is no identifier', advice: 'use letters, digits and underscores' };
  const { thrown, isAsync } = signatureOf(declaration);
  if (thrown || isAsync) {
    return { reason: 'a C function neither throws nor is async', advice: 'return a status, or take a callback' };
  }
  const signature = callableSignatureOf(declaration, name);
  return isObstacle(signature) ? signature : { declaration, name, ...signature };
}
