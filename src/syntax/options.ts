export const LANGUAGE_FEATURES = ['exact-casts', 'bridge-declarations', 'non-bridging-casts'] as const;

export type LanguageFeature = (typeof LANGUAGE_FEATURES)[number];

/** What `#if` and the optional syntax depend on. */
export interface LanguageOptions {
  readonly os: string;
  readonly defines: ReadonlySet<string>;
  readonly features: ReadonlySet<LanguageFeature>;
}

export const DEFAULT_LANGUAGE_OPTIONS: LanguageOptions = { os: 'iOS', defines: new Set(), features: new Set() };
