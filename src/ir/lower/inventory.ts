import * as checker from '../../checker';
import type { typed } from '../../checker';
import { factsOf, writtenAccessorsOf } from './captures';

/** Everything in some modules that code is generated for, local types included. */
export class Inventory {
  readonly nominals = new Set<checker.Nominal>();
  /** Those, and the other modules' types that these extend. */
  readonly extendedNominals = new Set<checker.Nominal>();
  readonly values = new Set<checker.ValueDeclaration>();
  readonly conformances = new Set<checker.Conformance>();

  constructor(private readonly modules: readonly checker.Module[]) {
    for (const file of modules.flatMap((module) => module.files)) {
      if (file.isScript) this.addBody(checker.scriptOf(file));
      for (const variable of checker.guardedGlobalsOf(file)) this.add(variable);
      for (const declaration of checker.declarationsOfFile(file)) this.add(declaration);
    }
  }

  private add(declaration: checker.Declaration | checker.Extension): void {
    if (declaration.kind === 'extension') {
      const extended = checker.extendedNominalOf(declaration);
      if (extended) this.addExtended(extended);
      for (const member of checker.declaredMembersOf(declaration)) this.add(member);
    } else if (checker.isNominal(declaration)) {
      if (this.nominals.has(declaration)) return;
      this.nominals.add(declaration);
      this.addExtended(declaration);
      for (const member of checker.allMembersOf(declaration)) this.add(member);
    } else if (checker.isValueDeclaration(declaration) && !this.values.has(declaration)) this.addValue(declaration);
  }

  private addValue(value: checker.ValueDeclaration): void {
    this.values.add(value);
    if (value.kind === 'case') return;
    if (value.kind === 'variable') {
      const companions = checker.wrapperCompanionsOf(value);
      for (const companion of companions) this.add(companion);
      const isInScript = value.role === 'global' && value.file.isScript;
      if (value.binding && companions.length === 0 && !isInScript) this.addBody(checker.initialValueOf(value.binding));
    }
    const callables = value.kind === 'variable' || value.kind === 'subscript' ? writtenAccessorsOf(value) : [value];
    for (const callable of callables) this.addBody(checker.bodyOf(callable));
  }

  private addBody(body: typed.Body | undefined): void {
    if (body) for (const nominal of factsOf(body).localTypes) this.add(nominal);
  }

  private addExtended(nominal: checker.Nominal): void {
    if (nominal.kind === 'protocol') return;
    this.extendedNominals.add(nominal);
    for (const conformance of checker.conformancesOf(nominal)) {
      if (this.modules.includes(conformance.context.file.module)) this.conformances.add(conformance);
    }
  }
}
