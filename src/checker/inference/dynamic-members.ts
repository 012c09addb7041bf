// Members that are found at run time: optional requirements, `AnyObject` lookup, `@dynamicMemberLookup` and
// `@dynamicCallable`.

import type * as syntax from '../../syntax/tree';
import { writtenMembersNamed } from '../declarations/member-table';
import { genericParametersInScope } from '../declarations/generics';
import { signatureOfValue } from '../conformance/witnesses';
import { canUse } from '../lookup/scopes';
import type { Callable, Nominal, Variable } from '../model/declarations';
import { answersTo, attributeOf, hasModifier, isNominal, labelsOf, ownerOf, typeContextOf } from '../model/inspect';
import type { Type } from '../model/types';
import { declarationsOfFile, hasUnseenImports, libraryType } from '../modules';
import type { Expression } from '../typed';
import { functionTypeOf, wrappedTypeOf } from '../types/build';
import type { Callee } from './calls/callees';
import { coerce } from './coerce';
import { infer } from './infer';
import { inferBase, membersOn } from './members';
import { Attempt, firstSound, isSound, type Inferred } from './outcome';
import type { Site } from './site';
import { argumentNode, embed, identifierNode, methodCallNode, operation } from './synthesis';
import { modulesNamedBy } from './type-expressions';

type Member = Callable | Variable;

function isAnyObject(type: Type): boolean {
  return type.kind === 'existential' && type.isAnyObject && type.protocols.length === 0;
}

/** The classes whose members a lookup through `AnyObject` finds where the module has none of that name. */
const FOUNDATION_CLASSES = ['NSObject', 'NSString', 'NSNumber', 'NSArray', 'NSDictionary', 'NSError'];

function anyObjectMembersNamed(name: string, isCalled: boolean, site: Site): Member[] {
  const { module } = site.file;
  // An unseen framework may declare the name too, with another type.
  if (hasUnseenImports(module)) return [];
  const own = objectiveCMembersNamed(name, module.files.flatMap(declarationsOfFile).filter(isNominal), site);
  if (own.length > 0) return own;
  const classes = FOUNDATION_CLASSES.map((each) => libraryType(module.program, each));
  return objectiveCMembersNamed(name, classes, site).filter(({ kind }) => (kind === 'function') === isCalled);
}

function objectiveCMembersNamed(name: string, nominals: readonly Nominal[], site: Site): Member[] {
  return nominals
    .filter((nominal) => genericParametersInScope(nominal).length === 0 || nominal.kind === 'protocol')
    .flatMap((nominal) => writtenMembersNamed(nominal, name))
    .filter(
      (member): member is Member => (member.kind === 'function' || member.kind === 'variable') && !member.isStatic,
    )
    .filter((member) => {
      const context = typeContextOf(member)!;
      const inherits =
        attributeOf(ownerOf(member)!, 'objcMembers') ?? (context.kind !== 'class' && attributeOf(context, 'objc'));
      return (attributeOf(member, 'objc') ?? inherits) && canUse(member, site.scope);
    });
}

/** `self.name`, for a bare name that means an optional requirement. */
function withExplicitSelf(node: syntax.Expression, site: Site): syntax.Expression {
  if (node.kind !== 'identifier') return node;
  const meaning = site.meaningOf(node);
  const isOptional = meaning?.through && meaning.values.some((member) => hasModifier(member, 'optional'));
  return isOptional ? { ...node, kind: 'member', base: identifierNode('self', node) } : node;
}

function dynamicMembersOf(
  written: syntax.Expression,
  isCalled: boolean,
  site: Site,
): { base: Inferred; members: Member[]; name: string } | undefined {
  const node = withExplicitSelf(written, site);
  if (node.kind !== 'member' || !node.base || modulesNamedBy(node.base, site)) return undefined;
  const natural = inferBase(node.base, site);
  const wrapped = natural.isImplicitlyUnwrapped ? wrappedTypeOf(natural.expression.type) : undefined;
  const type = wrapped ?? natural.expression.type;
  if (type.kind === 'nominal' || type.kind === 'metatype' || !isSound(natural)) return undefined;
  const name = node.name.text;
  const declared = membersOn(type, name, site);
  const members = isAnyObject(type)
    ? anyObjectMembersNamed(name, isCalled, site)
    : (declared.filter((member) => hasModifier(member, 'optional')) as Member[]);
  return members.length > 0 ? { base: wrapped ? coerce(natural, wrapped, site) : natural, members, name } : undefined;
}

