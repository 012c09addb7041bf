import * as checker from '../../checker';

// A library declaration's id is the same whether it was parsed from its file or read from the index.

function positionOf({ file, nameSpan }: checker.Declaration): string {
  const { path } = file.source;
  return `@${file.module.isLibrary ? path.slice(path.lastIndexOf('/') + 1) : path}:${nameSpan.start}`;
}

/** Only a type that is local or private can share its qualified name with another. */
function mayShareName(nominal: checker.Nominal): boolean {
  const { parent } = nominal;
  const isPrivate = (entity: checker.Nominal | checker.Extension): boolean =>
    checker.hasModifier(entity, 'private') || checker.hasModifier(entity, 'fileprivate');
  if (isPrivate(nominal) || (parent.kind === 'extension' && isPrivate(parent))) return true;
  const owner = checker.ownerOf(nominal);
  return owner ? mayShareName(owner) : parent.kind !== 'file';
}

/** V8 hashes a very long string by its length alone, and a memberwise initializer's name has no bound. */
const NAME_LENGTH = 1000;

function computeId(declaration: checker.Declaration): string {
  const module = checker.moduleOf(declaration).name;
  if (checker.isNominal(declaration)) {
    return `${module}.${checker.qualifiedNameOf(declaration)}${mayShareName(declaration) ? positionOf(declaration) : ''}`;
  }
  const owner = checker.ownerOf(declaration);
  const prefix = owner ? idOf(owner) : module;
  if (declaration.kind === 'initializer' && declaration.inherited) {
    return `${prefix}<${idOf(declaration.inherited.declaration)}`;
  }
  return `${prefix}.${checker.fullNameOf(declaration).slice(0, NAME_LENGTH)}${positionOf(declaration)}`;
}

export const idOf: (declaration: checker.Declaration) => string = checker.query(computeId);

export type AccessKind = 'get' | 'set' | 'take';

export const accessorId = (storage: checker.Storage, kind: AccessKind): string => `${idOf(storage)}#${kind}`;
export const defaultArgumentId = (callee: checker.ValueDeclaration, index: number): string =>
  `${idOf(callee)}#${index}`;

/** The half of a class's designated initializer that runs on an object which is already allocated. */
export const initializingId = (initializer: checker.Callable): string => `${idOf(initializer)}#initialize`;
