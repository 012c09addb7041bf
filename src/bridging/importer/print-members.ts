import { asyncFormOf } from './async-forms';
import {
  argumentName,
  parameterListOf,
  type ImportedMember,
  type ImportedMethod,
  type ImportedProperty,
} from './members';
import { namesOwnedResult } from './method-names';
import { attributeOf } from './symbols';
import { spellingOf } from './types';
import { escaped } from './words';

import type { ImportedCall, SwiftWriter } from './writer';

export interface Placement {
  readonly host: 'class' | 'extension' | 'protocol';
  readonly isOverride?: boolean;
  readonly isDesignated?: boolean;
}

function modifiersOf({ source }: ImportedMember, { host, isOverride }: Placement): string {
  const words = {
    class: ['open', isOverride && 'override', source.isClassMember && 'class'],
    extension: ['public', source.isClassMember && 'static'],
    protocol: [source.isOptional && 'optional', source.isClassMember && 'static'],
  }[host];
  return words.filter(Boolean).join(' ');
}

function ownsResult({ source }: ImportedMember, selector: string): boolean {
  if (attributeOf(source, 'ns_returns_not_retained')) return false;
  return namesOwnedResult(selector) || attributeOf(source, 'ns_returns_retained') !== undefined;
}

function callOf(method: ImportedMethod, kind: ImportedCall['kind']): Omit<ImportedCall, 'stub'> {
  const { source } = method;
  return {
    kind,
    symbol: source.name,
    ownsResult: method.kind === 'initializer' || ownsResult(method, source.name),
    failsByErrorAlone: attributeOf(source, 'swift_error')?.arguments[0] === 'nonnull_error',
  };
}

const argumentsOf = ({ parameters }: ImportedMethod): string =>
  parameters.map((_, index) => argumentName(index)).join(', ');

function printInitializer(out: SwiftWriter, method: ImportedMethod, placement: Placement): void {
  const { source, result, throws } = method;
  const mark =
    source.name === 'init' ? '' : { nonnull: '', nullable: '?', unspecified: '!' }[result.nullability ?? 'nonnull'];
  const head = `init${mark}${parameterListOf(method.labels, method.parameters)}${throws ? ' throws' : ''}`;
  if (placement.host === 'protocol') return out.line(source.location, `@objc(${source.name}) ${head}`);

  const kind = method.kind === 'factory' ? 'factory' : placement.isDesignated ? 'designated' : 'convenience';
  const { attribute, stub } = out.call(callOf(method, kind));
  const failure = mark ? 'return nil' : `fatalError("${source.name} returned nil")`;
  const attempt = throws ? 'try ' : '';
  const call = `${stub}(${argumentsOf(method)})`;
  const body = placement.isDesignated
    ? `super.init(_unpaired: ()); guard ${attempt}${call} else { ${failure} }`
    : `guard let object = ${attempt}Self.${call} else { ${failure} }; self.init(_replacedBy: object)`;
  const modifiers = `public${placement.isOverride ? ' override' : ''}${placement.isDesignated ? '' : ' convenience'}`;
  out.line(source.location, `${attribute} @objc(${source.name}) ${modifiers} ${head} { ${body} }`);
}

function headOf({ base, labels, parameters, result, throws }: ImportedMethod): string {
  const returns = result.text === 'Void' ? '' : ` -> ${spellingOf(result)}`;
  return `func ${escaped(base)}${parameterListOf(labels, parameters)}${throws ? ' throws' : ''}${returns}`;
}

function printMethod(out: SwiftWriter, method: ImportedMethod, placement: Placement): void {
  const { source, throws } = method;
  const modifiers = `@objc(${source.name}) @discardableResult ${modifiersOf(method, placement)}`;
  const asyncForm = placement.isOverride ? undefined : asyncFormOf(method);
  if (placement.host === 'protocol') {
    out.line(source.location, `${modifiers} ${headOf(method)}`);
    if (asyncForm) out.line(source.location, `${modifiers} ${asyncForm.head}`);
    return;
  }

  const { attribute, stub } = out.call(callOf(method, 'message'));
  const body = `${throws ? 'try ' : ''}${stub}(${argumentsOf(method)})`;
  out.line(source.location, `${attribute} ${modifiers} ${headOf(method)} { ${body} }`);
  if (asyncForm) out.line(source.location, `${ownModifiersOf(method)} ${asyncForm.head} { ${asyncForm.body} }`);
}