function lookUp(base: Expression, declaration: Member, node: syntax.Expression, site: Site): Expression {
  const signature = signatureOfValue(declaration);
  const type = declaration.kind === 'variable' ? signature.result : functionTypeOf(signature);
  return { kind: 'dynamicMember', base, declaration, type: site.optional(type), span: node };
}

export function inferDynamicMember(node: syntax.Expression, site: Site): Inferred | undefined {
  const found = dynamicMembersOf(node, false, site);
  if (!found || !('name' in node) || node.kind === 'macroExpansion') return undefined;
  const property = node.argumentLabels ? undefined : found.members.find(({ kind }) => kind === 'variable');
  const member = property ?? found.members.find((one) => answersTo(one, node.argumentLabels ?? [])) ?? found.members[0];
  const attempt = new Attempt();
  const base = attempt.take(found.base);
  return attempt.yield(lookUp(base, member, node, site), {
    isFixed: true,
    isImplicitlyUnwrapped: isAnyObject(base.type),
  });
}

/** For `delegate.method?(label: x)`, whose labels choose the method although its value is what is called. */
export function dynamicCallees(
  callee: syntax.Expression,
  site: Site,
): { base: Inferred; callees: Callee[]; name: string } | undefined {
  const isUnwrapped = callee.kind === 'bindOptional' || callee.kind === 'forceUnwrap';
  const node = isUnwrapped ? callee.operand : callee;
  const found = dynamicMembersOf(node, true, site);
  const methods = found?.members.filter((member) => member.kind === 'function') ?? [];
  if (!found || methods.length === 0 || (!isUnwrapped && !isAnyObject(found.base.expression.type))) return undefined;
  const callees = methods.map((declaration): Callee => {
    const method = lookUp(found.base.expression, declaration, node, site);
    const unwrapped = operation(isUnwrapped ? callee.kind : 'forceUnwrap', method, wrappedTypeOf(method.type)!);
    return {
      declaration,
      build: (values, type, span) => ({ kind: 'apply', callee: unwrapped, arguments: values, type, span }),
    };
  });
  return { ...found, callees };
}

/** `base.name` as `base[dynamicMember: \.name]` or `base[dynamicMember: "name"]`. */
export function viaDynamicMemberLookup(
  base: Expression,
  node: syntax.Member,
  site: Site,
  hint: Type,
): Inferred | undefined {
  if (!membersOn(base.type, 'subscript', site).some((member) => labelsOf(member)[0] === 'dynamicMember'))
    return undefined;
  const { start, end } = node.name;
  const keys: syntax.Expression[] = [
    { kind: 'keyPath', path: { ...node, base: { kind: 'keyPathRoot', start, end } }, start, end },
    { kind: 'stringLiteral', segments: [node.name.text], start, end },
  ];
  return firstSound(keys, (key) =>
    infer(
      { kind: 'subscript', base: embed(base), arguments: [argumentNode(key, 'dynamicMember')], start: node.start, end },
      site,
      hint,
    ),
  );
}

/** `value(a, b)` as `value.dynamicallyCall(withArguments: [a, b])`, or with the labels as keys. */
export function callDynamically(callee: Expression, node: syntax.Call, site: Site, hint: Type): Inferred {
  const { start, end } = node;
  const entries = node.arguments.map(({ label, value }) => {
    const key: syntax.Expression = { kind: 'stringLiteral', segments: [label?.text ?? ''], start, end };
    return { key, value };
  });
  const forms = [argumentNode({ kind: 'dictionaryLiteral', entries, start, end }, 'withKeywordArguments')];
  if (node.arguments.every(({ label }) => !label)) {
    forms.unshift(
      argumentNode({ kind: 'arrayLiteral', elements: entries.map(({ value }) => value), start, end }, 'withArguments'),
    );
  }
  return firstSound(forms, (form) =>
    infer(methodCallNode(embed(callee), 'dynamicallyCall', [form], node), site, hint),
  )!;
}
