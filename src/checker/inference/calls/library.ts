import type { Span } from '../../../source/file';
import { signatureOfValue } from '../../conformance/witnesses';
import { sameType } from '../../types/structure';
import { valueMembers } from '../../lookup/members';
import type { Type } from '../../model/types';
import { libraryValues } from '../../modules';
import type { Expression } from '../../typed';
import { labelsOf } from '../../model/inspect';
import type { Inferred } from '../outcome';
import type { Site } from '../site';
import { argumentNode, embed, metatype } from '../synthesis';
import type { CallForm } from './arguments';
import { freeCallee, memberCallees } from './callees';
import { resolveCall } from './resolve';

function formOf(name: string, values: readonly Expression[], span: Span): CallForm {
  return { name, arguments: values.map((value) => argumentNode(embed(value))), span };
}

/** A call of one of the library's helpers, whatever the code around it has named so. */
export function callLibrary(name: string, values: readonly Expression[], span: Span, site: Site): Inferred {
  return resolveCall(libraryValues(site.program, name).map(freeCallee), formOf(name, values, span), site);
}

/** `Type(value)`, by an initializer of the library that takes the value as it is. */
export function callInitializer(type: Type, value: Expression, site: Site): Expression {
  const initializers = valueMembers(type, 'init', site.environment).filter(
    (member) => member.file.module.isLibrary && labelsOf(member).length === 1,
  );
  const callees = memberCallees(metatype(type, value.span), initializers, site).filter(({ declaration }) => {
    const [{ type: taken }] = signatureOfValue(declaration!).parameters;
    return taken.kind === 'parameter' || sameType(taken, value.type);
  });
  return resolveCall(callees, formOf('init', [value], value.span), site, type).expression;
}
