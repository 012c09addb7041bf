import type { Diagnostic } from '../../source/diagnostic';
import type { Span } from '../../source/file';
import { bodyOf, defaultArgumentOf, initialValueOf, scriptOf } from '../bodies/queries';
import { declaredMembersOf } from '../declarations/members';
import { accessorOf } from '../declarations/storage';
import { derivableNamesOf, derivedMembersNamed } from '../derive';
import { wrapperCompanionsOf, wrapperStorageOf } from '../derive/wrappers';
import type { Callable, Declaration, Extension, File, Module, Nominal, Variable } from '../model/declarations';
import { isNominal, nominalOfContext, parameterSyntaxOf } from '../model/inspect';
import { declarationsOfFile } from '../modules';
import { reportError } from '../report';
import { walk } from '../typed/walk';
import { type Code, isFullyTyped } from './code';
import { checkDeclaration } from './declarations';
import { checkEffects } from './effects';
import { checkEntryPoint } from './entry-point';
import { checkExhaustiveness } from './exhaustiveness';
import { checkLocalNames } from './locals';
import { checkMutations } from './mutation';
import { checkPaths } from './paths';
import { checkMemberNames, checkTopLevelNames } from './redeclarations';
import { checkStatementsAreSupported } from './subset';
import { roleOf } from './unseen';

export interface CheckResult {
  /** With the syntax errors and the uncertain findings, by file and position. */
  readonly diagnostics: readonly Diagnostic[];
  /** The written bodies of functions, initializers and accessors, and the script. */
  readonly bodies: number;
  /** Those in which every expression has a type that we know in full. */
  readonly bodiesFullyTyped: number;
}

const BODY_PASSES = [checkLocalNames, checkEffects, checkMutations, checkExhaustiveness, checkPaths];
const ACCESSOR_KINDS = ['get', 'set', 'willSet', 'didSet', '_take'] as const;

export function checkModule(module: Module): CheckResult {
  const { modules } = module.program;
  const foreign = new Set(
    modules.flatMap((other) => (other === module ? [] : other.files.map(({ source }) => source))),
  );
  return new Validator(module).check(module.files, ({ location }) => !foreign.has(location.file));
}

export function checkFile(file: File): CheckResult {
  return new Validator(file.module).check([file], ({ location }) => location.file === file.source);
}

class Validator {
  private bodies = 0;
  private bodiesFullyTyped = 0;
  private readonly nominals = new Set<Nominal>();

  constructor(private readonly module: Module) {}

  check(files: readonly File[], isWanted: (diagnostic: Diagnostic) => boolean): CheckResult {
    const collect = (): Diagnostic[] => [
      ...files.flatMap((file) => file.syntaxDiagnostics),
      ...[...this.module.program.findings.values()].filter(isWanted),
    ];
    // The script gives its variables their types, in order, before any function asks for them.
    for (const file of files) if (file.isScript) this.checkScript(file);
    for (const file of files) {
      if (!this.module.isLibrary) checkStatementsAreSupported(file, file.statements);
      for (const declaration of declarationsOfFile(file)) this.visit(declaration);
    }
    if (files.length > 0) this.contain(files[0], { start: 0, end: 0 }, () => this.checkWhole());
    // Derived code would only repeat the faults of what it is derived from.
    if (!collect().some(({ severity }) => severity === 'error')) this.checkDerivedMembers();
    return { diagnostics: collect().sort(byLocation), bodies: this.bodies, bodiesFullyTyped: this.bodiesFullyTyped };
  }

  private checkWhole(): void {
    checkTopLevelNames(this.module);
    for (const nominal of this.nominals) checkMemberNames(nominal, this.module);
    checkEntryPoint(this.module);
  }

  private checkScript(file: File): void {
    this.contain(file, { start: 0, end: 0 }, () => {
      const hasSyntaxErrors = file.syntaxDiagnostics.some(({ code }) => code === 'syntax');
      const code = { body: scriptOf(file), context: file, isScript: true };
      this.checkCode(code, hasSyntaxErrors);
      if (code.body.statements.length > 0) this.count(code);
    });
  }

  private checkDerivedMembers(): void {
    for (const nominal of this.nominals) {
      if (nominal.file.module !== this.module) continue;
      this.contain(nominal.file, nominal.nameSpan, () => {
        for (const member of derivableNamesOf(nominal).flatMap((name) => derivedMembersNamed(nominal, name))) {
          if (member.file.isGenerated) this.visit(member);
        }
      });
    }
  }

  private visit(declaration: Declaration | Extension): void {
    const { file, nameSpan } = declaration;
    this.contain(file, nameSpan, () => checkDeclaration(declaration));
    this.contain(file, nameSpan, () => this.visitContents(declaration));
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
      for (const accessor of ACCESSOR_KINDS.flatMap((kind) => accessorOf(declaration, kind) ?? [])) {
        this.checkCallable(accessor);
      }
    } else if (declaration.kind !== 'case') this.checkCallable(declaration);
  }

  private checkInitialValue(variable: Variable): void {
    if (wrapperStorageOf(variable)) return wrapperCompanionsOf(variable).forEach((each) => this.visitContents(each));
    const { binding, role, file, parent } = variable;
    const isInBody = role === 'local' || (role === 'global' && file.isScript);
    const body = binding?.variables[0] === variable && !isInBody ? initialValueOf(binding) : undefined;
    if (body) this.checkCode({ body, context: parent });
  }

  private checkCallable(callable: Callable): void {
    const { attributes, parent } = callable.storage ?? callable;
    const body = bodyOf(callable);
    if (!body) return;
    const code = { body, context: callable, callable };
    const isTransformed = attributes.some((each) => ['resultBuilder', 'unseen'].includes(roleOf(each, parent)));
    this.checkCode(code, isTransformed || callable.syntax?.body?.hasErrors);
    if (!callable.isImplicit && !callable.storage?.isImplicit) this.count(code);
  }

  /** @param isPartial What runs is not what we see, so the passes would mislead. */
  private checkCode(code: Code, isPartial = false): void {
    if (!isPartial && !code.body.file.isGenerated) for (const pass of BODY_PASSES) pass(code);
    walk(code.body.statements, {
      statement: (statement) => {
        if (statement.kind === 'declaration' && statement.declaration.parent.kind !== 'file')
          this.visit(statement.declaration);
      },
    });
  }

  private count({ body }: Code): void {
    if (body.file.isGenerated) return;
    this.bodies++;
    if (isFullyTyped(body.statements)) this.bodiesFullyTyped++;
  }

  /** A fault of ours in one declaration must not hide the results for the others. */
  private contain(file: File, span: Span, work: () => void): void {
    try {
      work();
    } catch (error) {
      const [, origin] = error instanceof Error ? (error.stack?.split('\n') ?? []) : [];
      const message = `swiftbridge failed while checking this, through no fault of the code: ${error} ${origin?.trim() ?? ''}`;
      reportError(file, span, 'internal-error', message);
    }
  }
}

function byLocation({ location: first }: Diagnostic, { location: second }: Diagnostic): number {
  if (first.file.path === second.file.path) return first.start - second.start;
  return first.file.path < second.file.path ? -1 : 1;
}
