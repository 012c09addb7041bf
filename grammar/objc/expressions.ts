import { EmbeddedActionsParser, tokenMatcher, type TokenType } from 'chevrotain';
import * as t from './tokens';
import type { Expression } from './tree';

/** From the loosest to the tightest. */
const PRECEDENCE = ['||', '&&', '|', '^', '&', '== !=', '< > <= >=', '<< >>', '+ -', '* / %'].map((level) =>
  level.split(' '),
);

const precedenceOf = (operator: string): number => PRECEDENCE.findIndex((level) => level.includes(operator));

function fold(operands: readonly Expression[], operators: readonly string[]): Expression {
  const values = [operands[0]];
  const waiting: string[] = [];
  const reduce = (): void =>
    void values.push({ kind: 'operation', operator: waiting.pop() as string, operands: values.splice(-2) });
  operators.forEach((operator, index) => {
    while (waiting.length > 0 && precedenceOf(waiting[waiting.length - 1]) >= precedenceOf(operator)) reduce();
    waiting.push(operator);
    values.push(operands[index + 1]);
  });
  while (waiting.length > 0) reduce();
  return values[0];
}

/** C's constant expressions. */
export abstract class ExpressionParser extends EmbeddedActionsParser {
  constructor() {
    // Gates decide where one token cannot, so the checks for ambiguity would only raise false alarms.
    super(t.VOCABULARY, { maxLookahead: 1, skipValidations: true });
  }

  peek(offset = 1): t.Token {
    return this.LA(offset) as t.Token;
  }

  protected isAt(type: TokenType, offset = 1): boolean {
    return tokenMatcher(this.LA(offset), type);
  }

  readonly expression = this.RULE('expression', (): Expression => {
    const operands = [this.SUBRULE(this.unary)];
    const operators: string[] = [];
    this.MANY(() => {
      const { image } = this.CONSUME(t.BinaryOperator);
      const second = this.OPTION({ GATE: () => image === '>', DEF: () => this.CONSUME(t.Greater) });
      operators.push(second ? '>>' : image);
      operands.push(this.SUBRULE2(this.unary));
    });
    const condition = this.ACTION(() => fold(operands, operators));
    const choice = this.OPTION2((): Expression => {
      this.CONSUME(t.Question);
      const whenTrue = this.SUBRULE(this.expression);
      this.CONSUME(t.Colon);
      return { kind: 'operation', operator: '?', operands: [condition, whenTrue, this.SUBRULE2(this.expression)] };
    });
    return choice ?? condition;
  });

  /** `(NSInteger)1`, `(unsigned long)-1`. Without a table of types, `(name)-1` is a cast only by the name's look. */
  private isAtCast(): boolean {
    if (this.isAt(t.BuiltinType, 2) || this.isAt(t.Qualifier, 2)) return true;
    if (!this.isAt(t.Identifier, 2) || !this.isAt(t.RightParenthesis, 3)) return false;
    if (this.isAt(t.MethodSign, 4)) return /^NSU?Integer$|_t$/.test(this.LA(2).image);
    return [t.NumberLiteral, t.CharacterLiteral, t.Identifier, t.LeftParenthesis, t.UnaryOperator].some((type) =>
      this.isAt(type, 4),
    );
  }

  private readonly unary = this.RULE('unary', (): Expression =>
    this.OR<Expression>([
      { ALT: () => ({ kind: 'number', text: this.CONSUME(t.NumberLiteral).image }) },
      { ALT: () => ({ kind: 'character', text: this.CONSUME(t.CharacterLiteral).image }) },
      { ALT: () => ({ kind: 'string', text: this.CONSUME(t.StringLiteral).image }) },
      { ALT: () => ({ kind: 'name', text: this.CONSUME(t.Identifier).image }) },
      {
        ALT: () => ({
          kind: 'operation',
          operator: this.CONSUME(t.UnaryOperator).image,
          operands: [this.SUBRULE(this.unary)],
        }),
      },
      {
        GATE: () => this.isAtCast(),
        ALT: () => {
          this.CONSUME(t.LeftParenthesis);
          this.AT_LEAST_ONE(() => this.CONSUME(t.Word));
          this.CONSUME(t.RightParenthesis);
          return this.SUBRULE2(this.unary);
        },
      },
      {
        ALT: () => {
          this.CONSUME2(t.LeftParenthesis);
          const inner = this.SUBRULE(this.expression);
          this.CONSUME2(t.RightParenthesis);
          return inner;
        },
      },
    ]),
  );
}
