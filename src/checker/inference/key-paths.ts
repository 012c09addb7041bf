import type * as syntax from '../../syntax/tree';
import { isAccessible } from '../declarations/access';
import { ownGenericParameters, protocolSelfOf } from '../declarations/generics';
import { writtenMembersNamed } from '../declarations/member-table';
import { isMutating, isSettable } from '../declarations/storage';
import { lookUpMemberType } from '../lookup/type-members';
import type { Subscript } from '../model/declarations';
import type { FunctionType, NominalType, Type } from '../model/types';
import { libraryType } from '../modules';
import type { Expression, Statement } from '../typed';
import { functionOf, HOLE, libraryNameOf, VOID, withoutOptionals, wrappedTypeOf } from '../types/build';
import { COST } from '../types/conversions';
import { fillHoles } from '../types/join';
import { hasHole, sameType } from '../types/structure';
import { callLibrary } from './calls/library';
import { baseOf, rootOf, withLink } from './chains';
import { coerce, convert } from './coerce';
import { infer, inferLink } from './infer';
import { Attempt, INCOMPLETE, isSound, WEAK, type Inferred } from './outcome';
import type { Site } from './site';
import { after, argumentNode, bind, embed, implicitClosure, local, metatype } from './synthesis';
import { typeNamedBy } from './type-expressions';

/** The root type, and the link of the path that stands for a value of it: `\Outer.Inner.x` starts at `Inner`. */
function splitRoot(node: syntax.KeyPath, hinted: Type, site: Site): { type: Type; link: syntax.Expression } {
  let link = rootOf(node.path);
  let type = node.root ? site.resolve(node.root) : hinted;
  for (;;) {
    let next = node.path;
    while (next !== link && baseOf(next) !== link) next = baseOf(next)!;
    const isType = node.root && next.kind === 'member' && lookUpMemberType(type, next.name.text, site.scope);
    const nested = isType ? typeNamedBy(withLink(next, link, embed(metatype(type, link))), site) : undefined;
    if (!nested) return { type: fillHoles(type, hinted), link };
    [type, link] = [nested, next];
  }
}

export function inferKeyPath(node: syntax.KeyPath, site: Site, hint: Type): Inferred {
  const wanted = withoutOptionals(hint);
  const isFunction = wanted.kind === 'function' && wanted.parameters.length === 1;
  const isKeyPath = wanted.kind === 'nominal' && /KeyPath$/.test(libraryNameOf(wanted) ?? '');
  const [hintedRoot = HOLE, hintedValue = HOLE] = isFunction
    ? [wanted.parameters[0].type, wanted.result]
    : isKeyPath
      ? wanted.arguments
      : [];
  const { type: rootType, link } = splitRoot(node, wanted.kind === 'unknown' ? wanted : hintedRoot, site);
  const attempt = new Attempt();
  if (hasHole(rootType)) {
    const problem = site.error(node, 'cannot-infer', 'nothing here tells the root type of this key path', {
      isUncertain: true,
    });
    return attempt.fail(problem, INCOMPLETE).invalid(node, [], WEAK, HOLE);
  }
  const root = site.variable('root', node, rootType, { role: 'parameter' });
  const reading = infer(withLink(node.path, link, embed(local(root, node))), site, hintedValue);
  if (isFunction) {
    const value = attempt.take(coerce(reading, hintedValue, site));
    attempt.cost += COST.keyPathAsFunction;
    return attempt.yield(implicitClosure(functionOf([rootType], value.type), [root], value));
  }
  const isForced = reading.isImplicitlyUnwrapped && hintedValue.kind !== 'hole' && !wrappedTypeOf(hintedValue);
  const value = attempt.take(isForced ? coerce(reading, hintedValue, site) : reading);
  if (!isSound(reading) || value.type.kind === 'unknown' || rootType.kind === 'unknown')
    return attempt.invalid(node, [value], WEAK);
  return attempt.yield(new KeyPathBuilder(node, site).build(rootType, value));
}

class KeyPathBuilder {
  /** Subscript arguments are evaluated once, when the key path is made. */
  private readonly bindings: Statement[] = [];
  private readonly indices = new Map<Expression, Expression>();
  private name = '';
  private access: 'read' | 'value' | 'reference' = 'value';

  constructor(
    private readonly node: syntax.KeyPath,
    private readonly site: Site,
  ) {}

