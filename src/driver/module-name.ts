import { LIBRARY_MODULES } from './library';

export const DEFAULT_MODULE_NAME = 'main';

/** A module's name becomes part of file names and C symbols. */
export const IDENTIFIER = /^[A-Za-z_][A-Za-z0-9_]*$/;

export const IDENTIFIER_RULE = 'must be an identifier of ASCII letters, digits and underscores';

/** Why a module cannot be called `name`, as the end of a sentence. */
export function moduleNameProblem(name: string): string | undefined {
  if (!IDENTIFIER.test(name)) return IDENTIFIER_RULE;
  return LIBRARY_MODULES.some((library) => library === name) ? 'belongs to the standard library' : undefined;
}
