// The snapshot's format. It holds no paths or positions, so moving code does not change it.

import * as v from 'valibot';

export const SNAPSHOT_VERSION = 1;

const SymbolSchema = v.object({
  /** `-initWithCents:`, `+shared`, or the name of a type or an enum's case. */
  name: v.string(),
  /** All that a caller depends on besides the name: types and nullability, or a case's value. */
  signature: v.string(),
  /** In a protocol, adopters must implement it. */
  isRequired: v.optional(v.boolean()),
  /** A class outside the module declares it too. */
  isOverride: v.optional(v.boolean()),
});

const ExposedSchema = v.object({
  /** What the header says. */
  header: v.string(),
  /** `class KTMoney`, `protocol KTSink` or `enum KTUnit`: the type itself, or the one that has this member. Else `function`. */
  container: v.string(),
  symbols: v.array(SymbolSchema),
  superclass: v.optional(v.string()),
  protocols: v.optional(v.array(v.string())),
  /** The inherited initializers that the class takes away. */
  unavailable: v.optional(v.array(v.string())),
});

const HiddenSchema = v.object({
  reason: v.string(),
  advice: v.string(),
  /** The type in its signature that is at fault. */
  blocker: v.optional(v.string()),
});

const EntrySchema = v.object({
  /** The Swift name: `Money`, `Money.init(cents:)`. */
  name: v.string(),
  kind: v.picklist(['type', 'member']),
  /** The class that the type bridges to. */
  bridge: v.optional(v.string()),
  exposed: v.optional(ExposedSchema),
  hidden: v.optional(HiddenSchema),
});

export const SnapshotSchema = v.object({
  version: v.literal(SNAPSHOT_VERSION),
  module: v.string(),
  /** Every public declaration, by name. */
  declarations: v.array(EntrySchema),
});

export type Snapshot = v.InferOutput<typeof SnapshotSchema>;
export type Entry = v.InferOutput<typeof EntrySchema>;
export type Exposed = v.InferOutput<typeof ExposedSchema>;
export type Hidden = v.InferOutput<typeof HiddenSchema>;
export type ApiSymbol = v.InferOutput<typeof SymbolSchema>;
