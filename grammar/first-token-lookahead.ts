import {
  Alternation,
  NonTerminal,
  Option,
  Repetition,
  Terminal,
  type BaseParser,
  type ILookaheadStrategy,
  type IOrAlt,
  type IProduction,
  type IToken,
  type Rule,
} from 'chevrotain';

/** The token types that can begin a production, and whether it can be empty. */
interface First {
  readonly types: ReadonlySet<number>;
  readonly isNullable: boolean;
}

interface Site {
  readonly rule: Rule;
  readonly prodOccurrence: number;
}

type Decision = Alternation | Option | Repetition;

const nextTypeOf = (parser: BaseParser): number => (parser as unknown as { next: IToken }).next.tokenTypeIdx;

/**
 * Decides by the parser's `next` token, and among the alternatives that it can begin takes the first whose gate is
 * open. Chevrotain's own strategy expands every path when the parser is made, which would cost each run of the command
 * line more than parsing does; here a decision's table is built when it is first needed.
 */
export class FirstTokenLookahead implements ILookaheadStrategy {
  private readonly firstOfRule = new Map<Rule, First>();

  validate(): [] {
    return [];
  }

  buildLookaheadForAlternation(site: Site): (this: BaseParser, alternatives?: IOrAlt<unknown>[]) => number | undefined {
    const { definition } = decisionAt(site, Alternation);
    const table: (number[] | undefined)[] = [];
    const candidatesFor = (type: number): number[] =>
      definition.flatMap((alternative, index) => (admits(this.firstOf([alternative]), type) ? [index] : []));
    return function (alternatives) {
      const type = nextTypeOf(this);
      const candidates = (table[type] ??= candidatesFor(type));
      // By index: an iterator is slow until V8 has optimized this.
      for (let position = 0; position < candidates.length; position++) {
        const index = candidates[position];
        const gate = alternatives?.[index].GATE;
        if (gate === undefined || gate()) return index;
      }
      return undefined;
    };
  }

  buildLookaheadForOptional(site: Site & { prodType: string }): (this: BaseParser) => boolean {
    const { definition } = decisionAt(site, site.prodType === 'Option' ? Option : Repetition);
    const table: (boolean | undefined)[] = [];
    const enters = (type: number): boolean => admits(this.firstOf(definition), type);
    return function () {
      const type = nextTypeOf(this);
      return (table[type] ??= enters(type));
    };
  }

  private firstOf(sequence: readonly IProduction[]): First {
    const types = new Set<number>();
    for (const production of sequence) {
      const first = this.firstOfProduction(production);
      for (const type of first.types) types.add(type);
      if (!first.isNullable) return { types, isNullable: false };
    }
    return { types, isNullable: true };
  }

  private firstOfProduction(production: IProduction): First {
    if (production instanceof Terminal) {
      const { tokenTypeIdx, categoryMatches = [] } = production.terminalType;
      return { types: new Set([tokenTypeIdx as number, ...categoryMatches]), isNullable: false };
    }
    if (production instanceof NonTerminal) {
      const rule = production.referencedRule;
      const first = this.firstOfRule.get(rule) ?? this.firstOf(rule.definition);
      this.firstOfRule.set(rule, first);
      return first;
    }
    if (production instanceof Alternation) {
      const firsts = production.definition.map((alternative) => this.firstOf([alternative]));
      const types = new Set(firsts.flatMap((first) => [...first.types]));
      return { types, isNullable: firsts.some((first) => first.isNullable) };
    }
    const first = this.firstOf((production as Decision).definition);
    return production instanceof Option || production instanceof Repetition ? { ...first, isNullable: true } : first;
  }
}

function admits(first: First, type: number): boolean {
  return first.isNullable || first.types.has(type);
}

function decisionAt(site: Site, kind: typeof Alternation | typeof Option | typeof Repetition): Decision {
  const found: Decision[] = [];
  const search = (production: IProduction): void => {
    if (production instanceof Terminal || production instanceof NonTerminal) return;
    if (production instanceof kind && production.idx === site.prodOccurrence) found.push(production);
    (production as Decision).definition.forEach(search);
  };
  site.rule.definition.forEach(search);
  if (found.length !== 1) throw new Error(`rule ${site.rule.name} uses the index ${site.prodOccurrence} twice`);
  return found[0];
}
