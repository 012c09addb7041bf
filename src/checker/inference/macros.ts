import type * as syntax from '../../syntax/tree';
import { valueMembers } from '../lookup/members';
import { lookUpName } from '../lookup/value-names';
import type { ValueDeclaration } from '../model/declarations';
import { answersTo, fullNameOf, labelsOf } from '../model/inspect';
import type { Type } from '../model/types';
import { findLibraryType } from '../modules';
import { unseenName } from '../findings';
import { nominalType } from '../types/build';
import { folded, infer } from './infer';
import { inferBase } from './members';
import { Attempt, FIXED, type Inferred } from './outcome';
import type { Site } from './site';
import { withoutParentheses } from './synthesis';

const LOCATIONS = new Set(['file', 'fileID', 'filePath', 'function', 'line', 'column']);

/** As a default argument, `#line` is the caller's line. */
export function isCallerSideDefault(node: syntax.Expression): boolean {
  return node.kind === 'macroExpansion' && LOCATIONS.has(node.name.text);
}

export function inferMacro(node: syntax.MacroExpansion, site: Site, hint: Type): Inferred {
  const { start, end } = node;
  const text = (value: string): Inferred => infer({ kind: 'stringLiteral', segments: [value], start, end }, site, hint);
  const { file, start: offset } = site.file.source.locate(node);
  switch (node.name.text) {
    case 'line':
    case 'column':
      return infer(
        { kind: 'integerLiteral', text: `${file.positionAt(offset)[node.name.text]}`, start, end },
        site,
        hint,
      );
    case 'file':
    case 'filePath':
      return text(file.path);
    case 'fileID':
      return text(`${site.file.module.name}/${file.path.split(/[\\/]/).at(-1)}`);
    case 'function': {
      const { callable } = site.frame;
      return text(callable ? fullNameOf(callable.storage ?? callable) : site.file.module.name);
    }
    case 'keyPath':
      return text(site.file.source.textOf(node.arguments[0] ?? node).replace(/^\s*[A-Z]\w*\./, ''));
    case 'selector':
      return inferSelector(node, site);
    default:
      return new Attempt().doubt(site.unsupported(node, `the macro '#${node.name.text}'`)).invalid(node);
  }
}

function inferSelector(node: syntax.MacroExpansion, site: Site): Inferred {
  const attempt = new Attempt();
  const [argument] = node.arguments;
  const selector = findLibraryType(site.program, 'Selector');
  const accessor = argument?.label?.text;
  const declaration =
    argument &&
    membersNamedBy(argument.value, site).find(({ kind }) => (kind === 'variable') === (accessor !== undefined));
  if (!declaration || !selector) {
    return attempt
      .doubt(unseenName(site.file, node, 'the member that this selector names'))
      .invalid(node, [], FIXED, selector && nominalType(selector));
  }
  return attempt.yield(
    { kind: 'selector', declaration, isSetter: accessor === 'setter', type: nominalType(selector), span: node },
    FIXED,
  );
}

function membersNamedBy(written: syntax.Expression, site: Site): readonly ValueDeclaration[] {
  const node = withoutParentheses(written);
  if (node.kind === 'sequence') return membersNamedBy(folded(node, site).expression, site);
  if (node.kind === 'cast') return membersNamedBy(node.operand, site);
  if (node.kind !== 'identifier' && (node.kind !== 'member' || !node.base)) return [];
  const base = node.kind === 'member' ? inferBase(node.base!, site).expression.type : undefined;
  const members = base
    ? valueMembers(base.kind === 'metatype' ? base.instance : base, node.name.text, site.environment)
    : ([...lookUpName(node.name, site.scope)].find(({ through }) => through)?.values ?? []);
  return members
    .filter((member) => answersTo(member, node.argumentLabels))
    .sort((left, right) => labelsOf(left).length - labelsOf(right).length);
}
