import type { Span } from '../../source/file';
import type * as syntax from '../../syntax/tree';
import { isImplicitlyUnwrapped, namesBoundBy } from '../declarations/declare';
import { declaredMembersByName } from '../declarations/members';
import { signatureOf } from '../declarations/signatures';
import { castsAreExact } from '../inference/casts';
import { check, infer } from '../inference/infer';
import { isScalarLiteral } from '../inference/literals';
import { isSound } from '../inference/outcome';
import type { Site, VariableDetails } from '../inference/site';
import { binaryNode, embed, local, memberNode, withoutParentheses } from '../inference/synthesis';
import { typeNamedBy } from '../inference/type-expressions';
import { isPartlyKnown } from '../lookup/partial';
import type { EnumCase, Variable } from '../model/declarations';
import type { NominalType, Type } from '../model/types';
import { unseenName } from '../findings';
import type { Pattern } from '../typed';
import { HOLE, libraryNameOf, substitutionOf, UNKNOWN, withoutOptionals, wrappedTypeOf } from '../types/build';
import { describeType } from '../types/describe';
import { fillHoles } from '../types/join';
import { hasHole, hasUnknown, isAbstract } from '../types/structure';
import { substitute } from '../types/substitute';

/** The type that a pattern spells out, with holes for the rest. */
export function annotationIn(pattern: syntax.Pattern, site: Site): Type {
  if (pattern.kind === 'typedPattern') return site.resolve(pattern.type);
  if (pattern.kind !== 'tuplePattern') return HOLE;
  const elements = pattern.elements.map((element) => ({ type: annotationIn(element.pattern, site) }));
  return elements.every(({ type }) => type.kind === 'hole') ? HOLE : { kind: 'tuple', elements };
}

const CONSTANT_TYPES = /^(U?Int(8|16|32|64)?|Bool|String|Character)$/;

/** Checks patterns against types. The patterns of one clause share a checker, and so their variables. */
export class PatternChecker {
  private readonly variables = new Map<string, Variable>();
  private readonly introduced = new Set<Variable>();

  /** @param existing The variables that the pattern binds, where they are declared already. */
  constructor(
    private readonly site: Site,
    private readonly details: VariableDetails = {},
    existing: readonly Variable[] = [],
  ) {
    for (const variable of existing) {
      this.variables.set(variable.name, variable);
      this.introduced.add(variable);
    }
  }

  /** Also brings the pattern's variables into scope. */
  checkAndBind(node: syntax.Pattern, type: Type): Pattern {
    const pattern = this.check(node, type);
    for (const variable of this.variables.values()) {
      if (!this.introduced.has(variable)) this.site.introduce(variable);
      this.introduced.add(variable);
    }
    return pattern;
  }

  private check(node: syntax.Pattern, type: Type): Pattern {
    const common = { type, span: node };
    switch (node.kind) {
      case 'wildcardPattern':
        return { kind: 'wildcard', ...common };
      case 'bindingPattern':
        return { kind: 'bind', variable: this.variableFor(node, type), ...common };
      case 'typedPattern': {
        const pattern = this.check(node.pattern, type.kind === 'unknown' ? this.site.resolve(node.type) : type);
        if (pattern.kind === 'bind' && isImplicitlyUnwrapped(node.type))
          Object.assign(pattern.variable, { isImplicitlyUnwrapped: true });
        return pattern;
      }
      case 'tuplePattern':
        return this.tuple(node, type);
      case 'optionalPattern': {
        const wrapped = wrappedTypeOf(type);
        return wrapped
          ? { kind: 'some', wrapped: this.check(node.wrapped, wrapped), ...common }
          : this.mismatch(node, type, 'an optional');
      }
      case 'castPattern': {
        const target = fillHoles(this.site.resolve(node.type), withoutOptionals(type));
        const pattern = node.pattern
          ? this.check(node.pattern, target)
          : ({ kind: 'wildcard', type: target, span: node } as const);
        return { kind: 'cast', target, isExact: castsAreExact(this.site), pattern, ...common };
      }
      case 'casePattern':
        return this.enumCase(node, type);
      case 'expressionPattern':
        return this.expression(node.expression, type, node);
    }
  }

