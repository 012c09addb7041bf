import { EOF } from 'chevrotain';
import { ExpressionParser } from './expressions';
import * as t from './tokens';
import type { Attribute, Declarator, EnumBody, Enumerator, NamedType, Nullability, StructBody, TypeNode } from './tree';

/** Qualifiers and attributes, which may stand almost anywhere. */
export interface Modifiers {
  readonly words: string[];
  readonly attributes: Attribute[];
}

export interface Specifier {
  readonly type: NamedType;
  readonly attributes: readonly Attribute[];
}

/** A declarator, before its specifier is known. C reads inside out, so it is a function of the type to its left. */
interface Shape {
  readonly name?: t.Token;
  readonly attributes: readonly Attribute[];
  readonly apply: (base: TypeNode) => TypeNode;
}

/** What an unseen header defines as a macro, such as `KIT_DEPRECATED("…")`. */
const UNKNOWN_ANNOTATION = /^_*[A-Z][A-Z\d]*_[A-Z\d_]+$/;

export function nullabilityIn(words: Iterable<string>): Nullability | undefined {
  for (const word of words) {
    if (/^_*nonnull$/i.test(word)) return 'nonnull';
    if (/^_*nullable(?:_result)?$/i.test(word)) return 'nullable';
    if (/^_*null_(?:unspecified|resettable)$/i.test(word)) return 'unspecified';
  }
  return undefined;
}

const qualifiersIn = (words: readonly string[]): { nullability?: Nullability; isConst: boolean } => ({
  nullability: nullabilityIn(words),
  isConst: words.includes('const'),
});

/** C's specifiers and declarators, with blocks, nullability and angle brackets. */
export abstract class TypeParser extends ExpressionParser {
  protected readonly modifiers = this.RULE('modifiers', (): Modifiers => {
    const found: Modifiers = { words: [], attributes: [] };
    this.MANY(() =>
      this.OR([
        { ALT: () => found.words.push(this.CONSUME(t.Qualifier).image) },
        { ALT: () => found.attributes.push(...((this.CONSUME(t.Attributes) as t.Token).attributes ?? [])) },
      ]),
    );
    return found;
  });

