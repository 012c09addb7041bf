// Swift's names for Objective-C's methods (SE-0005): words that only repeat a type are left out.

import { isVerb, lowerFirstWord } from './words';
import { isPreposition, wordsOf } from '../words';

/** A type, as the words of a selector may mention it. */
export interface TypeWords {
  readonly name: string;
  /** For a collection. */
  readonly element?: string;
  readonly isFunction?: boolean;
  readonly isBoolean?: boolean;
}

export interface NamedParameter {
  readonly name: string;
  readonly words: TypeWords;
  readonly hasDefault: boolean;
}

/** An empty label is `_`. */
export interface FullName {
  readonly base: string;
  readonly labels: readonly string[];
}

export interface NamingContext {
  readonly className: string;
  readonly returnsOwnType: boolean;
  readonly propertyNames: ReadonlySet<string>;
}

type Role = 'base' | 'firstLabel' | 'label' | 'property';

const VACUOUS = /^(?:get|set|for|using|with|init|self|Protocol|Type)$/;
const TYPE_SUFFIX = /(?:Type|Ref|Mask|_t|\d+D)$/;
const TWO_WORD_PREPOSITIONS = /^(?:compatiblewith|bestmatching|accordingto|boundedby|separatedby)$/i;

/** `URL` matches the end of `NSURL`, and `Vector` the start of `Vector3`. */
function matchesWord(nameWord: string, typeWord: string): boolean {
  const [name, type] = [nameWord.toLowerCase(), typeWord.toLowerCase()];
  if (name === type || type.replace(/\d+$/, '') === name) return true;
  return type.endsWith(name) && /^[A-Z]+$/.test(typeWord.slice(0, -name.length + 1 || undefined));
}

/** How many words at the end of a name restate the type. */
function restatedCount(words: readonly string[], type: TypeWords): number {
  const typeWords = wordsOf(type.name);
  const last = words.at(-1) ?? '';
  if (/^(?:indexes|indices)$/i.test(last) && type.name.endsWith('IndexSet')) return 1;
  if (/^index$/i.test(last) && /Int(?:eger)?$/.test(type.name)) return 1;

  let count = 0;
  while (count < Math.min(words.length, typeWords.length)) {
    if (!matchesWord(words[words.length - 1 - count], typeWords[typeWords.length - 1 - count])) break;
    count++;
  }
  if (count > 0) return count;
  if (type.element && /.s$/.test(last)) {
    return restatedCount([...words.slice(0, -1), last.slice(0, -1)], { name: type.element });
  }
  const shorter = type.name.replace(TYPE_SUFFIX, '');
  return shorter && shorter !== type.name ? restatedCount(words, { name: shorter }) : 0;
}

function namesProperty(words: readonly string[], propertyNames: ReadonlySet<string>): boolean {
  const name = lowerFirstWord(words.join(''));
  return [name, `${name}s`, `${name}es`, name.replace(/y$/, 'ies')].some((form) => propertyNames.has(form));
}

function omitTrailingType(name: string, type: TypeWords, role: Role, context?: NamingContext): string {
  const words = wordsOf(name);
  const count = restatedCount(words, type);
  if (count === 0) return name;
  if (count === words.length) return role === 'firstLabel' ? '' : name;

  const [kept, omitted] = [words.slice(0, -count), words.slice(-count)];
  const before = kept[kept.length - 1];
  if (omitted.join('') === 'Error') return name;
  if (role !== 'property' && isPreposition(before)) {
    if (role === 'base' && kept.length === 1) return name;
  } else if (role !== 'property') {
    if (!isVerb(before) || (role === 'base' && context && namesProperty(omitted, context.propertyNames))) return name;
  }
  return (role === 'base' || role === 'property') && VACUOUS.test(kept.join('')) ? name : kept.join('');
}

/** How many words at the start of a name are the last words of the type's. */
export function leadingTypeCount(words: readonly string[], typeName: string): number {
  const typeWords = wordsOf(typeName);
  for (let count = Math.min(words.length, typeWords.length); count > 0; count--) {
    if (typeWords.slice(-count).every((word, index) => matchesWord(words[index], word))) return count;
  }
  return 0;
}

/** `stringByAppendingString` becomes `appendingString`. */
function omitLeadingType(name: string, typeName: string): string {
  const words = wordsOf(name);
  const rest = words.slice(leadingTypeCount(words, typeName));
  if (rest.length === words.length || rest.length < 2 || !isPreposition(rest[0])) return name;
  return lowerFirstWord(rest.slice(rest[0] === 'By' && rest[1].endsWith('ing') ? 1 : 0).join(''));
}