  private variableFor({ name, isMutable }: syntax.BindingPattern, type: Type): Variable {
    const isGlobal = this.site.scope.parent.kind === 'file' && this.site.file.isScript && !this.site.frame.results;
    const variable =
      this.variables.get(name.text) ??
      this.site.variable(name.text, name, hasHole(type) && !this.site.frame.isClosure ? UNKNOWN : type, {
        isMutable,
        ...(isGlobal && { role: 'global', parent: this.site.file }),
        ...this.details,
      });
    this.variables.set(name.text, variable);
    return variable;
  }

  /** Its variables are still declared, so that their uses raise nothing more. */
  private invalid(node: syntax.Pattern, type: Type): Pattern {
    return { kind: 'invalid', parts: namesBoundBy(node).map((name) => this.check(name, UNKNOWN)), type, span: node };
  }

  private mismatch(node: syntax.Pattern, type: Type, kind: string): Pattern {
    if (!hasUnknown(type) && !hasHole(type)) {
      const message = `${kind} pattern cannot match a value of type '${describeType(type)}'`;
      this.site.frame.attempt.fail(this.site.error(node, 'type-mismatch', message));
    }
    return this.invalid(node, type);
  }

  private inside(type: Type, node: Span, check: (wrapped: Type) => Pattern): Pattern {
    return { kind: 'some', wrapped: check(wrappedTypeOf(type)!), type, span: node };
  }

  private tuple(node: syntax.TuplePattern, type: Type): Pattern {
    if (wrappedTypeOf(type)) return this.inside(type, node, (wrapped) => this.tuple(node, wrapped));
    if (type.kind !== 'tuple' || type.elements.length !== node.elements.length)
      return this.mismatch(node, type, 'this tuple');
    const elements = type.elements.map((element, index) => {
      const labelled = node.elements.find(({ label }) => label !== undefined && label === element.label);
      return this.check((labelled ?? node.elements[index]).pattern, element.type);
    });
    return { kind: 'tuple', elements, type, span: node };
  }

  private enumCase(node: syntax.CasePattern, type: Type): Pattern {
    const { site } = this;
    const name = node.name.text;
    const written = node.base && typeNamedBy(node.base, site);
    if (node.base && !written) return this.caseAsExpression(node, type);
    const owner = written
      ? fillHoles(written, libraryNameOf(written) === 'Optional' ? type : withoutOptionals(type))
      : type;
    const declaration = caseNamed(owner, name, node.payload?.length);
    const isOptionalCase = libraryNameOf(owner) === 'Optional' && declaration !== undefined;
    if (
      wrappedTypeOf(type) &&
      !isOptionalCase &&
      (declaration || caseNamed(withoutOptionals(type), name, node.payload?.length))
    ) {
      return this.inside(type, node, (wrapped) => this.enumCase(node, wrapped));
    }
    if (!declaration || owner.kind !== 'nominal') return this.caseAsExpression(node, type);
    if (type.kind === 'existential' || isAbstract(type)) {
      return { kind: 'cast', target: owner, isExact: false, pattern: this.enumCase(node, owner), type, span: node };
    }
    if (type.kind !== 'nominal' || type.declaration !== owner.declaration)
      return this.mismatch(node, type, `a '${describeType(owner)}'`);
    const payload = this.payload(node, declaration, type);
    if (!payload) return this.invalid(node, type);
    if (!isOptionalCase) return { kind: 'case', declaration, payload, type, span: node };
    return name === 'some'
      ? { kind: 'some', wrapped: payload[0], type, span: node }
      : { kind: 'none', type, span: node };
  }

  private payload(node: syntax.CasePattern, declaration: EnumCase, owner: NominalType): Pattern[] | undefined {
    const { site } = this;
    const parameters = signatureOf(declaration).parameters;
    const types = parameters.map(({ type }) => site.reduce(substitute(type, substitutionOf(owner))));
    const written = node.payload;
    if (!written || (written.length === 1 && written[0].pattern.kind === 'wildcardPattern')) {
      return types.map((type) => ({ kind: 'wildcard', type, span: node }));
    }
    if (written.length === types.length) return written.map(({ pattern }, index) => this.check(pattern, types[index]));
    const { start, end } = node;
    if (types.length === 1) return [this.check({ kind: 'tuplePattern', elements: written, start, end }, types[0])];
    const isWhole = written.length === 1 && types.length > 1;
    site.frame.attempt.fail(
      isWhole
        ? site.unsupported(node, 'binding several associated values as one tuple')
        : site.error(
            node,
            'type-mismatch',
            `case '${declaration.name}' has ${types.length} associated values, not ${written.length}`,
          ),
    );
    return undefined;
  }

