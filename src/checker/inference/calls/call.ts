import type * as syntax from '../../../syntax/tree';
import { unseenName } from '../../findings';
import { isPartlyKnown, isStandIn } from '../../lookup/partial';
import { typeNodeOf } from '../../lookup/type-nodes';
import { lookUpName, type Meaning } from '../../lookup/value-names';
import { isOperatorName, answersTo } from '../../model/inspect';
import type { Type } from '../../model/types';
import type { Expression } from '../../typed';
import { HOLE, metatypeOf, wrappedTypeOf } from '../../types/build';
import { describeType } from '../../types/describe';
import { hasHole } from '../../types/structure';
import { coerce } from '../coerce';
import { callDynamically, dynamicCallees, viaDynamicMemberLookup } from '../dynamic-members';
import { check, infer, inferLink, inferLoosely } from '../infer';
import { inferKeyPathApplication } from '../key-paths';
import { isScalarLiteral, literalProtocolFor } from '../literals';
import { membersOn, tupleElement, useMember } from '../members';
import { calleesOf, inferSuper, isPlainLocal, selfVariableAt, unresolvedName } from '../names';
import { asUncertain, Attempt, FIXED, isSound, type Inferred } from '../outcome';
import type { Site } from '../site';
import { embed, metatype, methodCallNode, nameNode, operation } from '../synthesis';
import { typeNamedBy } from '../type-expressions';
import type { CallForm } from './arguments';
import { isUnbound, type Callee } from './callees';
import { resolveReference } from './references';
import { resolveCall, type Resolution } from './resolve';
import { needsContext } from './solve';

/** A call whose callee we cannot see. Its arguments are still checked, for what is wrong with them alone. */
function unknownCall(node: syntax.Call | syntax.Subscript, callee: Expression, site: Site, attempt: Attempt): Inferred {
  const parts = node.arguments.map(({ value }) => attempt.take(inferLoosely(value, site)));
  return attempt.invalid(node, [callee, ...parts]);
}

function neighboursOf(node: syntax.Call | syntax.Subscript, site: Site, hint: Type): Type[] {
  const values = node.arguments
    .map(({ value }) => value)
    .filter((value) => !needsContext(value) && value.kind !== 'inout');
  return [...values.map((value) => infer(value, site).expression.type), hint];
}

export function inferCall(node: syntax.Call, site: Site, hint: Type): Inferred {
  const { callee } = node;
  if (callee.kind === 'identifier' && !isOperatorName(callee.name.text)) return callName(node, callee, site, hint);
  const type = typeNamedBy(callee, site);
  if (type) return construct(type, node, site, hint);
  const written =
    callee.kind === 'arrayLiteral' || callee.kind === 'dictionaryLiteral' ? typeNodeOf(callee) : undefined;
  // A literal cannot be called, so this is a type with a name in it that we cannot see.
  if (written) return construct(site.resolve(written), node, site, hint);
  const dynamic = dynamicCallees(callee, site);
  if (dynamic) {
    const resolution = resolveCall(
      dynamic.callees,
      { name: dynamic.name, arguments: node.arguments, span: node },
      site,
      hint,
    );
    return new Attempt().absorb(dynamic.base).absorb(resolution).yield(resolution.expression, resolution);
  }
  if (callee.kind === 'member') return callMember(node, callee, site, hint);
  if (callee.kind !== 'closure') return callValue(inferLink(callee, site), node, site, hint);
  const parameters = node.arguments.map(({ value }, index) => {
    const isInout = value.kind === 'inout';
    const isAnnotated = callee.parameters?.[index]?.type !== undefined;
    return { type: isAnnotated ? HOLE : infer(isInout ? value.operand : value, site).expression.type, isInout };
  });
  const wanted: Type = { kind: 'function', parameters, result: hint, isAsync: false };
  const called = callValue(infer(callee, site, wanted), node, site, hint);
  return { ...called, isFixed: false };
}

