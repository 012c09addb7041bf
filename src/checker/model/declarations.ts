import type { Diagnostic } from '../../source/diagnostic';
import type { SourceFile, Span } from '../../source/file';
import type { LanguageOptions } from '../../syntax/options';
import type * as syntax from '../../syntax/tree';
import type { LibraryIndex } from '../library-index';
import type { FunctionParameter, Requirement, Substitution, Type } from './types';

// Declarations hold only what syntax alone can tell. All that needs a lookup is a cached query: see `../index.ts`.

export interface Program {
  readonly options: LanguageOptions;
  /** The standard library first; a module stands after those that it imports. */
  readonly modules: Module[];
  /** What the queries have found so far, by a key that tells one finding from another. */
  readonly findings: Map<string, Diagnostic>;
}

export interface Module {
  readonly name: string;
  readonly program: Program;
  /** `Swift` or `Foundation`: ours stand in for Apple's, and cover them only in part. */
  readonly isLibrary: boolean;
  /** Empty for a module that is read from an index. */
  readonly files: File[];
  readonly index?: LibraryIndex;
}

export interface File {
  readonly kind: 'file';
  readonly parent?: undefined;
  readonly module: Module;
  readonly source: SourceFile;
  readonly statements: readonly syntax.Statement[];
  readonly syntaxDiagnostics: readonly Diagnostic[];
  /** It may hold top-level code, and its variables are initialized in order instead of on first use. */
  readonly isScript: boolean;
  /** The compiler wrote it, and access control does not restrict it. */
  readonly isGenerated: boolean;
}

/** The names that a block of statements, a closure or a pattern has introduced so far. */
export interface Scope {
  readonly kind: 'scope';
  readonly parent: Context;
  readonly names: Map<string, Declaration[]>;
}

export type Context = File | Scope | Nominal | Extension | Callable | Subscript | TypeAlias;

export type Declaration = Nominal | TypeAlias | AssociatedType | GenericParameter | ValueDeclaration;
export type ValueDeclaration = Callable | Variable | Subscript | EnumCase;
export type Storage = Variable | Subscript;

export type AccessLevel = 'private' | 'fileprivate' | 'internal' | 'package' | 'public' | 'open';

export interface DeclarationBase extends syntax.Prelude {
  readonly name: string;
  readonly parent: Context;
  /** The file that the spans of its syntax refer to. */
  readonly file: File;
  readonly nameSpan: Span;
  /** The compiler supplied it. */
  readonly isImplicit?: boolean;
}

export interface Nominal extends DeclarationBase {
  readonly kind: 'struct' | 'enum' | 'class' | 'actor' | 'protocol';
  readonly syntax: syntax.NominalDeclaration;
}

export interface Extension extends DeclarationBase {
  readonly kind: 'extension';
  readonly syntax: syntax.ExtensionDeclaration;
}

export interface TypeAlias extends DeclarationBase {
  readonly kind: 'typealias';
  readonly syntax?: syntax.TypeAliasDeclaration;
  /** What an implicit alias stands for. */
  readonly target?: Type;
}

export interface AssociatedType extends DeclarationBase {
  readonly kind: 'associatedtype';
  readonly parent: Nominal;
  readonly syntax: syntax.AssociatedTypeDeclaration;
}

export interface GenericParameter extends DeclarationBase {
  readonly kind: 'genericParameter';
  /**
   * - `declared`: between angle brackets, or a parameter's `some P`.
   * - `protocolSelf`: the conforming type, in a protocol and its extensions.
   * - `dynamicSelf`: in a class, the run-time class of `self`. It is not passed: `self` tells it.
   * - `opaque`: a result's `some P`.
   * - `opened`: the run-time type in an existential, from an `open` expression on.
   */
  readonly role: 'declared' | 'protocolSelf' | 'dynamicSelf' | 'opaque' | 'opened';
  readonly bound?: syntax.TypeNode;
  /** For the last three roles, which no `Environment` mentions. */
  readonly intrinsicRequirements?: () => readonly Requirement[];
}

export type AccessorKind = 'get' | 'set' | 'willSet' | 'didSet' | '_take';

export interface Callable extends DeclarationBase {
  /** An accessor's name is its `AccessorKind`. */
  readonly kind: 'function' | 'initializer' | 'deinitializer' | 'accessor' | 'bridge';
  readonly syntax?: syntax.FunctionDeclaration | syntax.Accessor;
  readonly isStatic: boolean;
  /** An accessor's property or subscript. */
  readonly storage?: Storage;
  /** A struct's memberwise initializer: the property that each parameter sets. */
  readonly memberwise?: readonly Variable[];
  /** An implicit initializer that forwards to this one of the superclass. */
  readonly inherited?: Reference<Callable>;
}

export interface Subscript extends DeclarationBase {
  readonly kind: 'subscript';
  readonly syntax: syntax.SubscriptDeclaration;
  readonly isStatic: boolean;
}

/** One `pattern: Type = value` of a `let` or `var` that declares members or globals. */
export interface Binding {
  readonly syntax: syntax.Binding;
  readonly variables: Variable[];
}

export interface Variable extends DeclarationBase {
  readonly kind: 'variable';
  readonly role: 'local' | 'parameter' | 'self' | 'global' | 'member';
  /** Declared with `var`, or an `inout` parameter, or `self` where it may change. */
  readonly isMutable: boolean;
  readonly isStatic: boolean;
  readonly isInout?: boolean;
  /** A parameter of function type that is not `@escaping`. */
  readonly isNonEscaping?: boolean;
  readonly ownership?: 'weak' | 'unowned';
  readonly isImplicitlyUnwrapped?: boolean;
  readonly binding?: Binding;
  /** Set from the start where a body declares it; otherwise ask `typeOfVariable`, which serves both. */
  readonly knownType?: Type;
  /** For `_name` and `$name`: the property that carries the wrapper attributes. */
  readonly wrapped?: Variable;
}

export interface EnumCase extends DeclarationBase {
  readonly kind: 'case';
  readonly parent: Nominal;
  readonly syntax: syntax.CaseElement;
  readonly isStatic: true;
}

export interface Parameter extends FunctionParameter {
  readonly label?: string;
  readonly name: string;
  readonly syntax?: syntax.Parameter;
  readonly hasDefault: boolean;
  readonly isImplicitlyUnwrapped?: boolean;
  /** `consuming`: the callee keeps the argument, so the caller hands over a value of its own. */
  readonly isConsuming?: boolean;
}

export interface Signature {
  /** A subscript's accessor takes the indices first, then the new or old value. */
  readonly parameters: readonly Parameter[];
  /** For an initializer, the new value's type: optional where it can fail. */
  readonly result: Type;
  readonly isResultImplicitlyUnwrapped?: boolean;
  readonly thrown?: Type;
  readonly isRethrowing?: boolean;
  readonly isAsync: boolean;
}

/** A use of a declaration. */
export interface Reference<Referenced extends ValueDeclaration = ValueDeclaration> {
  readonly declaration: Referenced;
  /** Covers `genericParametersInScope(declaration)`, and the dynamic `Self` of a class's member. */
  readonly substitution: Substitution;
}

/** That `nominal` conforms to `protocol`, whether it says so or names a protocol that refines it. */
export interface Conformance {
  readonly nominal: Nominal;
  readonly protocol: Nominal;
  /** Where it is declared. An extension's `where` clause makes it conditional. */
  readonly context: Nominal | Extension;
  /** The name in the inheritance clause that brings it about. */
  readonly span: Span;
}
