import type * as Tree from '../../../src/syntax/tree';
import { isBridgeDeclaration, isContextualDeclaration, isModifier } from '../gates';
import { $ } from '../parser';
import { closeBrace, isAtClosingBrace, itemsOf } from '../recovery';
import * as T from '../tokens';
import { attributes, modifier } from './attributes';
import { initializer } from './expressions';
import { bridgeDeclaration, functionDeclaration, macroDeclaration, payload } from './functions';
import { genericParameters, inheritance, whereClause } from './generics';
import { operatorDeclaration, precedenceGroupDeclaration } from './operators';
import { trailingClosures } from './postfix';
import { macroExpansion } from './primary';
import { subscriptDeclaration, variableDeclaration } from './storage';
import { type } from './types';

/** What precedes a declaration's keyword. */
export type Head = Tree.Prelude & { readonly start: number };

export const declaration = $.RULE('declaration', (): Tree.Declaration => {
  const { startOffset: start, documentation } = $.next;
  let written = attributes();
  const modifiers: Tree.Modifier[] = [];
  $.MANY({
    GATE: isModifier,
    DEF: () => {
      modifiers.push($.SUBRULE(modifier));
      if ($.perhaps($.at(T.At))) written = [written, attributes()].flat();
    },
  });
  return afterHead({ ARGS: [{ start, attributes: written, modifiers, documentation }] });
});

const afterHead: (head: { ARGS: [Head] }) => Tree.Declaration = $.choice(
  [
    { ALT: (head) => $.SUBRULE(variableDeclaration, head) },
    { ALT: (head) => $.SUBRULE(functionDeclaration, head) },
    { ALT: (head) => $.SUBRULE(subscriptDeclaration, head) },
    { ALT: (head) => $.SUBRULE(caseDeclaration, head) },
    { GATE: () => !$.at(T.Identifier) || $.sees('actor'), ALT: (head) => $.SUBRULE(nominalDeclaration, head) },
    { ALT: (head) => $.SUBRULE(extensionDeclaration, head) },
    { ALT: (head) => $.SUBRULE(typeAliasDeclaration, head) },
    { ALT: (head) => $.SUBRULE(associatedTypeDeclaration, head) },
    { ALT: (head) => $.SUBRULE(importDeclaration, head) },
    { ALT: (head) => $.SUBRULE(operatorDeclaration, head) },
    { ALT: () => $.SUBRULE(precedenceGroupDeclaration) },
    { ALT: (head) => $.SUBRULE(macroExpansionDeclaration, head) },
    { GATE: () => isContextualDeclaration($.index), ALT: (head) => $.SUBRULE(macroDeclaration, head) },
    { GATE: () => isBridgeDeclaration($.index), ALT: (head) => $.SUBRULE(bridgeDeclaration, head) },
  ],
  'a declaration',
);

const members = $.RULE('members', (): Tree.Declaration[] => {
  const opening = $.CONSUME(T.LeftBrace);
  const all = itemsOf(declaration, isAtClosingBrace);
  closeBrace(opening);
  return all;
});

const nominalDeclaration = $.RULE('nominalDeclaration', (head: Head): Tree.Declaration => {
  const keyword = $.OR([
    { ALT: () => $.name(T.NominalKeyword) },
    { ALT: () => $.name(T.Class) },
    { ALT: () => $.name() },
  ]);
  return {
    kind: keyword.text as Tree.NominalDeclaration['kind'],
    ...head,
    name: $.name(),
    genericParameters: $.SUBRULE(genericParameters),
    inherited: $.SUBRULE(inheritance),
    requirements: $.SUBRULE(whereClause),
    members: $.SUBRULE(members),
    end: $.end,
  };
});

const extensionDeclaration = $.RULE('extensionDeclaration', (head: Head): Tree.Declaration => {
  $.CONSUME(T.Extension);
  return {
    kind: 'extension',
    ...head,
    extended: $.SUBRULE(type),
    inherited: $.SUBRULE(inheritance),
    requirements: $.SUBRULE(whereClause),
    members: $.SUBRULE(members),
    end: $.end,
  };
});

const assignedType = $.RULE('assignedType', (): Tree.TypeNode => $.CONSUME(T.Equal) && $.SUBRULE(type));

const typeAliasDeclaration = $.RULE('typeAliasDeclaration', (head: Head): Tree.Declaration => {
  $.CONSUME(T.TypeAlias);
  return {
    kind: 'typealias',
    ...head,
    name: $.name(),
    genericParameters: $.SUBRULE(genericParameters),
    type: $.SUBRULE(assignedType),
    requirements: $.SUBRULE(whereClause),
    end: $.end,
  };
});

const associatedTypeDeclaration = $.RULE('associatedTypeDeclaration', (head: Head): Tree.Declaration => {
  $.CONSUME(T.AssociatedType);
  return {
    kind: 'associatedtype',
    ...head,
    name: $.name(),
    inherited: $.SUBRULE(inheritance),
    defaultType: $.OPTION(() => $.SUBRULE(assignedType)),
    requirements: $.SUBRULE(whereClause),
    end: $.end,
  };
});

const caseDeclaration = $.RULE('caseDeclaration', (head: Head): Tree.Declaration => {
  $.CONSUME(T.Case);
  return { kind: 'case', ...head, elements: $.separated(caseElement), end: $.end };
});

const caseElement = $.RULE('caseElement', (): Tree.CaseElement => {
  return {
    start: $.start,
    name: $.name(),
    payload: $.OPTION(() => $.SUBRULE(payload)),
    rawValue: $.optional(1, $.at(T.Equal), initializer),
    end: $.end,
  };
});

const importDeclaration = $.RULE('importDeclaration', (head: Head): Tree.Declaration => {
  $.CONSUME(T.Import);
  // The kind in `import struct Foundation.Date`.
  $.OPTION({ GATE: () => !$.at(T.Identifier) && !$.next.isLineStart, DEF: () => $.CONSUME(T.Word) });
  const path = [$.name().text];
  $.MANY({
    GATE: () => $.seesCharacter('.') && !$.next.isLineStart,
    DEF: () => {
      $.operatorPart(1);
      path.push($.OR([{ ALT: () => $.name(T.Word) }, { ALT: () => $.name(T.Operator) }]).text);
    },
  });
  return { kind: 'import', ...head, path, end: $.end };
});

const macroExpansionDeclaration = $.RULE('macroExpansionDeclaration', (head: Head): Tree.Declaration => {
  const written = $.SUBRULE(macroExpansion);
  const closures = $.OPTION(() => $.SUBRULE(trailingClosures)) ?? [];
  const { end } = $;
  const expansion = $.ACTION(() => ({ ...written, end, arguments: [...written.arguments, ...closures] }));
  return { kind: 'macroExpansionDeclaration', ...head, expansion, end };
});
