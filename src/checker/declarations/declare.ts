import type * as syntax from '../../syntax/tree';
import type { Binding, Context, Declaration, Extension, File, Nominal, Variable } from '../model/declarations';
import { hasModifier, isNominal } from '../model/inspect';

const CALLABLE_KINDS = { func: 'function', init: 'initializer', deinit: 'deinitializer', bridge: 'bridge' } as const;

/** What one piece of syntax declares. Nothing is looked up. */
export function declare(node: syntax.Statement, parent: Context, file: File): (Declaration | Extension)[] {
  if (!('modifiers' in node)) return [];
  const { attributes, modifiers, documentation } = node;
  const isStatic = hasModifier(node, 'static') || hasModifier(node, 'class');
  const named = (name: syntax.Name): Omit<Nominal, 'kind' | 'syntax'> => ({
    name: name.text,
    nameSpan: name,
    parent,
    file,
    attributes,
    modifiers,
    documentation,
  });
  switch (node.kind) {
    case 'struct':
    case 'enum':
    case 'class':
    case 'actor':
    case 'protocol':
      return [{ kind: node.kind, ...named(node.name), syntax: node }];
    case 'extension': {
      const { start, end } = node.extended;
      return [{ kind: 'extension', ...named({ start, end, text: writtenName(node.extended) }), syntax: node }];
    }
    case 'typealias':
      return [{ kind: 'typealias', ...named(node.name), syntax: node }];
    case 'associatedtype':
      return parent.kind === 'protocol' ? [{ kind: 'associatedtype', ...named(node.name), parent, syntax: node }] : [];
    case 'func':
    case 'init':
    case 'deinit':
    case 'bridge':
      return [{ kind: CALLABLE_KINDS[node.kind], ...named(node.name), syntax: node, isStatic }];
    case 'subscriptDeclaration':
      return [{ kind: 'subscript', ...named(node.name), syntax: node, isStatic }];
    case 'case':
      if (parent.kind !== 'enum') return [];
      return node.elements.map((element) => ({
        kind: 'case',
        ...named(element.name),
        parent,
        syntax: element,
        isStatic: true,
      }));
    case 'variable':
      return node.bindings.flatMap((bindingSyntax) => {
        const binding: Binding = { syntax: bindingSyntax, variables: [] };
        for (const { name } of namesBoundBy(bindingSyntax.pattern)) {
          binding.variables.push({
            kind: 'variable',
            ...named(name),
            role: roleIn(parent),
            isMutable: node.isMutable,
            isStatic,
            ownership: ownershipOf(node),
            isImplicitlyUnwrapped: isImplicitlyUnwrapped(bindingSyntax.type),
            binding,
          });
        }
        return binding.variables;
      });
    default:
      return [];
  }
}

function roleIn(parent: Context): Variable['role'] {
  if (parent.kind === 'file') return 'global';
  return parent.kind === 'extension' || isNominal(parent) ? 'member' : 'local';
}

export function ownershipOf(node: syntax.Prelude): Variable['ownership'] {
  return hasModifier(node, 'weak') ? 'weak' : hasModifier(node, 'unowned') ? 'unowned' : undefined;
}

export function isImplicitlyUnwrapped(node: syntax.TypeNode | undefined): boolean {
  if (node?.kind === 'attributedType') return isImplicitlyUnwrapped(node.base);
  return node?.kind === 'optionalType' && node.isImplicitlyUnwrapped;
}

export function namesBoundBy(pattern: syntax.Pattern): syntax.BindingPattern[] {
  switch (pattern.kind) {
    case 'bindingPattern':
      return [pattern];
    case 'tuplePattern':
      return pattern.elements.flatMap((element) => namesBoundBy(element.pattern));
    case 'casePattern':
      return pattern.payload?.flatMap((element) => namesBoundBy(element.pattern)) ?? [];
    case 'optionalPattern':
      return namesBoundBy(pattern.wrapped);
    case 'castPattern':
    case 'typedPattern':
      return pattern.pattern ? namesBoundBy(pattern.pattern) : [];
    default:
      return [];
  }
}

/** The dotted name of a type as written, without generic arguments, and with sugar spelled out. */
export function writtenName(node: syntax.TypeNode): string {
  switch (node.kind) {
    case 'namedType':
      return node.base ? `${writtenName(node.base)}.${node.name.text}` : node.name.text;
    case 'arrayType':
      return 'Array';
    case 'dictionaryType':
      return 'Dictionary';
    case 'optionalType':
      return 'Optional';
    default:
      return '_';
  }
}
