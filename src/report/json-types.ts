/** Both count from 1; the column is in UTF-16 units. */
export interface JsonPosition {
  line: number;
  column: number;
}

export interface JsonLocation {
  file: string;
  /** `end` is exclusive. */
  range: { start: JsonPosition; end: JsonPosition };
}

export interface JsonDiagnostic extends JsonLocation {
  severity: 'error' | 'warning';
  code: string;
  message: string;
  notes: (JsonLocation & { message: string })[];
  fixes: { title: string; edits: (JsonLocation & { text: string })[] }[];
}

export interface Summary {
  files: number;
  errors: number;
  warnings: number;
  bridges: number;
  bodies: number;
  /** The bodies in which no expression has an unknown type. */
  bodiesFullyTyped: number;
}

/** What `--format json` prints. */
export interface JsonReport {
  version: 1;
  diagnostics: JsonDiagnostic[];
  summary: Summary;
}
