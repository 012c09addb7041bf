// A checked type has forgotten its aliases and attributes, but the header keeps some: `TimeInterval`, `CInt`,
// `@convention(c)`. So the type's syntax travels beside it.

import {
  declarationsOfFile,
  lookUpType,
  membersNamed,
  ownerOf,
  query,
  type Declaration,
  type Module,
  type TypeAlias,
  type Variable,
} from '../checker';
import type * as syntax from '../syntax/tree';
import { LIMITS } from '../source/limits';

export interface WrittenType {
  readonly node: syntax.TypeNode;
  /** The declaration in whose signature it stands. */
  readonly site: Declaration;
  readonly isAny?: boolean;
  /** `c` or `block`, from `@convention`. */
  readonly convention?: string;
  /** A closure's `Sendable` and `MainActor`. */
  readonly attributes?: readonly string[];
}

/** Sees through parentheses, attributes, `any` and the user's aliases. */
export function writtenType(node: syntax.TypeNode | undefined, site: Declaration): WrittenType | undefined {
  if (!node) return undefined;
  let written: WrittenType = { node, site };
  for (let step = 0; step < LIMITS.typeRecursionDepth; step++) {
    const inner = unwrapOnce(written);
    if (!inner) return written;
    written = inner;
  }
  return undefined;
}

function unwrapOnce(written: WrittenType): WrittenType | undefined {
  const { node, site } = written;
  switch (node.kind) {
    case 'tupleType':
      return node.elements.length === 1 ? { ...written, node: node.elements[0].type } : undefined;
    case 'prefixedType':
      return { ...written, node: node.base, isAny: node.prefix === 'any' };
    case 'attributedType': {
      const convention = node.attributes.find(({ name }) => name === 'convention')?.argumentText?.match(/\w+/)?.[0];
      const isolation = node.attributes
        .map(({ name }) => name)
        .filter((name) => name === 'Sendable' || name === 'MainActor');
      return {
        ...written,
        node: node.base,
        convention: convention ?? written.convention,
        attributes: [...(written.attributes ?? []), ...isolation],
      };
    }
    case 'namedType': {
      const alias = aliasNamed(node, site);
      return alias?.syntax && !node.genericArguments ? { ...written, node: alias.syntax.type, site: alias } : undefined;
    }
    default:
      return undefined;
  }
}

const topLevelAliasesOf = query(
  (module: Module) =>
    new Map(
      module.files
        .flatMap((file) => declarationsOfFile(file))
        .flatMap((declaration) => (declaration.kind === 'typealias' ? [[declaration.name, declaration] as const] : [])),
    ),
);

function aliasNamed(node: syntax.NamedType, site: Declaration): TypeAlias | undefined {
  if (node.base) {
    const base = lookUpType(writtenNameOf({ node: node.base, site }) ?? '', site.parent);
    const isOwn = base?.kind === 'nominal' && !base.declaration.file.module.isLibrary;
    return isOwn
      ? membersNamed(base.declaration, node.name.text).find((member) => member.kind === 'typealias')
      : undefined;
  }
  for (let owner = ownerOf(site); owner; owner = ownerOf(owner)) {
    const alias = membersNamed(owner, node.name.text).find((member) => member.kind === 'typealias');
    if (alias) return alias;
  }
  return topLevelAliasesOf(site.file.module).get(node.name.text);
}

export function writtenNameOf(written: WrittenType | undefined): string | undefined {
  const nameOf = (node: syntax.TypeNode): string | undefined =>
    node.kind === 'namedType' ? (node.base ? `${nameOf(node.base)}.` : '') + node.name.text : undefined;
  return written && nameOf(written.node);
}

/** The parts, in the order of the checked type's arguments or elements; for a function, its parameters, then its result. */
export function writtenPartsOf(written: WrittenType | undefined): (WrittenType | undefined)[] {
  return written ? partNodesOf(written.node).map((part) => writtenType(part, written.site)) : [];
}

function partNodesOf(node: syntax.TypeNode): readonly syntax.TypeNode[] {
  switch (node.kind) {
    case 'optionalType':
      return [node.wrapped];
    case 'arrayType':
      return [node.element];
    case 'dictionaryType':
      return [node.key, node.value];
    case 'namedType':
      return node.genericArguments ?? [];
    case 'metatypeType':
      return [node.base];
    case 'compositionType':
      return node.members;
    case 'tupleType':
      return node.elements.map(({ type }) => type);
    case 'functionType':
      return [...node.parameters.map(({ type }) => type), node.result];
    default:
      return [];
  }
}

/** The annotation, or else the type that the initial value shows. */
export function writtenTypeOfVariable(variable: Variable): WrittenType | undefined {
  const binding = variable.binding?.syntax;
  return writtenType(binding && typeShownBy(binding), variable);
}

function typeShownBy({ type, value }: Pick<syntax.Binding, 'type' | 'value'>): syntax.TypeNode | undefined {
  if (type) return type;
  let head = value?.kind === 'call' ? value.callee : value;
  if (head?.kind === 'closure') return head === value ? undefined : (head.result ?? typeReturnedBy(head.body));
  // `UIView()`, `UIColor.red`, `TimeInterval(1)`.
  if (head?.kind === 'member') head = head.base;
  if (head?.kind !== 'identifier' || !/^\p{Lu}/u.test(head.name.text)) return undefined;
  return { kind: 'namedType', name: head.name, start: head.start, end: head.end };
}

/** `{ let label = UILabel(); …; return label }`. */
function typeReturnedBy({ statements }: syntax.Block): syntax.TypeNode | undefined {
  const last = statements.at(-1);
  const value = last?.kind === 'return' ? last.value : last?.kind === 'expression' ? last.expression : undefined;
  if (value?.kind !== 'identifier') return typeShownBy({ value });
  const binding = statements
    .flatMap((statement) => (statement.kind === 'variable' ? statement.bindings : []))
    .find(({ pattern }) => 'name' in pattern && pattern.name?.text === value.name.text);
  return binding && typeShownBy(binding);
}
