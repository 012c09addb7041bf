import type { Argument, Attribute, Modifier, TypeNode } from '../../../src/syntax/tree';
import { expectation } from '../errors';
import { after, continuesFunctionType, hasModifierDetail, words } from '../gates';
import { $ } from '../parser';
import * as T from '../tokens';
import { argumentList } from './postfix';
import { namedType } from './types';

const WITHOUT_ARGUMENTS = words(`autoclosure escaping noescape Sendable unchecked retroactive preconcurrency concurrent
  MainActor discardableResult dynamicCallable dynamicMemberLookup frozen globalActor inlinable main nonobjc objcMembers
  propertyWrapper resultBuilder requires_stored_property_inits testable unknown usableFromInline warn_unqualified_access
  rethrows reasync safe unsafe GKInspectable IBAction IBDesignable IBInspectable IBOutlet IBSegueAction
  NSApplicationMain NSCopying NSManaged UIApplicationMain`);
const WITH_ARGUMENTS =
  words(`abi attached available backDeployed convention derivative differentiable exclusivity export
  freestanding implementation inline isolated lifetime nonexhaustive objc specialize specialized storageRestrictions`);

function isBuiltIn(name: string): boolean {
  return WITHOUT_ARGUMENTS.has(name) || WITH_ARGUMENTS.has(name) || /^_+[a-z]/.test(name);
}

/** A group after an attribute may instead be the parameters of a function type or a closure. */
function hasArguments(name: string): boolean {
  if (!$.at(T.LeftParen) || $.next.isLineStart || WITHOUT_ARGUMENTS.has(name)) return false;
  return WITH_ARGUMENTS.has(name) || (!$.next.isSpaced && !continuesFunctionType(after($.index)));
}

export const attribute = $.RULE('attribute', (): Attribute => {
  const start = $.CONSUME(T.At).startOffset;
  let name = '';
  let type: TypeNode | undefined;
  let args: Argument[] | undefined;
  $.OR([
    { GATE: () => isBuiltIn($.next.image), ALT: () => void (name = $.name(T.Word).text) },
    {
      ALT: () => {
        type = $.SUBRULE(namedType);
        $.MANY(() => {
          $.CONSUME(T.Dot);
          type = $.SUBRULE(namedType, { ARGS: [type] });
        });
        name = $.ACTION(() => dottedNameOf(type));
      },
    },
  ]);
  const argumentText = $.OPTION({
    GATE: () => hasArguments(name),
    DEF: () => {
      const opening = $.start;
      const first = $.index + 1;
      $.OR1([{ GATE: () => !type, ALT: () => $.opaqueGroup() }, { ALT: () => void (args = $.SUBRULE(argumentList)) }]);
      return name === 'objc' ? objectiveCNameFrom(first) : $.text.slice(opening + 1, $.end - 1).trim();
    },
  });
  return { start, end: $.end, name, argumentText, type, arguments: args };
});

const NAME_PART = /^[\w\P{ASCII}]+$/u;

/** The name or selector in the group that has just been consumed. It goes into C as it is, so it may hold nothing else. */
function objectiveCNameFrom(first: number): string {
  let name = '';
  for (let index = first; index < $.index - 1; index++) {
    const token = $.tokenAt(index);
    const part = token.image.replaceAll('`', '');
    const startsPiece = name === '' || name.endsWith(':');
    if (part !== ':' && !(startsPiece && NAME_PART.test(part) && !/^\d/.test(part))) {
      $.problems.push({
        start: token.startOffset,
        end: token.end,
        message: expectation('a name or a selector', token),
      });
      break;
    }
    name += part;
  }
  return name;
}

function dottedNameOf(type: TypeNode | undefined): string {
  const names: string[] = [];
  for (; type?.kind === 'namedType'; type = type.base) names.push(type.name.text);
  return names.reverse().join('.');
}

export function attributes(): Attribute[] {
  return $.perhaps($.at(T.At)) ? $.SUBRULE(attributeList) : [];
}

const attributeList = $.RULE('attributeList', (): Attribute[] => {
  const all: Attribute[] = [];
  $.MANY(() => all.push($.SUBRULE(attribute)));
  return all;
});

const MODIFIER_WORDS = [T.Identifier, T.ModifierKeyword, T.Class, T.Inout].map((word) => ({ ALT: () => $.name(word) }));

export const modifier = $.RULE('modifier', (): Modifier => {
  const { text: name, start } = $.OR(MODIFIER_WORDS);
  const detail = $.optional(0, hasModifierDetail($.index), modifierDetail);
  return { start, end: $.end, name, detail };
});

const modifierDetail = $.RULE('modifierDetail', (): string => {
  $.CONSUME(T.LeftParen);
  const { text } = $.name();
  $.CONSUME(T.RightParen);
  return text;
});
