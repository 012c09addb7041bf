import * as checker from '../../checker';
import type { typed } from '../../checker';

export interface BodyFacts {
  /** The variables that a closure may still read after their scope has ended. They cannot hold borrowed values. */
  readonly escaping: Set<checker.Variable>;
  readonly localTypes: checker.Nominal[];
}

const ACCESSOR_KINDS = ['get', 'set', 'willSet', 'didSet', '_take'] as const;

export function writtenAccessorsOf(storage: checker.Storage): checker.Callable[] {
  return ACCESSOR_KINDS.flatMap((kind) => checker.accessorOf(storage, kind) ?? []);
}

function nonEscapingArgumentsOf(node: typed.Expression): typed.Expression[] {
  if (node.kind !== 'call' && node.kind !== 'subscript') return [];
  const { parameters } = checker.signatureOf(node.reference.declaration);
  return node.arguments
    .filter((_, index) => parameters[index].type.kind === 'function' && !parameters[index].isEscaping)
    .map((argument) => (argument.kind === 'upcast' ? argument.operand : argument));
}

/** Gives the variables that the statements use and do not declare. */
function scan(
  statements: readonly typed.Statement[],
  own: readonly checker.Variable[],
  facts: BodyFacts,
): Set<checker.Variable> {
  const used = new Set<checker.Variable>();
  const declared = new Set(own);
  const nonEscaping = new Set<typed.Expression>();
  const enter = (body: readonly typed.Statement[], parameters: readonly checker.Variable[], escapes: boolean): void => {
    for (const variable of scan(body, parameters, facts)) {
      used.add(variable);
      if (escapes) facts.escaping.add(variable);
    }
  };
  const visitor: checker.Visitor = {
    expression(node) {
      for (const argument of nonEscapingArgumentsOf(node)) nonEscaping.add(argument);
      if (node.kind === 'local') used.add(node.variable);
      if (node.kind === 'property' && !node.base) used.add(node.reference.declaration);
      if (node.kind !== 'closure') return true;
      for (const { value } of node.captures) checker.walk(value, visitor);
      enter(node.body, node.parameters, !nonEscaping.has(node));
      return false;
    },
    pattern: (node) => void ('variable' in node && declared.add(node.variable)),
    statement(node) {
      if (node.kind !== 'declaration') return;
      const { declaration } = node;
      if (checker.isNominal(declaration)) return void facts.localTypes.push(declaration);
      for (const callable of declaration.kind === 'variable' ? writtenAccessorsOf(declaration) : [declaration]) {
        const body = checker.bodyOf(callable);
        if (body) enter(body.statements, body.parameters, true);
      }
    },
  };
  checker.walk(statements, visitor);
  for (const variable of declared) used.delete(variable);
  return used;
}

export const factsOf = checker.query((body: typed.Body): BodyFacts => {
  const facts: BodyFacts = { escaping: new Set(), localTypes: [] };
  scan(body.statements, body.parameters, facts);
  return facts;
});
