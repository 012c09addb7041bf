import type { Expression } from '../../ir/nodes';
import type { GlobalUnit } from '../../ir/units';
import { printAs } from './expressions';
import { printInitializer } from './functions';
import type { Scope } from './scope';
import { annotation, documented, typeOnly } from './text';
import { printType } from './types';

function isLiteral(value: Expression): boolean {
  const isAggregate =
    value.kind === 'operation' && ['array', 'tuple', 'wrap', 'struct', 'negate'].includes(value.operator);
  return (value.kind === 'constant' || value.kind === 'enumCase' || isAggregate) && value.operands.every(isLiteral);
}

/** The initial value, where nobody can tell when it is computed. */
function literalOf({ initializer = [] }: GlobalUnit): Expression | undefined {
  const value = initializer.length === 1 && initializer[0].kind === 'return' ? initializer[0].operands[0] : undefined;
  return value && isLiteral(value) ? value : undefined;
}

/** It lives in a `Lazy`. A variable of the library does even without need, because an import cannot be assigned to. */
export function isLazyGlobal(scope: Scope, unit: GlobalUnit): boolean {
  return unit.initializer !== undefined && (!literalOf(unit) || (unit.isMutable && !scope.output.isUsers(unit)));
}

export function printGlobal(scope: Scope, unit: GlobalUnit, exported: string): string {
  const name = scope.output.nameOf(unit);
  const type = printType(scope, unit.type);
  const literal = literalOf(unit);
  let declaration = `let ${name}${typeOnly(`!: ${type}`)};`;
  if (isLazyGlobal(scope, unit)) {
    const lazy = scope.runtime('Lazy');
    declaration = `const ${name}${annotation(`${lazy}<${type}>`)} = /* @__PURE__ */ new ${lazy}(${printInitializer(scope, unit.initializer!, unit.type)});`;
  } else if (literal)
    declaration = `${unit.isMutable ? 'let' : 'const'} ${name}${annotation(type)} = ${printAs(scope, literal, type).text};`;
  return documented(unit.owner ? undefined : unit.documentation, `${scope.mark(unit.at)}${exported}${declaration}`);
}

/** How TypeScript reaches a public static variable through its type. */
export function printStaticAccessors(scope: Scope, unit: GlobalUnit, modifier: string): string[] {
  const name = scope.output.members.staticName(scope.program.type(unit.owner!), unit.id);
  const type = printType(scope, unit.type);
  const storage = `${scope.reference(unit)}${isLazyGlobal(scope, unit) ? '.value' : ''}`;
  const value = scope.block().freshName('value');
  return [
    documented(unit.documentation, `${modifier}get ${name}()${annotation(type)} {\n  return ${storage};\n}`),
    ...(unit.isMutable ? [`${modifier}set ${name}(${value}${annotation(type)}) {\n  ${storage} = ${value};\n}`] : []),
  ];
}