  /** `.zero` and `Limits.low` name static members, which match through `~=`. */
  private caseAsExpression(node: syntax.CasePattern, type: Type): Pattern {
    const { site } = this;
    const { start, end } = node;
    const member = { ...memberNode(node.base, node.name.text, node), name: node.name };
    if (!node.payload) return this.expression(member, type, node);
    const values = node.payload.map(({ label, pattern }) => {
      const value = expressionOf(pattern);
      return value && { label: label === undefined ? undefined : { text: label, start, end }, value, start, end };
    });
    if (values.every((value) => value !== undefined))
      return this.expression({ kind: 'call', callee: member, arguments: values, start, end }, type, node);
    const owner = node.base ? site.frame.attempt.take(infer(node.base, site)).type : withoutOptionals(type);
    if (!hasUnknown(owner) && !hasHole(owner)) {
      const instance = owner.kind === 'metatype' ? owner.instance : owner;
      const description = `case '${node.name.text}' in '${describeType(instance)}'`;
      const isPartial = isPartlyKnown(instance, site.scope, site.environment);
      site.frame.attempt.fail(
        isPartial
          ? unseenName(site.file, node.name, description)
          : site.error(node.name, 'no-member', `there is no ${description}`),
      );
    }
    return this.invalid(node, type);
  }

  private expression(written: syntax.Expression, type: Type, span: Span): Pattern {
    const { site } = this;
    const node = withoutParentheses(written);
    if (hasHole(type) || withoutOptionals(type).kind === 'unknown') return { kind: 'invalid', parts: [], type, span };
    if (node.kind === 'nilLiteral' && wrappedTypeOf(type)) return { kind: 'none', type, span };
    if (node.kind === 'nilLiteral' && type.kind === 'existential') {
      site.frame.attempt.doubt(site.unsupported(node, "matching 'nil' against a value that is not optional"));
      return { kind: 'invalid', parts: [], type, span };
    }
    if (isScalarLiteral(node) && CONSTANT_TYPES.test(libraryNameOf(withoutOptionals(type)) ?? '')) {
      if (wrappedTypeOf(type)) return this.inside(type, span, (wrapped) => this.expression(node, wrapped, span));
      const literal = check(node, site, type);
      const isConstant = isSound(literal) && literal.expression.kind !== 'interpolation';
      if (isConstant) return { kind: 'constant', value: site.frame.attempt.take(literal), type, span };
    }
    const variable = site.variable('subject', span, type);
    const test = check(binaryNode(node, '~=', embed(local(variable, span)), span), site, site.library('Bool'));
    if (!isSound(test)) {
      // A misspelled case is better told as such than as a failure of `~=`.
      const alone = infer(node, site, type);
      if (!isSound(alone)) return { kind: 'invalid', parts: [], type, span: site.frame.attempt.take(alone).span };
    }
    const condition = site.frame.attempt.take(test);
    return condition.kind === 'invalid'
      ? { kind: 'invalid', parts: [], type, span }
      : { kind: 'test', variable, condition, type, span };
  }
}

function caseNamed(type: Type, name: string, count: number | undefined): EnumCase | undefined {
  if (type.kind !== 'nominal' || type.declaration.kind !== 'enum') return undefined;
  const named = (declaredMembersByName(type.declaration).get(name) ?? []).filter((member) => member.kind === 'case');
  return named.find((element) => element.syntax.payload?.length === count) ?? named[0];
}

function expressionOf(pattern: syntax.Pattern): syntax.Expression | undefined {
  if (pattern.kind === 'expressionPattern') return pattern.expression;
  return pattern.kind === 'casePattern' && !pattern.payload
    ? memberNode(pattern.base, pattern.name.text, pattern)
    : undefined;
}
