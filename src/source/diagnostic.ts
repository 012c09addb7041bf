import type { Location } from './file';

export type Severity = 'error' | 'warning';

export interface Note {
  readonly location: Location;
  readonly message: string;
}

export interface Edit {
  readonly location: Location;
  readonly text: string;
}

export interface Fix {
  readonly title: string;
  readonly edits: readonly Edit[];
  /** It keeps the program's meaning, and no other fix competes with it, so it may be applied unasked. */
  readonly isSafe?: boolean;
}

export interface Diagnostic {
  readonly severity: Severity;
  readonly code: string;
  readonly message: string;
  readonly location: Location;
  readonly notes?: readonly Note[];
  readonly fixes?: readonly Fix[];
  /**
   * It stops a build, but swiftc might accept the code: the verdict rests on something that we see only in part.
   * `check` shows it only under `--strict`.
   */
  readonly isUncertain?: boolean;
  /** It says only that we ran out of stack. With more, the answer may be another. */
  readonly needsMoreStack?: boolean;
}

/** Valid Swift, as far as we can tell, that we cannot compile. `construct` names it: "a deinitializer". */
export function unsupported(location: Location, construct: string): Diagnostic {
  return {
    severity: 'error',
    code: 'unsupported',
    message: `${construct} is not supported`,
    location,
    isUncertain: true,
  };
}
