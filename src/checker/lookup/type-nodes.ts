import type * as syntax from '../../syntax/tree';

export function childTypeNodes(node: syntax.TypeNode): readonly syntax.TypeNode[] {
  switch (node.kind) {
    case 'namedType':
      return [...(node.base ? [node.base] : []), ...(node.genericArguments ?? [])];
    case 'arrayType':
      return [node.element];
    case 'dictionaryType':
      return [node.key, node.value];
    case 'optionalType':
      return [node.wrapped];
    case 'tupleType':
      return node.elements.map((element) => element.type);
    case 'functionType':
      return [...node.parameters.map((parameter) => parameter.type), node.result];
    case 'compositionType':
      return node.members;
    case 'metatypeType':
    case 'prefixedType':
    case 'attributedType':
      return [node.base];
    default:
      return [];
  }
}

/** The type that an expression would spell, going by its form alone: `[Int]`, `Outer.Inner?`, `(Int, String)`. */
export function typeNodeOf(expression: syntax.Expression): syntax.TypeNode | undefined {
  const { start, end } = expression;
  switch (expression.kind) {
    case 'typeExpression':
      return expression.type;
    case 'wildcard':
      return { kind: 'placeholderType', start, end };
    case 'parenthesized':
      return typeNodeOf(expression.inner);
    case 'identifier': {
      const { name, genericArguments, argumentLabels } = expression;
      return argumentLabels ? undefined : { kind: 'namedType', name, genericArguments, start, end };
    }
    case 'member': {
      const { name, genericArguments } = expression;
      const base = expression.base && typeNodeOf(expression.base);
      if (!base || expression.argumentLabels) return undefined;
      return name.text === 'Type' || name.text === 'Protocol'
        ? { kind: 'metatypeType', base, suffix: name.text, start, end }
        : { kind: 'namedType', base, name, genericArguments, start, end };
    }
    case 'arrayLiteral': {
      const element = expression.elements.length === 1 ? typeNodeOf(expression.elements[0]) : undefined;
      return element && { kind: 'arrayType', element, start, end };
    }
    case 'dictionaryLiteral': {
      if (expression.entries.length !== 1) return undefined;
      const [key, value] = [typeNodeOf(expression.entries[0].key), typeNodeOf(expression.entries[0].value)];
      return key && value && { kind: 'dictionaryType', key, value, start, end };
    }
    case 'bindOptional': {
      const wrapped = typeNodeOf(expression.operand);
      return wrapped && { kind: 'optionalType', wrapped, isImplicitlyUnwrapped: false, start, end };
    }
    case 'tuple': {
      const elements: syntax.TupleTypeElement[] = [];
      for (const element of expression.elements) {
        const type = typeNodeOf(element.value);
        if (!type) return undefined;
        elements.push({ label: element.label?.text, type, start: element.start, end: element.end });
      }
      return { kind: 'tupleType', elements, start, end };
    }
    default:
      return undefined;
  }
}
