// An initializer gives a wrapped property its first value by making the wrapper, not by calling the setter.

import type * as syntax from '../../syntax/tree';
import { storedPropertiesOf } from '../declarations/member-table';
import { declaredMembersByName, declaredMembersOf, implicitExtension } from '../declarations/members';
import { hasInitialValue, typeOfVariable, signatureOf } from '../declarations/signatures';
import type { Callable, Declaration, Nominal, Variable } from '../model/declarations';
import { hasModifier, ownerOf } from '../model/inspect';
import { SyntaxBuilder } from './synthetic-syntax';
import { acceptsWrappedValue, isMadeWithoutValue, wrappersOf, wrapValue } from './wrappers';

/** It takes the wrapped values, and hands their wrappers to the memberwise initializer over the storage. */
export function wrappedMemberwiseInitializerOf(nominal: Nominal): Declaration | undefined {
  if (nominal.kind !== 'struct' || declaredMembersByName(nominal).has('init')) return undefined;
  const stored = storedPropertiesOf(nominal).filter(
    (each) => !hasModifier(each, 'lazy') && (each.isMutable || !hasInitialValue(each)),
  );
  if (!stored.some(({ wrapped }) => wrapped)) return undefined;

  const build = new SyntaxBuilder(nominal.nameSpan);
  const sources = stored.map(parameterSourceOf);
  const parameters = sources.map((source, index): syntax.Parameter => {
    const { name } = source.wrapped ?? source;
    const nil = hasInitialValue(stored[index]) ? ({ kind: 'nilLiteral', ...build.span } as const) : undefined;
    const defaultValue = source.binding?.syntax.value ?? nil;
    return {
      attributes: [],
      label: name,
      name: build.name(name),
      type: build.type(`_Type${index}`),
      defaultValue,
      ...build.span,
    };
  });
  const forwarded = stored.map((property, index) => {
    const value = build.path(parameters[index].name.text);
    return build.argument(property.name, sources[index] === property ? value : wrapValue(sources[index], value));
  });
  const prelude = { attributes: [], modifiers: [], requirements: [], ...build.span };
  const initializer: syntax.FunctionDeclaration = {
    ...prelude,
    kind: 'init',
    // A call without arguments fits both initializers, to the same effect.
    attributes: [{ name: '_disfavoredOverload', ...build.span }],
    name: build.name('init'),
    genericParameters: [],
    parameters,
    effects: { isAsync: false },
    body: build.block(build.call(build.path('self', 'init'), forwarded)),
  };
  const extended = build.type(nominal.name);
  const statements = [{ ...prelude, kind: 'extension', extended, inherited: [], members: [initializer] } as const];
  const aliases = Object.fromEntries(sources.map((source, index) => [`_Type${index}`, typeOfVariable(source)]));
  const parsed = { source: nominal.file.source, statements, diagnostics: [] };
  return declaredMembersOf(implicitExtension(nominal, parsed, aliases))[0];
}

/** The variable whose type and default value a stored property's parameter has. */
function parameterSourceOf(stored: Variable): Variable {
  const { wrapped } = stored;
  if (!wrapped) return stored;
  const takesValue =
    wrapped.binding?.syntax.value || (acceptsWrappedValue(wrapped) && !isMadeWithoutValue(wrappersOf(wrapped)[0]));
  return takesValue ? wrapped : stored;
}

/** An initializer's body, in which each first `self.x = value` has become `self._x = Wrapper(wrappedValue: value)`. */
export function initializerBodyOf(initializer: Callable): syntax.Block | undefined {
  const body = initializer.syntax?.body;
  const owner = ownerOf(initializer);
  const unset = (owner ? storedPropertiesOf(owner) : []).flatMap((stored) =>
    stored.wrapped && !stored.binding?.syntax.value ? [stored.wrapped] : [],
  );
  if (!body || unset.length === 0 || hasModifier(initializer, 'convenience')) return body;
  const parameterNames = signatureOf(initializer).parameters.map(({ name }) => name);
  return new FirstAssignments(unset, parameterNames).rewrite(body);
}

class FirstAssignments {
  constructor(
    private unset: readonly Variable[],
    private readonly parameterNames: readonly string[],
  ) {}

  rewrite(block: syntax.Block): syntax.Block {
    return { ...block, statements: block.statements.map((statement) => this.rewriteStatement(statement)) };
  }

  /** A property stays unset unless every branch that goes on sets it. */
  private rewriteBranches(blocks: readonly (syntax.Block | undefined)[]): (syntax.Block | undefined)[] {
    const before = this.unset;
    const after = new Set<Variable>();
    const rewritten = blocks.map((block) => {
      this.unset = before;
      const branch = block && this.rewrite(block);
      const ending = block?.statements.at(-1)?.kind;
      if (ending !== 'return' && ending !== 'throw') for (const variable of this.unset) after.add(variable);
      return branch;
    });
    this.unset = [...after];
    return rewritten;
  }

  private rewriteStatement(statement: syntax.Statement): syntax.Statement {
    switch (statement.kind) {
      case 'expression':
        return { ...statement, expression: this.rewriteAssignment(statement.expression) };
      case 'guard':
        return { ...statement, otherwise: this.rewriteBranches([statement.otherwise, undefined])[0]! };
      case 'if': {
        const [then, otherwise] = this.rewriteBranches([statement.then, statement.otherwise]);
        return { ...statement, then: then!, otherwise };
      }
      case 'switch': {
        const bodies = this.rewriteBranches(statement.cases.map(({ body }) => body));
        return { ...statement, cases: statement.cases.map((clause, index) => ({ ...clause, body: bodies[index]! })) };
      }
      case 'do': {
        const [body, ...bodies] = this.rewriteBranches([statement.body, ...statement.catches.map((each) => each.body)]);
        const catches = statement.catches.map((clause, index) => ({ ...clause, body: bodies[index]! }));
        return { ...statement, body: body!, catches };
      }
      default:
        return statement;
    }
  }

  private rewriteAssignment(expression: syntax.Expression): syntax.Expression {
    if (expression.kind === 'marked') return { ...expression, operand: this.rewriteAssignment(expression.operand) };
    // Another initializer has made every wrapper.
    if (expression.kind === 'call' && this.propertyNamedBy(expression.callee) === 'init') this.unset = [];
    if (expression.kind !== 'sequence') return expression;
    const [step, ...steps] = expression.steps;
    if (step.kind !== 'operatorStep' || step.operator.text !== '=') return expression;
    const name = this.propertyNamedBy(expression.first);
    const variable = this.unset.find((each) => name === each.name || name === `_${each.name}`);
    if (!variable) return expression;
    this.unset = this.unset.filter((each) => each !== variable);
    if (name !== variable.name) return expression;
    const build = new SyntaxBuilder(expression);
    const value = steps.length > 0 ? { ...expression, first: step.operand, steps } : step.operand;
    return build.assignment(build.path('self', `_${name}`), wrapValue(variable, value));
  }

  private propertyNamedBy(target: syntax.Expression): string | undefined {
    if (target.kind === 'identifier')
      return this.parameterNames.includes(target.name.text) ? undefined : target.name.text;
    const isOnSelf = target.kind === 'member' && target.base?.kind === 'identifier' && target.base.name.text === 'self';
    return isOnSelf ? target.name.text : undefined;
  }
}
