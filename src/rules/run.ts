import { append, bodiesOfFile, nodesOf, type Extension, type File, type Module, type Nominal } from '../checker';
import { containersIn, containersWithin, typesOf, writtenFilesOf } from '../bridging';
import type { Diagnostic } from '../source/diagnostic';
import { RULES, ruleNamed } from './catalog';
import type { Finding, Rule } from './rule';

export interface RuleOptions {
  /** By default, every rule that is not `off`. One that is `off` by default gives warnings. */
  readonly isEnabled?: (code: string) => boolean;
  /** Only what is found in these files, and only their bodies are read. */
  readonly files?: readonly File[];
}

export function runRules(module: Module, { isEnabled, files }: RuleOptions = {}): Diagnostic[] {
  const rules = RULES.filter(({ code, level }) => isEnabled?.(code) ?? level !== 'off');
  const diagnostics: Diagnostic[] = [];
  const collect = ({ code, level }: Rule, findings: Iterable<Finding> = []): void => {
    for (const finding of findings) {
      diagnostics.push({ ...finding, code, severity: finding.severity ?? (level === 'error' ? 'error' : 'warning') });
    }
  };

  const written = (files ?? writtenFilesOf(module)).filter((file) => !file.isGenerated);
  for (const rule of rules) collect(rule, rule.checkModule?.(module, written));
  const checkTypes = (containers: readonly (Nominal | Extension)[]): void => {
    for (const nominal of typesOf(containers))
      for (const rule of rules) collect(rule, rule.checkType?.(nominal, module));
  };
  checkTypes(written.flatMap(containersIn));
  const expressionRules = byKind(rules, (rule) => rule.expressionKinds);
  const statementRules = byKind(rules, (rule) => rule.statementKinds);
  for (const body of written.flatMap(bodiesOfFile)) {
    const { expressions, statements } = nodesOf(body);
    for (const node of expressions)
      expressionRules.get(node.kind)?.forEach((rule) => collect(rule, rule.checkExpression?.(node, body)));
    for (const node of statements) {
      statementRules.get(node.kind)?.forEach((rule) => collect(rule, rule.checkStatement?.(node, body)));
      if (node.kind === 'declaration' && node.declaration.parent.kind !== 'file')
        checkTypes(containersWithin(node.declaration));
    }
  }

  // A generated file stands for the header from which it was made.
  const wanted = files && new Set(files.map(({ source }) => source.locate({ start: 0, end: 0 }).file));
  return wanted ? diagnostics.filter(({ location }) => wanted.has(location.file)) : diagnostics;
}

function byKind(rules: readonly Rule[], kindsOf: (rule: Rule) => readonly string[] | undefined): Map<string, Rule[]> {
  const table = new Map<string, Rule[]>();
  for (const rule of rules) for (const kind of kindsOf(rule) ?? []) append(table, kind, rule);
  return table;
}

/** The checker's diagnostics, without the errors that a rule has put better at the same place. */
export function withoutSuperseded(fromChecker: readonly Diagnostic[], fromRules: readonly Diagnostic[]): Diagnostic[] {
  const errors = fromRules.filter(({ severity }) => severity === 'error');
  const isSuperseded = ({ code, location }: Diagnostic): boolean =>
    !ruleNamed(code) &&
    errors.some((error) => error.location.file === location.file && error.location.start === location.start);
  return fromChecker.filter((diagnostic) => !isSuperseded(diagnostic));
}
