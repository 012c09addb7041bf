// Syntax for generated code that must hold expressions of the programmer's. Every node takes the span of its cause.

import type { Span } from '../../source/file';
import type * as syntax from '../../syntax/tree';

export class SyntaxBuilder {
  readonly span: Span;

  constructor({ start, end }: Span) {
    this.span = { start, end };
  }

  name(text: string): syntax.Name {
    return { text, ...this.span };
  }

  modifier(name: string): syntax.Modifier {
    return { name, ...this.span };
  }

  type(name: string): syntax.NamedType {
    return { kind: 'namedType', name: this.name(name), ...this.span };
  }

  /** `first.second.third`. */
  path(first: string, ...members: string[]): syntax.Expression {
    return members.reduce<syntax.Expression>(
      (base, member) => ({ kind: 'member', base, name: this.name(member), ...this.span }),
      { kind: 'identifier', name: this.name(first), ...this.span },
    );
  }

  argument(label: string, value: syntax.Expression): syntax.Argument {
    return { label: this.name(label), value, ...this.span };
  }

  call(callee: syntax.Expression, callArguments: readonly syntax.Argument[]): syntax.Call {
    return { kind: 'call', callee, arguments: callArguments, ...this.span };
  }

  assignment(target: syntax.Expression, value: syntax.Expression): syntax.Assignment {
    return { kind: 'assignment', target, value, ...this.span };
  }

  block(expression: syntax.Expression): syntax.Block {
    return { statements: [{ kind: 'expression', expression, ...this.span }], ...this.span };
  }

  accessor(kind: 'get' | 'set', place: syntax.Expression, modifiers: readonly string[]): syntax.Accessor {
    return {
      name: this.name(kind),
      attributes: [],
      modifiers: modifiers.map((name) => this.modifier(name)),
      effects: { isAsync: false },
      body: this.block(kind === 'get' ? place : this.assignment(place, this.path('newValue'))),
      ...this.span,
    };
  }

  binding(name: string, value: syntax.Expression | undefined, accessors: readonly syntax.Accessor[]): syntax.Binding {
    const pattern: syntax.Pattern = { kind: 'bindingPattern', name: this.name(name), isMutable: true, ...this.span };
    return { pattern, value, accessors, ...this.span };
  }
}
