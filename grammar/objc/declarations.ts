import * as t from './tokens';
import type { CDeclaration, Container, Declarator, Method, Property, TypeNode, TypeParameter } from './tree';
import { nullabilityIn, TypeParser } from './types';

/** Words that are keywords only at the start of a method's type. */
const METHOD_TYPE_WORD = /^(?:nonnull|nullable|null_unspecified|in|out|inout|oneway|bycopy|byref)$/;
const ID: TypeNode = { kind: 'named', name: 'id', angled: [] };

/** A name with no `*` after it is a protocol's, unless it is `id` or one of the class's own parameters. */
function splitProtocols(angled: readonly TypeNode[], parameters: readonly TypeParameter[]): [string[], TypeNode[]] {
  const isArgument = (type: TypeNode): boolean =>
    type.kind !== 'named' || type.name === 'id' || parameters.some(({ name }) => name === type.name);
  return [
    angled.flatMap((type) => (type.kind === 'named' && !isArgument(type) ? [type.name] : [])),
    angled.filter(isArgument),
  ];
}

/** Each public rule reads one declaration, one member, or the head of a container. */
export class HeaderParser extends TypeParser {
  constructor() {
    super();
    this.performSelfAnalysis();
  }

  readonly cDeclaration = this.RULE('cDeclaration', (): CDeclaration => {
    const assumesNonnull = this.ACTION(() => this.peek().assumesNonnull === true);
    const isTypedef = this.OPTION(() => this.CONSUME(t.Typedef)) !== undefined;
    const { specifier, declarators } = this.SUBRULE(this.declarators);
    this.OR([
      { ALT: () => this.CONSUME(t.Semicolon) },
      { GATE: () => this.isAt(t.LeftBrace), ALT: () => this.SUBRULE(this.balanced) },
    ]);
    return { kind: isTypedef ? 'typedef' : 'value', specifier, declarators, assumesNonnull };
  });

  readonly containerHead = this.RULE('containerHead', (): Container => {
    const { attributes } = this.SUBRULE(this.modifiers);
    const keyword = this.OR([{ ALT: () => this.CONSUME(t.AtInterface) }, { ALT: () => this.CONSUME(t.AtProtocol) }]);
    const { image: name, location } = this.CONSUME(t.Identifier) as t.Token;
    const first = this.OPTION(() => this.SUBRULE(this.angledNames));
    const superclass = this.OPTION2(() => {
      this.CONSUME(t.Colon);
      return this.SUBRULE(this.namedType);
    });
    const category = this.OPTION3(() => {
      this.CONSUME(t.LeftParenthesis);
      this.OPTION4(() => this.CONSUME(t.Word));
      return this.CONSUME(t.RightParenthesis);
    });
    const second = this.OPTION5(() => this.SUBRULE2(this.angledNames));
    // Instance variables.
    this.OPTION6({ GATE: () => this.isAt(t.LeftBrace), DEF: () => this.SUBRULE(this.balanced) });

    return this.ACTION(() => {
      const [typeParameters = [], adopted = []] = superclass || category ? [first, second] : [[], first];
      const [protocols, angled] = splitProtocols(superclass?.angled ?? [], typeParameters);
      return {
        kind: keyword.tokenType === t.AtProtocol ? 'protocol' : category ? 'category' : 'class',
        name,
        location,
        attributes,
        typeParameters,
        superclass: superclass && { ...superclass, angled },
        protocols: [...protocols, ...adopted.map((protocol) => protocol.name)],
        members: [],
      };
    });
  });

  /** Type parameters or protocols: only what follows tells which. */
  private readonly angledNames = this.RULE('angledNames', (): TypeParameter[] => {
    const names: TypeParameter[] = [];
    this.CONSUME(t.Less);
    this.AT_LEAST_ONE_SEP({
      SEP: t.Comma,
      DEF: () => {
        this.SUBRULE(this.modifiers);
        const name = this.CONSUME(t.Identifier).image;
        const bound = this.OPTION(() => {
          this.CONSUME(t.Colon);
          return this.SUBRULE(this.parameter).type;
        });
        names.push({ name, bound });
      },
    });
    this.CONSUME(t.Greater);
    return names;
  });