  build(rootType: Type, path: Expression): Expression {
    const { node: span, site } = this;
    this.describe(path);
    const hashable = site.library('AnyHashable');
    const elements = [...this.indices.values()].flatMap((index) => convert(index, hashable, site) ?? []);
    const root = site.variable('root', span, rootType, { role: 'parameter' });
    const parts: Expression[] = [
      { kind: 'string', value: this.name, type: site.library('String'), span },
      { kind: 'array', elements, type: site.library('Array', hashable), span },
      implicitClosure(functionOf([rootType], path.type), [root], this.rooted(path, local(root, span))),
    ];
    if (this.access !== 'read') parts.push(this.setter(rootType, path));
    const maker = { read: '_keyPath', value: '_writableKeyPath', reference: '_referenceWritableKeyPath' }[this.access];
    return after(this.bindings, callLibrary(maker, parts, span, site).expression);
  }

  private describe(step: Expression): void {
    const inner = 'base' in step ? step.base : 'operand' in step ? step.operand : undefined;
    if (inner) this.describe(inner);
    if (step.kind === 'property' || step.kind === 'subscript') {
      const { declaration } = step.reference;
      this.name += step.kind === 'property' ? `.${declaration.name}` : '[]';
      if (!isSettable(declaration) || !isAccessible(declaration, this.site.scope, true)) this.access = 'read';
      else if (!isMutating(declaration, 'set')) this.access = 'reference';
      for (const index of step.kind === 'subscript' ? step.arguments : []) {
        if (index.kind === 'defaultArgument') continue;
        const variable = this.site.variable('index', index.span, index.type);
        this.bindings.push(bind(variable, index));
        this.indices.set(index, local(variable, index.span));
      }
    } else if (step.kind === 'tupleElement') this.name += `.${step.index}`;
    else if (step.kind === 'bindOptional' || step.kind === 'forceUnwrap')
      this.name += step.kind === 'bindOptional' ? '?' : '!';
    else if (step.kind !== 'local' && step.kind !== 'open') this.access = 'read';
  }

  /** A copy of the path that starts at `root`. */
  private rooted(step: Expression, root: Expression): Expression {
    if (step.kind === 'subscript') {
      return {
        ...step,
        base: this.rooted(step.base!, root),
        arguments: step.arguments.map((one) => this.indices.get(one) ?? one),
      };
    }
    if ('base' in step && step.base) return { ...step, base: this.rooted(step.base, root) };
    return 'operand' in step ? { ...step, operand: this.rooted(step.operand, root) } : root;
  }

  private setter(rootType: Type, path: Expression): Expression {
    const { node: span, site } = this;
    const isInout = this.access === 'value';
    const root = site.variable('root', span, rootType, { role: 'parameter', isInout, isMutable: isInout });
    const value = site.variable('value', span, path.type, { role: 'parameter' });
    const type: FunctionType = {
      ...functionOf([], VOID),
      parameters: [{ type: rootType, isInout }, { type: path.type }],
    };
    const target = this.rooted(path, local(root, span));
    return implicitClosure(type, [root, value], {
      kind: 'assign',
      target,
      value: local(value, span),
      type: VOID,
      span,
    });
  }
}

/** `base[keyPath: path]`. */
export function inferKeyPathApplication(node: syntax.Subscript, site: Site): Inferred {
  const attempt = new Attempt();
  const given = inferLink(node.base, site);
  const wrapped = given.isImplicitlyUnwrapped ? wrappedTypeOf(given.expression.type) : undefined;
  const base = attempt.take(wrapped ? coerce(given, wrapped, site) : given);
  const [{ value }] = node.arguments;
  // The hint would steer `appending(path:)` to its read-only form.
  const natural = value.kind === 'call' ? infer(value, site) : undefined;
  const path = attempt.take(
    natural && isSound(natural) ? natural : infer(value, site, site.library('KeyPath', base.type, HOLE)),
  );
  if (base.type.kind === 'unknown' || path.type.kind === 'unknown') return attempt.invalid(node, [base, path]);
  if (libraryNameOf(path.type) !== 'WritableKeyPath' || !sameType((path.type as NominalType).arguments[0], base.type)) {
    const read = infer({ ...node, base: embed(path), arguments: [argumentNode(embed(base), '_root')] }, site);
    return attempt.absorb(read).yield(read.expression, read);
  }
  // Writing through it changes the base, so here the base has to be the place.
  const protocol = libraryType(site.program, '_KeyPathRoot');
  const declaration = writtenMembersNamed(protocol, 'subscript')[0] as Subscript;
  const [, type] = (path.type as NominalType).arguments;
  const substitution = new Map([
    [protocolSelfOf(protocol), base.type],
    [ownGenericParameters(declaration)[0], type],
  ]);
  return attempt.yield({
    kind: 'subscript',
    base,
    reference: { declaration, substitution },
    arguments: [path],
    type,
    span: node,
  });
}
