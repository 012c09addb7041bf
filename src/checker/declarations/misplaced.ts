import type * as syntax from '../../syntax/tree';
import type { Context, File } from '../model/declarations';
import { fileOf } from '../model/inspect';
import { reportError, reportUnsupported } from '../findings';

const IN_A_TYPE = { kinds: ['struct', 'enum', 'class', 'actor', 'protocol', 'extension'], place: 'in a type' };
const AT_FILE_SCOPE = { kinds: ['file'], place: 'at the top level of a file' };
const HOMES: Partial<Record<syntax.Statement['kind'], { kinds: string[]; place: string }>> = {
  case: { kinds: ['enum'], place: 'in an enum' },
  associatedtype: { kinds: ['protocol'], place: 'in a protocol' },
  init: IN_A_TYPE,
  subscriptDeclaration: IN_A_TYPE,
  extension: AT_FILE_SCOPE,
  import: AT_FILE_SCOPE,
  operator: AT_FILE_SCOPE,
  precedencegroup: AT_FILE_SCOPE,
};

/** Reports the declarations that have no meaning in `context`, which would otherwise be dropped in silence. */
export function checkMisplaced(nodes: readonly syntax.Statement[], context: Context): void {
  for (const node of nodes) {
    const home = HOMES[node.kind];
    if (!home || home.kinds.includes(context.kind)) continue;
    reportError(fileOf(context), node, 'invalid-declaration', `this declaration can only stand ${home.place}`);
  }
}

const WITHOUT_MODIFIERS = ['operator', 'precedencegroup', 'errorDeclaration'];

export function firstCodeIn(file: File): syntax.Statement | undefined {
  return file.statements.find((node) => !('modifiers' in node) && !WITHOUT_MODIFIERS.includes(node.kind));
}

/** Reports the first statement of a file that is no script. */
export function checkOnlyDeclares(file: File): void {
  const code = firstCodeIn(file);
  if (!code) return;
  if (code.kind === 'expression' && code.expression.kind === 'macroExpansion') {
    return reportUnsupported(file, code, `the macro '#${code.expression.name.text}'`);
  }
  const message = "top-level code can only stand in 'main.swift', or in a module's only file";
  // A folder may hold scripts that its build runs one by one.
  reportError(file, code, 'invalid-declaration', message, { isUncertain: true });
}