function callName(node: syntax.Call, callee: syntax.Identifier, site: Site, hint: Type): Inferred {
  const [only] = node.arguments;
  if (
    callee.name.text === 'type' &&
    node.arguments.length === 1 &&
    only.label?.text === 'of' &&
    !isRedeclared(callee, site)
  ) {
    const attempt = new Attempt();
    const operand = attempt.take(infer(only.value, site));
    return attempt.yield(operation('dynamicType', operand, metatypeOf(operand.type), node), FIXED);
  }
  const type = typeNamedBy(callee, site);
  const read = (meaning: Meaning): Inferred => {
    if (meaning.type) return construct(type ?? site.resolve({ ...callee, kind: 'namedType' }), node, site, hint);
    if (isPlainLocal(meaning)) return callValue(inferCalledLocal(node, site), node, site, hint);
    return callNamed(calleesOf(meaning, callee, site), node, callee, site, hint);
  };
  // A member hides a global function in Swift too, but our library's members are not exactly Swift's.
  const nearest = site.meaningOf(callee);
  const inferred = nearest && read(nearest);
  if (inferred && isSound(inferred)) return inferred;
  if (inferred) return [...lookUpName(callee.name, site.scope)].slice(1).map(read).find(isSound) ?? inferred;
  if (type) return construct(type, node, site, hint);
  const unresolved = unresolvedName(callee, site);
  return unknownCall(node, unresolved.expression, site, new Attempt().absorb(unresolved));
}

/** A function `type(of:)` in sight hides Swift's own. */
function isRedeclared(callee: syntax.Identifier, site: Site): boolean {
  return site.meaningOf(callee)?.values.some((value) => value.kind === 'function' && answersTo(value, ['of'])) ?? false;
}

/** A closure's parameter whose function type is still open learns it from the arguments that it is called with. */
function inferCalledLocal(node: syntax.Call, site: Site): Inferred {
  const natural = infer(node.callee, site);
  const { type } = natural.expression;
  if (type.kind !== 'function' || !hasHole(type) || type.parameters.length !== node.arguments.length) return natural;
  const parameters = type.parameters.map((parameter, index) => {
    const given = infer(node.arguments[index].value, site, parameter.type);
    return isSound(given) ? { ...parameter, type: given.expression.type } : parameter;
  });
  return infer(node.callee, site, { ...type, parameters });
}

/** Among the things of one name, functions are called directly and properties through their values. */
function callNamed(
  callees: readonly Callee[],
  node: syntax.Call,
  name: syntax.Identifier | syntax.Member,
  site: Site,
  hint: Type,
): Resolution {
  const isValue = (callee: Callee): boolean => {
    const { declaration } = callee;
    return (
      isUnbound(callee) ||
      declaration!.kind === 'variable' ||
      (declaration!.kind === 'case' && !declaration!.syntax.payload)
    );
  };
  const functions = callees.filter((callee) => !isValue(callee) && answersTo(callee.declaration!, name.argumentLabels));
  const form: CallForm = {
    name: nameOf(name, callees[0]),
    arguments: node.arguments,
    span: node,
    ignoresLabels: name.argumentLabels !== undefined,
  };
  const direct = functions.length > 0 ? resolveCall(functions, form, site, hint) : undefined;
  const values = callees.filter(isValue);
  if (direct && (isSound(direct) || values.length === 0)) return direct;
  const indirect = callValue(
    resolveReference(values.length > 0 ? values : callees, name, site, HOLE),
    node,
    site,
    hint,
  );
  if (direct && !isSound(indirect)) return direct;
  // A class object of Objective-C answers its root class's instance methods, and may have class methods of their names.
  const mayBeStatic = values.some(
    (each) => isUnbound(each) && isPartlyKnown(each.base!.type, site.scope, site.environment),
  );
  if (mayBeStatic && values.every(({ declaration }) => isStandIn(declaration!))) {
    return unknownCall(
      node,
      values[0].base!,
      site,
      new Attempt().doubt(unseenName(site.file, name.name, `a class method '${name.name.text}'`)),
    );
  }
  return mayBeStatic ? asUncertain(indirect) : indirect;
}

function nameOf({ name }: syntax.Identifier | syntax.Member, callee: Callee | undefined): string {
  const type = name.text === 'init' ? callee?.base?.type : undefined;
  return type?.kind === 'metatype' ? `${describeType(type.instance).replace(/<_(, _)*>$/, '')}.init` : name.text;
}

function callMember(node: syntax.Call, callee: syntax.Member, site: Site, hint: Type): Inferred {
  const base = callee.base!;
  const isOwnBase = base.kind === 'super' || (base.kind === 'identifier' && base.name.text === 'self');
  if (callee.name.text === 'init' && isOwnBase && site.frame.callable?.kind === 'initializer')
    return delegate(node, callee, site);
  return useMember(
    {
      base,
      name: callee.name,
      hint,
      neighbours: () => neighboursOf(node, site, hint),
      resolve: (callees) => callNamed(callees, node, callee, site, hint),
      otherwise: (value) => {
        const member = tupleElement(value, callee.name, callee) ?? viaDynamicMemberLookup(value, callee, site, HOLE);
        return member && callValue(member, node, site, hint);
      },
      giveUp: (attempt, value) => unknownCall(node, value, site, attempt),
    },
    site,
  );
}

