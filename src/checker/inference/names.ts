import type { Span } from '../../source/file';
import type * as syntax from '../../syntax/tree';
import { childTaskOf } from '../bodies/child-tasks';
import { hasUnseenSupertype } from '../conformance/declared';
import { selfTypeOf } from '../declarations/generics';
import { superclassOf } from '../declarations/inheritance';
import { typeOfVariable } from '../declarations/signatures';
import { isStandIn } from '../lookup/partial';
import { storageKindOf } from '../declarations/storage';
import { lookUpName, nearestMeaning, type Meaning } from '../lookup/value-names';
import type { Context, ValueDeclaration, Variable } from '../model/declarations';
import { enclosingTypeContext, isOperatorName, nominalOfContext } from '../model/inspect';
import type { Type } from '../model/types';
import { unseenName } from '../findings';
import { metatypeOf, wrappedTypeOf, withoutOptionals } from '../types/build';
import { fillHoles } from '../types/join';
import { hasHole } from '../types/structure';
import { freeCallee, memberCallees, type Callee } from './calls/callees';
import { inferOperatorReference, resolveReference } from './calls/references';
import { inferDynamicMember } from './dynamic-members';
import { Attempt, firstSound, INCOMPLETE, settled, WEAK, type Inferred } from './outcome';
import type { Site } from './site';
import { local, metatype, nameNode, operation } from './synthesis';
import { typeNamedBy } from './type-expressions';

/** A variable that a body declares, and that has no accessors. */
export function isPlainLocal({ values }: Meaning): boolean {
  const value = values.at(0);
  return value?.kind === 'variable' && !value.binding && value.role !== 'global' && value.role !== 'member';
}

export function inferIdentifier(node: syntax.Identifier, site: Site, hint: Type): Inferred {
  if (isOperatorName(node.name.text)) return inferOperatorReference(node, site, hint);
  const nearest = site.meaningOf(node);
  if (nearest && isPlainLocal(nearest)) return inferLocal(nearest.values[0] as Variable, node, site, hint);
  const type = nearest?.type || !nearest ? typeNamedBy(node, site) : undefined;
  if (type) return settled(metatype(type, node));
  if (!nearest) return unresolvedName(node, site);
  const isFunction = nearest.values.every(({ kind }) => kind === 'function');
  if (isFunction && withoutOptionals(hint).kind !== 'function' && mayBeShadowedUnseen(nearest, site)) {
    return unresolvedName(node, site);
  }
  if (isUsedTooEarly(nearest.values[0], node, site)) {
    const message = `'${node.name.text}' is used before the script has given it its value`;
    return new Attempt().fail(site.error(node, 'uninitialized', message, { isUncertain: true })).invalid(node);
  }
  const dynamic = inferDynamicMember(node, site);
  if (dynamic) return dynamic;
  const callees = calleesOf(nearest, node, site);
  // A method that is only named yields to a variable further out.
  const outer =
    nearest.through && !nearest.values.some(({ kind }) => kind === 'variable' || kind === 'case')
      ? [...lookUpName(node.name, site.scope)][1]
      : undefined;
  if (!outer) return resolveReference(callees, node, site, hint);
  return firstSound([callees, calleesOf(outer, node, site)], (options) => resolveReference(options, node, site, hint))!;
}

/** A global, where the enclosing type may have a member of the same name that we cannot see. */
function mayBeShadowedUnseen({ values }: Meaning, site: Site): boolean {
  const context = enclosingTypeContext(site.scope);
  if (!context || values.some(({ parent }) => parent.kind !== 'file')) return false;
  const nominal = nominalOfContext(context);
  return !nominal || hasUnseenSupertype(nominal) || (isStandIn(nominal) && !site.file.module.isLibrary);
}

/** A script's globals get their values in order. swiftc lets some earlier uses pass, which then read bare memory. */
function isUsedTooEarly(value: ValueDeclaration | undefined, use: Span, site: Site): boolean {
  if (value?.kind !== 'variable' || value.role !== 'global' || value.file !== site.file || !site.file.isScript)
    return false;
  if (use.start > value.nameSpan.start || site.frame.isClosure || storageKindOf(value) === 'computed') return false;
  let context: Context = site.scope;
  while (context.kind === 'scope') context = context.parent;
  return context.kind === 'file';
}

export function unresolvedName(node: syntax.Identifier, site: Site): Inferred {
  return new Attempt().doubt(unseenName(site.file, node.name, `'${node.name.text}'`)).invalid(node);
}

function inferLocal(variable: Variable, span: Span, site: Site, hint: Type): Inferred {
  const child = childTaskOf(variable, span, site);
  if (child) return child;
  const declared = site.reduce(typeOfVariable(variable));
  if (!hasHole(declared)) {
    const { isImplicitlyUnwrapped } = variable;
    return settled({ kind: 'local', variable, type: declared, span }, { isFixed: true, isImplicitlyUnwrapped });
  }
  // A closure parameter whose type is still open learns it from how it is used.
  const type =
    hint.kind === 'existential'
      ? declared
      : fillHoles(declared, (!wrappedTypeOf(declared) && wrappedTypeOf(hint)) || hint);
  const attempt = new Attempt().absorb({
    cost: hasHole(type) ? INCOMPLETE : 0,
    problems: [],
    discoveries: [[variable, type]],
  });
  return attempt.yield({ kind: 'local', variable, type, span }, WEAK);
}

/** The variable that `self` names here. */
export function selfVariableAt(span: Span, site: Site): Variable | undefined {
  const value = nearestMeaning(nameNode('self', span), site.scope)?.values[0];
  return value?.kind === 'variable' ? value : undefined;
}

export function calleesOf({ values, through }: Meaning, span: Span, site: Site): Callee[] {
  if (!through) return values.map((value) => freeCallee(value));
  const self = through === enclosingTypeContext(site.scope) ? selfVariableAt(span, site) : undefined;
  const ownType = metatype(site.reduce(selfTypeOf(through)), span);
  if (!self) return memberCallees(ownType, values, site);
  const reference = local(self, span);
  const wrapped = nominalOfContext(through)?.name === 'Optional' ? undefined : wrappedTypeOf(reference.type);
  const base = wrapped ? operation('forceUnwrap', reference, wrapped) : reference;
  if (base.type.kind === 'metatype')
    return memberCallees(nominalOfContext(through)?.kind === 'class' ? base : ownType, values, site);
  const instance = values.filter((value) => !value.isStatic);
  return memberCallees(base, instance, site);
}

export function inferSuper(node: Span, site: Site): Inferred {
  const context = enclosingTypeContext(site.scope);
  const nominal = context && nominalOfContext(context);
  const self = selfVariableAt(node, site);
  const superclass = nominal && superclassOf(nominal);
  if (self && superclass?.kind === 'nominal') {
    const type = site.reduce(superclass);
    const operand = local(self, node);
    return settled(operation('upcast', operand, operand.type.kind === 'metatype' ? metatypeOf(type) : type));
  }
  const attempt = new Attempt();
  if (nominal && !hasUnseenSupertype(nominal)) {
    attempt.fail(site.error(node, 'invalid-expression', "'super' can only be used in a class that has a superclass"));
  }
  return attempt.invalid(node);
}
