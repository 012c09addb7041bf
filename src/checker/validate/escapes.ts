import { signatureOf } from '../declarations/signatures';
import type { Variable } from '../model/declarations';
import type { FunctionParameter } from '../model/types';
import { reportError } from '../findings';
import type { Closure, Expression } from '../typed';
import { nodesOf } from '../typed/nodes';
import { walk } from '../typed/walk';
import { wrappedTypeOf } from '../types/build';
import { type Code, withoutConversions } from './code';

/** Reports what outlives its call though it must not: a non-escaping parameter, an `inout` one, a mutating `self`. */
export function checkEscapes(code: Code): void {
  const confined = confinedVariablesOf(code);
  if (confined.size === 0) return;
  const { body } = code;
  const { file } = body;

  const checkCaptures = ({ body: statements, span }: Closure): void =>
    walk(statements, {
      expression(use) {
        const description = use.kind === 'local' && confined.get(use.variable);
        if (description) reportError(file, span, 'invalid-escape', `an escaping closure cannot capture ${description}`);
      },
    });

  const checkEscaping = (expression: Expression): void => {
    const value = withoutConversions(expression);
    if (value.kind === 'closure' && !value.isImplicit) checkCaptures(value);
    if (value.kind !== 'local' || value.variable.isMutable || !confined.has(value.variable)) return;
    const message = `'${value.variable.name}' outlives the call here, so its type must be marked '@escaping'`;
    reportError(file, value.span, 'invalid-escape', message);
  };

  for (const expression of nodesOf(body).expressions) {
    if (expression.kind === 'assign' && expression.target.kind === 'property') checkEscaping(expression.value);
    if (expression.kind !== 'call' && expression.kind !== 'delegation') continue;
    const callee = expression.reference.declaration;
    if (callee.name === 'withoutActuallyEscaping') continue;
    const { parameters } = signatureOf(callee);
    expression.arguments.filter((_, index) => letsEscape(parameters[index])).forEach(checkEscaping);
  }
}

function letsEscape({ type, isEscaping }: FunctionParameter): boolean {
  return isEscaping || type.kind === 'parameter' || type.kind === 'member' || wrappedTypeOf(type) !== undefined;
}

/** Each with its description. */
function confinedVariablesOf({ body, callable }: Code): Map<Variable, string> {
  const confined = new Map<Variable, string>();
  if (!callable || body.file.module.isLibrary) return confined;
  if (body.self?.isMutable && body.self.knownType?.kind === 'nominal') confined.set(body.self, "a mutating 'self'");
  for (const variable of body.parameters) {
    if (variable.isInout) confined.set(variable, `the 'inout' parameter '${variable.name}'`);
    else if (variable.isNonEscaping) confined.set(variable, `the non-escaping parameter '${variable.name}'`);
  }
  return confined;
}