  /** Passes over a bracket and all up to its partner. */
  protected readonly balanced = this.RULE('balanced', (): void => {
    let depth = 0;
    this.AT_LEAST_ONE({
      GATE: () => !this.isAt(EOF) && (depth > 0 || /^[([{]$/.test(this.peek().image)) && depth >= 0,
      DEF: () => {
        const { image } = this.CONSUME(t.Any);
        if (/^[([{]$/.test(image)) depth++;
        else if (/^[)\]}]$/.test(image) && --depth === 0) depth = -1;
      },
    });
  });

  /** What may follow a declared name. */
  protected readonly annotations = this.RULE('annotations', (): Attribute[] => {
    const attributes: Attribute[] = [];
    this.MANY({
      GATE: () => this.isAt(t.Attributes) || UNKNOWN_ANNOTATION.test(this.peek().image),
      DEF: () =>
        this.OR([
          { ALT: () => attributes.push(...((this.CONSUME(t.Attributes) as t.Token).attributes ?? [])) },
          {
            ALT: () => {
              this.CONSUME(t.Identifier);
              this.OPTION({ GATE: () => this.isAt(t.LeftParenthesis), DEF: () => this.SUBRULE(this.balanced) });
            },
          },
        ]),
    });
    return attributes;
  });

  protected readonly specifier = this.RULE('specifier', (): Specifier => {
    const before = this.SUBRULE(this.modifiers);
    const type = this.OR<NamedType>([
      { ALT: () => this.SUBRULE(this.builtinType) },
      { ALT: () => this.SUBRULE(this.enumType) },
      { ALT: () => this.SUBRULE(this.structType) },
      { ALT: () => this.SUBRULE(this.namedType) },
    ]);
    const after = this.SUBRULE2(this.modifiers);
    return this.ACTION(() => ({
      type: { ...type, ...qualifiersIn([...before.words, ...after.words]) },
      attributes: [...before.attributes, ...after.attributes],
    }));
  });

  private readonly builtinType = this.RULE('builtinType', (): NamedType => {
    const words: string[] = [];
    this.AT_LEAST_ONE(() => words.push(this.CONSUME(t.BuiltinType).image));
    return { kind: 'named', name: words.join(' '), angled: [] };
  });

  protected readonly namedType = this.RULE('namedType', (): NamedType => {
    const name = this.CONSUME(t.Identifier).image;
    const angled: TypeNode[] = [];
    this.MANY(() => {
      this.CONSUME(t.Less);
      this.AT_LEAST_ONE_SEP({ SEP: t.Comma, DEF: () => angled.push(this.SUBRULE(this.parameter).type) });
      this.CONSUME(t.Greater);
    });
    return { kind: 'named', name, angled };
  });

  private readonly enumType = this.RULE('enumType', (): NamedType => {
    const keyword = this.CONSUME(t.Enum) as t.Token;
    const before = this.SUBRULE(this.modifiers);
    const tag = this.OPTION(() => this.CONSUME(t.Identifier)) as t.Token | undefined;
    const underlying = this.OPTION2(() => {
      this.CONSUME(t.Colon);
      return this.SUBRULE(this.specifier).type;
    });
    const enumerators = this.OPTION3(() => {
      const list: Enumerator[] = [];
      this.CONSUME(t.LeftBrace);
      this.MANY(() => list.push(this.SUBRULE(this.enumerator)));
      this.CONSUME(t.RightBrace);
      return list;
    });
    const after = this.OPTION4({ GATE: () => enumerators !== undefined, DEF: () => this.SUBRULE(this.annotations) });
    return this.ACTION(() => {
      const name = tag?.image ?? '';
      const attributes = [...before.attributes, ...(after ?? [])];
      const { location } = tag ?? keyword;
      const definition: EnumBody = { kind: 'enum', name, location, attributes, underlying, enumerators };
      return { kind: 'named', name: `enum ${name}`, angled: [], definition };
    });
  });

  private readonly enumerator = this.RULE('enumerator', (): Enumerator => {
    const { image: name, location } = this.CONSUME(t.Identifier) as t.Token;
    const attributes = this.SUBRULE(this.annotations);
    const value = this.OPTION(() => {
      this.CONSUME(t.Equals);
      return this.SUBRULE(this.expression);
    });
    this.OPTION2(() => this.CONSUME(t.Comma));
    return { name, location, attributes, value };
  });

  private readonly structType = this.RULE('structType', (): NamedType => {
    const keyword = this.CONSUME(t.StructOrUnion) as t.Token;
    const { attributes } = this.SUBRULE(this.modifiers);
    const tag = this.OPTION(() => this.CONSUME(t.Identifier)) as t.Token | undefined;
    const name = tag?.image ?? '';
    const definition = this.OPTION2((): StructBody => {
      const fields: Declarator[] = [];
      this.CONSUME(t.LeftBrace);
      this.MANY(() => {
        const { declarators } = this.SUBRULE(this.declarators);
        this.ACTION(() => fields.push(...declarators));
        this.CONSUME(t.Semicolon);
      });
      this.CONSUME(t.RightBrace);
      const kind = keyword.image === 'union' ? 'union' : 'struct';
      return { kind, name, location: (tag ?? keyword).location, attributes, fields };
    });
    return { kind: 'named', name: `struct ${name}`, angled: [], definition };
  });

  /** A specifier and the names that share it. */
  protected readonly declarators = this.RULE('declarators', (): { specifier: NamedType; declarators: Declarator[] } => {
    const specifier = this.SUBRULE(this.specifier);
    const declarators: Declarator[] = [];
    const next = (declarator: Declarator): void => void (declarator.name && declarators.push(declarator));
    next(this.SUBRULE(this.initialized, { ARGS: [specifier] }));
    this.MANY(() => {
      this.CONSUME(t.Comma);
      next(this.SUBRULE2(this.initialized, { ARGS: [specifier] }));
    });
    return { specifier: specifier.type, declarators };
  });

  /** A declarator with its initial value or its width in bits, neither of which Swift needs. */
  private readonly initialized = this.RULE('initialized', (specifier: Specifier): Declarator => {
    const declarator = this.SUBRULE(this.declarator, { ARGS: [specifier] });
    this.OPTION(() => {
      this.OR([{ ALT: () => this.CONSUME(t.Equals) }, { ALT: () => this.CONSUME(t.Colon) }]);
      this.MANY({
        GATE: () => !this.isAt(t.Comma) && !this.isAt(t.Semicolon),
        DEF: () =>
          this.OR2([
            { GATE: () => /^[([{]$/.test(this.peek().image), ALT: () => this.SUBRULE(this.balanced) },
            { ALT: () => this.CONSUME(t.Any) },
          ]),
      });
    });
    return declarator;
  });

  /** A type with or without a name. */
  protected readonly parameter = this.RULE('parameter', (): Declarator =>
    this.SUBRULE(this.declarator, { ARGS: [this.SUBRULE(this.specifier)] }),
  );

  private readonly declarator = this.RULE('declarator', (specifier: Specifier): Declarator => {
    const start = this.ACTION(() => this.peek(0));
    const shape = this.SUBRULE(this.shape);
    const trailing = this.SUBRULE(this.annotations);
    return this.ACTION(() => ({
      name: shape.name?.image ?? '',
      location: (shape.name ?? start).location,
      attributes: [...specifier.attributes, ...shape.attributes, ...trailing],
      type: shape.apply(specifier.type),
    }));
  });

  private readonly shape = this.RULE('shape', (): Shape => {
    const attributes: Attribute[] = [];
    const pointers: Shape['apply'][] = [];
    const suffixes: Shape['apply'][] = [];
    this.MANY(() => {
      const kind = this.CONSUME(t.PointerSign).image === '^' ? 'block' : 'pointer';
      const modifiers = this.SUBRULE(this.modifiers);
      this.ACTION(() => attributes.push(...modifiers.attributes));
      pointers.push((pointee) => ({ kind, pointee, ...qualifiersIn(modifiers.words) }));
    });
    const inner = this.OPTION({
      GATE: () => this.isAt(t.LeftParenthesis) && (this.isAt(t.PointerSign, 2) || this.isAt(t.Attributes, 2)),
      DEF: () => {
        this.CONSUME(t.LeftParenthesis);
        const modifiers = this.SUBRULE2(this.modifiers);
        const shape = this.SUBRULE(this.shape);
        this.CONSUME(t.RightParenthesis);
        this.ACTION(() => attributes.push(...modifiers.attributes, ...shape.attributes));
        return shape;
      },
    });
    const name = this.OPTION2({ GATE: () => !inner, DEF: () => this.CONSUME(t.Identifier) as t.Token });
    this.MANY2(() => suffixes.unshift(this.SUBRULE(this.suffix)));
    const steps = [...pointers, ...suffixes, ...(inner ? [inner.apply] : [])];
    return { name: name ?? inner?.name, attributes, apply: (base) => steps.reduce((type, step) => step(type), base) };
  });

  private readonly suffix = this.RULE('suffix', (): Shape['apply'] =>
    this.OR<Shape['apply']>([
      {
        ALT: () => {
          this.CONSUME(t.LeftBracket);
          this.MANY({ GATE: () => !this.isAt(t.RightBracket), DEF: () => this.CONSUME(t.Any) });
          this.CONSUME(t.RightBracket);
          return (element) => ({ kind: 'array', element });
        },
      },
      {
        ALT: () => {
          const list: Declarator[] = [];
          let isVariadic = false;
          this.CONSUME(t.LeftParenthesis);
          this.MANY_SEP({
            SEP: t.Comma,
            DEF: () =>
              this.OR2([
                { ALT: () => (isVariadic = Boolean(this.CONSUME(t.Ellipsis))) },
                { ALT: () => list.push(this.SUBRULE(this.parameter)) },
              ]),
          });
          this.CONSUME(t.RightParenthesis);
          const isVoid = ({ type }: Declarator): boolean => type.kind === 'named' && type.name === 'void';
          return (result) => ({
            kind: 'function',
            result,
            parameters: list.filter((each) => !isVoid(each)),
            isVariadic,
          });
        },
      },
    ]),
  );
}