function delegate(node: syntax.Call, callee: syntax.Member, site: Site): Inferred {
  const isSuper = callee.base!.kind === 'super';
  const self = isSuper ? inferSuper(callee.base!, site) : infer(callee.base!, site);
  if (!selfVariableAt(node, site) || self.expression.type.kind === 'unknown') {
    return unknownCall(node, self.expression, site, new Attempt().absorb(self));
  }
  return useMember(
    {
      base: embed(metatype(self.expression.type, callee.base!)),
      name: callee.name,
      hint: HOLE,
      neighbours: () => [],
      resolve: (callees) =>
        callNamed(
          callees.map((one) => ({ ...one, isSuper, isDelegation: true })),
          node,
          callee,
          site,
          HOLE,
        ),
      otherwise: () => undefined,
      giveUp: (attempt, value) => unknownCall(node, value, site, attempt),
    },
    site,
  );
}

function construct(type: Type, node: syntax.Call, site: Site, hint: Type): Inferred {
  const [only] = node.arguments;
  if (type.kind === 'tuple') {
    const isWhole = node.arguments.length === 1;
    return check(isWhole ? only.value : { ...node, kind: 'tuple', elements: node.arguments }, site, type);
  }
  // SE-0213: `UInt64(0xffff_ffff_ffff_ffff)` is a literal of that type.
  if (node.arguments.length === 1 && !only.label && isScalarLiteral(only.value) && !hasHole(type)) {
    const literal = literalProtocolFor(only.value, type, site) && check(only.value, site, type);
    if (literal) return { ...literal, cost: isSound(literal) ? 0 : literal.cost, isWeak: false, isFixed: true };
  }
  const call = methodCallNode(embed(metatype(type, node.callee)), 'init', node.arguments, node);
  return callMember(call, { ...(call.callee as syntax.Member), name: nameNode('init', node.callee) }, site, hint);
}

function callValue(given: Inferred, node: syntax.Call, site: Site, hint: Type): Inferred {
  const wrapped = given.isImplicitlyUnwrapped ? wrappedTypeOf(given.expression.type) : undefined;
  const attempt = new Attempt();
  const callee = attempt.take(wrapped ? coerce(given, wrapped, site) : given);
  const { type } = callee;
  if (type.kind === 'unknown' || !isSound(given)) return unknownCall(node, callee, site, attempt);
  const name = 'name' in node.callee ? node.callee.name.text : 'the function';
  let call: Inferred;
  if (type.kind === 'function')
    call = resolveCall([{ base: callee }], { name, arguments: node.arguments, span: node }, site, hint);
  else if (type.kind === 'metatype')
    call = infer(methodCallNode(embed(callee), 'init', node.arguments, node), site, hint);
  else if (membersOn(type, 'callAsFunction', site).length > 0)
    call = infer(methodCallNode(embed(callee), 'callAsFunction', node.arguments, node), site, hint);
  else if (membersOn(type, 'dynamicallyCall', site).length > 0) call = callDynamically(callee, node, site, hint);
  else {
    const advice = wrappedTypeOf(type)?.kind === 'function' ? '; unwrap it first' : '';
    const message = `cannot call a value of type '${describeType(type)}'${advice}`;
    return unknownCall(
      node,
      callee,
      site,
      attempt.fail(site.error(node.callee, 'type-mismatch', message, { isUncertain: !advice })),
    );
  }
  return attempt.absorb(call).yield(call.expression, call);
}

export function inferSubscript(node: syntax.Subscript, site: Site, hint: Type): Inferred {
  const [first] = node.arguments;
  const application =
    node.arguments.length === 1 && first.label?.text === 'keyPath' ? inferKeyPathApplication(node, site) : undefined;
  if (application && isSound(application)) return application;
  const declared = useMember(
    {
      base: node.base,
      name: nameNode('subscript', node),
      hint,
      neighbours: () => neighboursOf(node, site, hint),
      resolve: (callees) =>
        resolveCall(callees, { name: 'subscript', arguments: node.arguments, span: node }, site, hint),
      otherwise: () => undefined,
      giveUp: (attempt, value) => unknownCall(node, value, site, attempt),
    },
    site,
  );
  return isSound(declared) ? declared : (application ?? declared);
}
