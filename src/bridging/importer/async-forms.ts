// A method that ends in a completion handler is also imported as `async` (SE-0297).

import { capitalized, wordsOf } from '../words';
import { argumentName, parameterListOf, type ImportedMethod } from './members';
import { attributeOf } from './symbols';
import { spellingOf } from './types';
import { escaped } from './words';

const COMPLETION = /(?:With)?(?:Completion(?:Handler|Block)?|Reply(?:To)?)$/;

export interface AsyncForm {
  /** From `func` to the result. */
  readonly head: string;
  /** Waits for the form that takes a handler. */
  readonly body: string;
  /** The body of that form, for a type that has only this one. */
  readonly handlerBody: string;
}

function callOf(base: string, labels: readonly string[], values: readonly string[]): string {
  const labelled = values.map((value, index) => (labels[index] ? `${escaped(labels[index])}: ${value}` : value));
  return `self.${escaped(base)}(${labelled.join(', ')})`;
}

/** What a handler gets beside an error. */
function zeroOf(spelling: string): string {
  if (/[?!]$/.test(spelling)) return 'nil';
  if (spelling === 'Bool') return 'false';
  const isNumber = /^(U?Int\d*|Double|Float|CGFloat|TimeInterval)$/.test(spelling);
  return isNumber ? '0' : '_Native.nonNil(nil, "a value beside an error")';
}

function baseNameOf({ base }: ImportedMethod): string {
  const words = wordsOf(base.replace(COMPLETION, '').replace(/Asynchronously$/, ''));
  if (words[0] === 'get' && words.length > 1) words.splice(0, 2, words[1].toLowerCase());
  return words.join('');
}

/** A method's completion handler. In generated code its parameters are `r0`, `r1`… */
interface Handler {
  readonly isOptional: boolean;
  readonly parameters: readonly { readonly name: string; readonly spelling: string }[];
  /** The name of the parameter that tells of a failure. */
  readonly error: string | undefined;
  /** The others, as the `async` form returns them. */
  readonly results: readonly { readonly name: string; readonly type: string; readonly isUnwrapped: boolean }[];
}

function handlerOf({ source, parameters, throws, result }: ImportedMethod): Handler | undefined {
  const block = parameters.at(-1)?.type;
  const piece = capitalized(source.name.split(':').at(-2) ?? '');
  const isRefused = attributeOf(source, 'swift_async')?.arguments[0] === 'none';
  if (!block?.parameters || !COMPLETION.test(piece) || isRefused || throws || result.text !== 'Void') return undefined;

  const named = block.parameters.map((type, index) => ({ type, name: `r${index}`, spelling: spellingOf(type, false) }));
  const error = named.find(({ type }) => type.className === 'NSError' && type.nullability !== 'nonnull')?.name;
  const results = named
    .filter(({ name }) => name !== error)
    .map(({ type, name, spelling }) => {
      const isUnwrapped = error !== undefined && (type.nullability ?? 'nonnull') !== 'nonnull';
      return { name, type: isUnwrapped ? type.text : spelling, isUnwrapped };
    });
  return { isOptional: (block.nullability ?? 'nonnull') !== 'nonnull', parameters: named, error, results };
}

const tupleOf = (parts: readonly string[]): string => `(${parts.join(', ')})`;

const resultTypeOf = ({ results }: Handler): string => tupleOf(results.map(({ type }) => type));

const passedValuesOf = ({ parameters }: ImportedMethod): string[] =>
  parameters.slice(0, -1).map((_, index) => argumentName(index));

function awaitingBodyOf(method: ImportedMethod, handler: Handler): string {
  const { parameters, error, results } = handler;
  const returned = tupleOf(results.map(({ name, isUnwrapped }) => (isUnwrapped ? `${name}!` : name)));
  const resume = `continuation.resume(returning: ${returned})`;
  const finish = error ? `if let error = ${error} { continuation.resume(throwing: error) } else { ${resume} }` : resume;
  const closure = `{ ${tupleOf(parameters.map(({ name }) => name))} in ${finish} }`;
  const call = callOf(method.base, method.labels, [...passedValuesOf(method), closure]);
  const wait = error ? 'try await withCheckedThrowingContinuation' : 'await withCheckedContinuation';
  const continuation = `CheckedContinuation<${resultTypeOf(handler)}, ${error ? 'any Swift.Error' : 'Never'}>`;
  return `${wait} { (continuation: ${continuation}) in ${call} }`;
}

function handlerBodyOf(method: ImportedMethod, { isOptional, parameters, error, results }: Handler): string {
  const passed = passedValuesOf(method);
  const complete = argumentName(passed.length) + (isOptional ? '?' : '');
  const call = `${error ? 'try ' : ''}await ${callOf(baseNameOf(method), method.labels, passed)}`;
  const success = tupleOf(parameters.map(({ name }) => (name === error ? 'nil' : name)));
  const failure = tupleOf(parameters.map(({ name, spelling }) => (name === error ? 'error' : zeroOf(spelling))));
  const succeed = `let ${tupleOf(results.map(({ name }) => name))} = ${call}; ${complete}${success}`;
  return `_Native.startTask { ${error ? `do { ${succeed} } catch { ${complete}${failure} }` : succeed} }`;
}

export function asyncFormOf(method: ImportedMethod): AsyncForm | undefined {
  const handler = handlerOf(method);
  if (!handler) return undefined;
  const list = parameterListOf(method.labels.slice(0, -1), method.parameters);
  const effects = handler.error ? 'async throws' : 'async';
  return {
    head: `func ${escaped(baseNameOf(method))}${list} ${effects} -> ${resultTypeOf(handler)}`,
    body: awaitingBodyOf(method, handler),
    handlerBody: handlerBodyOf(method, handler),
  };
}
