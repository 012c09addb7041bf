import type { Span } from '../../source/file';
import { isStackOverflow, TOO_LONG_MESSAGE } from '../../source/limits';
import { bodyOf, defaultArgumentOf, initialValueOf, scriptOf } from '../bodies/queries';
import { declaredMembersOf } from '../declarations/members';
import { checkMisplaced, checkOnlyDeclares } from '../declarations/misplaced';
import { mayHaveBuilder } from '../declarations/result-builders';
import { accessorOf } from '../declarations/storage';
import { wrapperCompanionsOf, wrapperStorageOf } from '../derive/wrappers';
import type { Callable, Declaration, Extension, File, Module, Nominal, Variable } from '../model/declarations';
import { isNominal, nominalOfContext, parameterSyntaxOf } from '../model/inspect';
import { query } from '../model/query';
import { declarationsOfFile } from '../modules';
import { reportError } from '../findings';
import { nodesOf } from '../typed/nodes';
import { checkAvailability } from './availability';
import { checkClauseBindings, checkFallthroughs } from './clauses';
import { type Code, isFullyTyped } from './code';
import { checkDeclaration } from './declarations';
import { checkEffects } from './effects';
import { checkEscapes } from './escapes';
import { checkExhaustiveness } from './exhaustiveness';
import { checkGenericArguments } from './generic-arguments';
import { checkDynamicConstruction } from './initializer-duties';
import { checkLocalNames } from './locals';
import { checkMutations } from './mutation';
import { checkPaths } from './paths';
import { checkStatementsAreSupported } from './subset';

import type { Body } from '../typed';

const BODY_PASSES = [
  checkLocalNames,
  checkAvailability,
  checkClauseBindings,
  checkFallthroughs,
  checkDynamicConstruction,
  checkEffects,
  checkEscapes,
  checkMutations,
  checkExhaustiveness,
  checkPaths,
];
const ACCESSOR_KINDS = ['get', 'set', 'willSet', 'didSet', '_take'] as const;

/** Checks every declaration and body of the file, once. The faults go to the program's findings. */
export const validate = query((file: File): Validator => {
  const validator = new Validator();
  // The script gives its variables their types, in order, before any function asks for them.
  if (file.isScript) validator.checkScript(file);
  else checkOnlyDeclares(file);
  checkMisplaced(file.statements, file);
  if (!file.module.isLibrary) checkStatementsAreSupported(file, file.statements);
  for (const declaration of declarationsOfFile(file)) validator.visit(declaration);
  if (!file.module.isLibrary) contain(file, { start: 0, end: 0 }, () => checkGenericArguments(file));
  return validator;
});

/** Every checked body: the script, functions, accessors, initial values and default arguments, local ones too. */
export function bodiesOfFile(file: File): readonly Body[] {
  return validate(file).bodies;
}

/** Every type that the file declares or extends, local ones too. */
export function nominalsOfFile(file: File): ReadonlySet<Nominal> {
  return validate(file).nominals;
}

export class Validator {
  readonly bodies: Body[] = [];
  /** The types that were declared or extended. */
  readonly nominals = new Set<Nominal>();
  counted = 0;
  fullyTyped = 0;

  checkScript(file: File): void {
    contain(file, { start: 0, end: 0 }, () => {
      const hasSyntaxErrors = file.syntaxDiagnostics.some(({ code }) => code === 'syntax');
      const code = { body: scriptOf(file), context: file, isScript: true };
      this.checkCode(code, hasSyntaxErrors);
      if (code.body.statements.length > 0) this.count(code);
    });
  }

  visit(declaration: Declaration | Extension): void {
    const { file, nameSpan } = declaration;
    contain(file, nameSpan, () => checkDeclaration(declaration));
    contain(file, nameSpan, () => this.visitContents(declaration));
  }

  private visitContents(declaration: Declaration | Extension): void {
    if (declaration.kind === 'extension' || isNominal(declaration)) {
      const nominal = nominalOfContext(declaration);
      if (nominal) this.nominals.add(nominal);
      return declaredMembersOf(declaration).forEach((member) => this.visit(member));
    }
    if (!('isStatic' in declaration)) return;
    parameterSyntaxOf(declaration)?.forEach(({ defaultValue }, index) => {
      if (!defaultValue || declaration.kind === 'variable') return;
      this.checkCode({ body: defaultArgumentOf(declaration, index), context: declaration.parent });
    });
    if (declaration.kind === 'variable') this.checkInitialValue(declaration);
    if (declaration.kind === 'variable' || declaration.kind === 'subscript') {
      for (const kind of ACCESSOR_KINDS) {
        const accessor = accessorOf(declaration, kind);
        if (accessor) this.checkCallable(accessor);
      }
    } else if (declaration.kind !== 'case') this.checkCallable(declaration);
  }

  private checkInitialValue(variable: Variable): void {
    if (wrapperStorageOf(variable) && variable.role !== 'local')
      return wrapperCompanionsOf(variable).forEach((each) => this.visitContents(each));
    const { binding, role, file, parent } = variable;
    const isInBody = role === 'local' || (role === 'global' && file.isScript);
    const body = binding?.variables[0] === variable && !isInBody ? initialValueOf(binding) : undefined;
    if (body) this.checkCode({ body, context: parent });
  }

  private checkCallable(callable: Callable): void {
    const body = bodyOf(callable);
    if (!body) return;
    const code = { body, context: callable, callable };
    this.checkCode(code, mayHaveBuilder(callable) || callable.syntax?.body?.hasErrors);
    if (!callable.isImplicit && !callable.storage?.isImplicit) this.count(code);
  }

  /** @param isPartial What runs is not what we see, so the passes would mislead. */
  private checkCode(code: Code, isPartial = false): void {
    this.bodies.push(code.body);
    if (!isPartial && !code.body.file.isGenerated) for (const pass of BODY_PASSES) pass(code);
    for (const statement of nodesOf(code.body).statements) {
      if (statement.kind === 'declaration' && statement.declaration.parent.kind !== 'file')
        this.visit(statement.declaration);
    }
  }

  private count({ body }: Code): void {
    if (body.file.isGenerated) return;
    this.counted++;
    if (isFullyTyped(body)) this.fullyTyped++;
  }
}

/** The modules in which the stack has run out. Each further declaration of a long chain would fill it again. */
const abandoned = new WeakSet<Module>();

/** A fault of ours in one declaration must not hide the results for the others. */
export function contain(file: File, span: Span, work: () => void): void {
  if (abandoned.has(file.module)) return;
  try {
    work();
  } catch (error) {
    if (isStackOverflow(error)) {
      abandoned.add(file.module);
      return reportError(file, span, 'too-complex', TOO_LONG_MESSAGE, { needsMoreStack: true });
    }
    const [, origin] = error instanceof Error ? (error.stack?.split('\n') ?? []) : [];
    const message = `swiftbridge failed while checking this, through no fault of the code: ${error} ${origin?.trim() ?? ''}`;
    reportError(file, span, 'internal-error', message);
  }
}