/** `dismissViewControllerAnimated` becomes `dismissAnimated`, in a view controller. */
function omitOwnType(name: string, className: string): string {
  const words = wordsOf(name);
  for (let end = words.length; end > 1; end--) {
    const start = end - restatedCount(words.slice(0, end), { name: className });
    if (start === end) continue;
    const shorter = [...words.slice(0, start), ...words.slice(end)].join('');
    return start > 0 && isVerb(words[start - 1]) && !VACUOUS.test(shorter) ? shorter : name;
  }
  return name;
}

/** Moves the words from the last preposition on into the first label. */
function splitBase(base: string, first: NamedParameter): [string, string] {
  const words = wordsOf(base);
  const last = words[words.length - 1];
  if (first.words.isBoolean && last === 'Animated' && words.length > 1)
    return [words.slice(0, -1).join(''), 'animated'];
  if (words[0] === 'set' || (first.name === 'sender' && first.words.name === 'Object')) return [base, ''];

  let start = words.findLastIndex(isPreposition);
  if (start <= 0 || (words[start - 1].toLowerCase() === 'plug' && words[start] === 'In')) return [base, ''];
  if (start > 1 && TWO_WORD_PREPOSITIONS.test(words[start - 1] + words[start])) start--;
  const [preposition, next] = words.slice(start);
  if (next === last && /^[XYZ]$/.test(last)) start++;

  const shorter = words.slice(0, start).join('');
  if (VACUOUS.test(shorter)) return [base, ''];
  const isTelling = /^(?:Coder|Zone)$/.test(next) || (preposition === 'With' && last.endsWith('ed'));
  const isVacuous = /^(?:With|Using)$/.test(preposition) && !isTelling && (first.hasDefault || first.words.isFunction);
  return [shorter, lowerFirstWord(words.slice(isVacuous && next ? start + 1 : start).join(''))];
}

/** For an initializer, whose first label is what followed `initWith`. */
export function pruneLabels(labels: readonly string[], parameters: readonly NamedParameter[]): string[] {
  return labels.map((label, index) =>
    lowerFirstWord(parameters[index] ? omitTrailingType(label, parameters[index].words, 'label') : label),
  );
}

export function propertyNameOf(name: string, context: NamingContext): string {
  if (!context.returnsOwnType) return lowerFirstWord(name);
  const shorter = omitLeadingType(name, context.className);
  return lowerFirstWord(omitTrailingType(shorter, { name: context.className }, 'property'));
}

/** @param pieces The selector's, one for each parameter, or a single one. */
export function methodNameOf(
  pieces: readonly string[],
  parameters: readonly NamedParameter[],
  context: NamingContext,
): FullName {
  const { className, returnsOwnType } = context;
  const whole = omitOwnType(returnsOwnType ? omitLeadingType(pieces[0], className) : pieces[0], className);
  if (parameters.length === 0) return { base: propertyNameOf(whole, context), labels: [] };

  const [first] = parameters;
  const [base, label] = splitBase(whole, first);
  const later = pruneLabels(pieces.slice(1), parameters.slice(1));
  if (!label)
    return { base: lowerFirstWord(omitTrailingType(base, first.words, 'base', context)), labels: ['', ...later] };
  const firstLabel = omitTrailingType(label, first.words, first.hasDefault ? 'label' : 'firstLabel');
  return { base: lowerFirstWord(base), labels: [firstLabel, ...later] };
}

/** The text of a `swift_name` attribute: `Outer.name(label:_:)`, perhaps after `getter:` or `setter:`. */
export interface CustomName {
  readonly accessor?: string;
  readonly owner?: string;
  readonly base: string;
  readonly labels?: readonly string[];
}

export function parseCustomName(text: string | undefined): CustomName | undefined {
  const pattern = /^(?:(getter|setter):)?(?:([\w.]+)\.)?([A-Za-z_]\w*)(?:\(((?:\w+:)*)\))?$/;
  const [, accessor, owner, base, list] = pattern.exec(text?.replace(/\s/g, '') ?? '') ?? [];
  const labels = list?.split(':').slice(0, -1);
  return base ? { accessor, owner, base, labels: labels?.map((label) => (label === '_' ? '' : label)) } : undefined;
}

/** By Cocoa's convention, the caller of such a method owns the object that it returns. */
export const namesOwnedResult = (selector: string): boolean =>
  /^_*(?:alloc|new|copy|mutableCopy)(?![a-z])/.test(selector);