  readonly property = this.RULE('property', (isOptional: boolean): Property[] => {
    const assumesNonnull = (this.CONSUME(t.AtProperty) as t.Token).assumesNonnull === true;
    const traits = new Map<string, string>();
    this.OPTION(() => {
      this.CONSUME(t.LeftParenthesis);
      this.MANY_SEP({
        SEP: t.Comma,
        DEF: () => {
          const trait = this.CONSUME(t.Word).image;
          const value = this.OPTION2(() => {
            this.CONSUME(t.Equals);
            return this.CONSUME2(t.Word).image + (this.OPTION3(() => this.CONSUME(t.Colon).image) ?? '');
          });
          traits.set(trait, value ?? '');
        },
      });
      this.CONSUME(t.RightParenthesis);
    });
    const { declarators } = this.SUBRULE(this.declarators);
    this.CONSUME(t.Semicolon);

    return this.ACTION(() =>
      declarators.map(({ type, ...declarator }) => {
        const implied = traits.has('weak') && assumesNonnull ? 'nullable' : undefined;
        const nullability = nullabilityIn(traits.keys()) ?? type.nullability ?? implied;
        const isClassMember = traits.has('class');
        const rest = { traits, isClassMember, isOptional, assumesNonnull };
        return { kind: 'property', ...declarator, type: { ...type, nullability }, ...rest };
      }),
    );
  });

  readonly method = this.RULE('method', (isOptional: boolean): Method => {
    const sign = this.CONSUME(t.MethodSign) as t.Token;
    const result = this.OPTION(() => this.SUBRULE(this.methodType));
    const leading = this.SUBRULE(this.modifiers);
    const first = this.CONSUME(t.Word) as t.Token;
    const parameters: Declarator[] = [];
    let selector = first.image;
    this.MANY({
      GATE: () => this.isAt(t.Colon) || (parameters.length > 0 && this.isAt(t.Colon, 2)),
      DEF: () => {
        selector += `${this.OPTION2(() => this.CONSUME2(t.Word).image) ?? ''}:`;
        this.CONSUME(t.Colon);
        const typed = this.OPTION3(() => this.SUBRULE2(this.methodType));
        const between = this.SUBRULE2(this.modifiers);
        const { image: name, location } = this.CONSUME3(t.Word) as t.Token;
        this.ACTION(() => {
          const attributes = [...(typed?.attributes ?? []), ...between.attributes];
          parameters.push({ name, location, type: typed?.type ?? ID, attributes });
        });
      },
    });
    const ellipsis = this.OPTION4(() => {
      this.CONSUME(t.Comma);
      return this.CONSUME(t.Ellipsis);
    });
    const trailing = this.SUBRULE(this.annotations);
    this.CONSUME(t.Semicolon);

    return this.ACTION(() => ({
      kind: 'method',
      name: selector,
      location: first.location,
      attributes: [...leading.attributes, ...trailing],
      result: result?.type ?? ID,
      parameters,
      isVariadic: ellipsis !== undefined,
      isClassMember: sign.image === '+',
      isOptional,
      assumesNonnull: sign.assumesNonnull === true,
    }));
  });

  private readonly methodType = this.RULE('methodType', (): Declarator => {
    const words: string[] = [];
    this.CONSUME(t.LeftParenthesis);
    const before = this.SUBRULE(this.modifiers);
    this.MANY({
      GATE: () => METHOD_TYPE_WORD.test(this.peek().image),
      DEF: () => words.push(this.CONSUME(t.Identifier).image),
    });
    const declarator = this.SUBRULE(this.parameter);
    this.CONSUME(t.RightParenthesis);
    return this.ACTION(() => ({
      ...declarator,
      attributes: [...before.attributes, ...declarator.attributes],
      type: {
        ...declarator.type,
        nullability: nullabilityIn([...words, ...before.words]) ?? declarator.type.nullability,
      },
    }));
  });
}
