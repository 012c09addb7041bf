import type * as syntax from '../../syntax/tree';
import { valueMembers } from '../lookup/members';
import { applyArguments, builtInType } from '../lookup/resolve-type';
import { modulesNamed, topLevelType } from '../lookup/scopes';
import { lookUpMemberType, type FoundType } from '../lookup/type-members';
import { inScope } from '../lookup/type-names';

import type { Module } from '../model/declarations';
import type { TupleElement, Type } from '../model/types';
import { HOLE, metatypeOf } from '../types/build';
import type { Site } from './site';
import { embeddedIn } from './synthesis';

function applied(found: FoundType, node: syntax.Identifier | syntax.Member, site: Site): Type {
  const given = node.genericArguments?.map((argument) => site.resolve(argument));
  return site.reduce(applyArguments(found, given, node, site.scope, { allowsHoles: true }));
}

/** The modules that `node` names, as in `Swift.max`. */
export function modulesNamedBy(node: syntax.Expression, site: Site): readonly Module[] | undefined {
  if (node.kind !== 'identifier') return undefined;
  return site.meaningOf(node) ? undefined : modulesNamed(node.name.text, site.scope);
}

/** The type that an expression spells, if its names are types: `[Int]`, `Outer.Inner`, `(Int, String)`. */
export function typeNamedBy(node: syntax.Expression, site: Site): Type | undefined {
  if (node.kind === 'call') return undefined;
  const notes = site.notesOn(node);
  if (notes.namedType === undefined) notes.namedType = spelledType(node, site) ?? null;
  return notes.namedType ?? undefined;
}

function spelledType(node: syntax.Expression, site: Site): Type | undefined {
  switch (node.kind) {
    case 'identifier': {
      const builtIn = builtInType(node.name.text, site.scope);
      if (builtIn) return site.reduce(builtIn);
      const nearest = site.meaningOf(node);
      return nearest?.type && applied(nearest.type, node, site);
    }
    case 'member':
      return node.base && memberType(node, node.base, site);
    case 'typeExpression':
      return site.resolve(node.type);
    case 'errorExpression': {
      const expression = embeddedIn(node)?.expression;
      return expression?.kind === 'metatype' ? expression.instance : undefined;
    }
    case 'parenthesized':
      return typeNamedBy(node.inner, site);
    case 'bindOptional': {
      const wrapped = typeNamedBy(node.operand, site);
      return wrapped && site.optional(wrapped);
    }
    case 'arrayLiteral': {
      const element = node.elements.length === 1 ? partNamedBy(node.elements[0], site) : undefined;
      return element && site.library('Array', element);
    }
    case 'dictionaryLiteral': {
      const key = node.entries.length === 1 ? partNamedBy(node.entries[0].key, site) : undefined;
      const value = key && partNamedBy(node.entries[0].value, site);
      return key && value && site.library('Dictionary', key, value);
    }
    case 'tuple': {
      const elements: TupleElement[] = [];
      for (const { label, value } of node.elements) {
        const type = partNamedBy(value, site);
        if (!type) return undefined;
        elements.push({ label: label?.text, type });
      }
      return elements.length > 0 ? { kind: 'tuple', elements } : undefined;
    }
    default:
      return undefined;
  }
}

function partNamedBy(node: syntax.Expression, site: Site): Type | undefined {
  return node.kind === 'wildcard' ? HOLE : typeNamedBy(node, site);
}

function memberType(node: syntax.Member, baseNode: syntax.Expression, site: Site): Type | undefined {
  const name = node.name.text;
  if (name === 'self' || name === 'init') return undefined;
  const base = typeNamedBy(baseNode, site);
  if (base && (name === 'Type' || name === 'Protocol') && !node.name.isQuoted) return metatypeOf(base);
  if (base && !valueMembers(base, name, site.environment).some((member) => member.isStatic)) {
    const found = lookUpMemberType(base, name, site.scope);
    if (found) return applied(found, node, site);
  }
  const modules = modulesNamedBy(baseNode, site);
  const topLevel = modules && topLevelType(name, site.scope, modules);
  return topLevel && applied(inScope(topLevel), node, site);
}