const ownModifiersOf = ({ source }: ImportedMethod): string =>
  `@nonobjc @discardableResult public${source.isClassMember ? ' static' : ''}`;

/** A type meets a requirement with a completion handler in either of its forms, and gets the other from here. */
export function printForwarders(out: SwiftWriter, protocol: string, requirements: readonly ImportedMember[]): void {
  for (const method of requirements) {
    const { location, isOptional } = method.source;
    if (method.kind !== 'method' || isOptional) continue;
    const asyncForm = asyncFormOf(method);
    if (!asyncForm) continue;
    out.block(location, `extension ${protocol}`, () => {
      out.line(location, `@_forwards ${ownModifiersOf(method)} ${asyncForm.head} { ${asyncForm.body} }`);
      out.line(location, `@_forwards ${ownModifiersOf(method)} ${headOf(method)} { ${asyncForm.handlerBody} }`);
    });
  }
}

function printProperty(out: SwiftWriter, property: ImportedProperty, placement: Placement): void {
  const { source, getter, setter } = property;
  const head = `@objc(${source.name}) ${modifiersOf(property, placement)} var ${escaped(property.base)}: ${spellingOf(property.type)}`;
  const accessors = (get: string, set: string): string =>
    `{ @objc(${getter}) get${get}${setter ? ` @objc(${setter}) set${set}` : ''} }`;
  if (placement.host === 'protocol') return out.line(source.location, `${head} ${accessors('', '')}`);

  const { attribute, stub } = out.call({
    kind: 'message',
    symbol: getter,
    setter,
    ownsResult: ownsResult(property, getter),
  });
  out.line(source.location, `${attribute} ${head} ${accessors(` { ${stub}() }`, ` { ${stub}_set(newValue) }`)}`);
}

const SUBSCRIPTS = [
  ['objectAtIndexedSubscript:', 'setObject:atIndexedSubscript:'],
  ['objectForKeyedSubscript:', 'setObject:forKeyedSubscript:'],
];

function printSubscripts(out: SwiftWriter, members: readonly ImportedMember[]): void {
  const find = (selector: string): ImportedMethod | undefined =>
    members.find(
      (member): member is ImportedMethod =>
        member.kind === 'method' && member.source.name === selector && !member.source.isClassMember,
    );
  const invoke = ({ base, labels }: ImportedMethod, ...values: string[]): string =>
    `self.${base}(${values.map((value, index) => (labels[index] ? `${labels[index]}: ${value}` : value)).join(', ')})`;

  for (const [getter, setter] of SUBSCRIPTS.map((selectors) => selectors.map(find))) {
    if (!getter) continue;
    const needsValue = setter?.parameters[0].type.nullability === 'nonnull' && getter.result.nullability !== 'nonnull';
    const set = setter ? ` set { ${invoke(setter, needsValue ? 'newValue!' : 'newValue', 'key')} }` : '';
    const head = `subscript(key: ${spellingOf(getter.parameters[0].type)}) -> ${spellingOf(getter.result)}`;
    out.line(getter.source.location, `@nonobjc public ${head} { get { ${invoke(getter, 'key')} }${set} }`);
  }
}

export function printMembers(out: SwiftWriter, members: ReadonlyMap<ImportedMember, Placement>): void {
  for (const [member, placement] of members) {
    if (member.kind === 'property') printProperty(out, member, placement);
    else if (member.kind === 'method') printMethod(out, member, placement);
    else printInitializer(out, member, placement);
  }
  printSubscripts(
    out,
    [...members].flatMap(([member, { host }]) => (host === 'protocol' ? [] : member)),
  );
}
