// The declarations that are valid Swift, but outside the subset that we compile.

import type * as syntax from '../../syntax/tree';
import { wrappersOf, propertyOfWrapper } from '../derive/wrappers';
import { declaredMembersByName } from '../declarations/members';
import { roleOf } from '../lookup/partial';
import type { Declaration, Extension, File, Variable } from '../model/declarations';
import { isValueDeclaration, parameterSyntaxOf } from '../model/inspect';
import { reportUnsupported } from '../findings';

const SUPPORTED_ACCESSORS = ['get', 'set', 'willSet', 'didSet'];

/** What only the standard library may use, and what would link to code that we do not have. */
const RESERVED_ATTRIBUTES = ['_intrinsic', '_primitive', '_silgen_name', '_extern', '_cdecl', 'NSManaged', 'NSCopying'];

/** The syntax that declares nothing that the checker models. */
export function checkStatementsAreSupported(file: File, statements: readonly syntax.Statement[]): void {
  for (const statement of statements) {
    if (statement.kind === 'macro') reportUnsupported(file, statement.name, 'a macro');
    if (statement.kind === 'macroExpansionDeclaration') {
      reportUnsupported(file, statement, `the macro '#${statement.expansion.name.text}'`);
    }
  }
}

export function checkIsSupported(declaration: Declaration | Extension): void {
  const { file, parent } = declaration;
  if (declaration.kind === 'deinitializer') reportUnsupported(file, declaration.nameSpan, "a deinitializer ('deinit')");
  for (const attribute of declaration.attributes) {
    const role = roleOf(attribute, parent);
    if (role === 'resultBuilder') reportUnsupported(file, attribute, `the result builder '@${attribute.name}'`);
    else if (role === 'unseen') reportUnsupported(file, attribute, `the macro or attribute '@${attribute.name}'`);
    else if (RESERVED_ATTRIBUTES.includes(attribute.name)) reportUnsupported(file, attribute, `'@${attribute.name}'`);
  }
  if (declaration.kind === 'variable') checkWrappers(declaration);
  if (declaration.kind !== 'extension' && isValueDeclaration(declaration)) {
    for (const attribute of parameterSyntaxOf(declaration)?.flatMap(({ attributes }) => attributes) ?? []) {
      const role = roleOf(attribute, parent);
      const noun = role === 'resultBuilder' ? 'the result builder' : "a parameter's attribute";
      if (role !== 'builtIn') reportUnsupported(file, attribute, `${noun} '@${attribute.name}'`);
    }
  }
  const node =
    declaration.kind === 'variable' ? declaration.binding?.syntax : 'syntax' in declaration && declaration.syntax;
  if (node) checkSyntax(file, node);
}

function checkSyntax(
  file: File,
  node: syntax.Binding | syntax.Declaration | syntax.Accessor | syntax.CaseElement,
): void {
  if ('members' in node) checkStatementsAreSupported(file, node.members);
  for (const { name } of 'accessors' in node ? node.accessors : []) {
    if (!SUPPORTED_ACCESSORS.includes(name.text)) reportUnsupported(file, name, `the accessor '${name.text}'`);
  }
  for (const parameter of 'genericParameters' in node ? node.genericParameters : []) {
    if (parameter.isPack) reportUnsupported(file, parameter, 'a parameter pack');
  }
  for (const inherited of 'inherited' in node ? node.inherited : []) {
    if (inherited.kind === 'prefixedType' && inherited.prefix === '~')
      reportUnsupported(file, inherited, 'a noncopyable type');
  }
}

function checkWrappers(variable: Variable): void {
  for (const { attribute, nominal } of wrappersOf(variable)) {
    if (variable.role === 'global' || (variable.role === 'local' && variable.binding?.syntax.accessors.length)) {
      reportUnsupported(variable.file, attribute, 'a property wrapper on a global or an observed local variable');
    }
    const subscripts = declaredMembersByName(nominal).get('subscript') ?? [];
    const seesOwner = subscripts.some(
      (each) => isValueDeclaration(each) && parameterSyntaxOf(each)?.[0]?.label === '_enclosingInstance',
    );
    if (seesOwner || !propertyOfWrapper(nominal, 'wrappedValue')) {
      reportUnsupported(
        variable.file,
        attribute,
        "a property wrapper that does not work through a 'wrappedValue' of its own",
      );
    }
  }
}
