// A completion handler that takes a `Result` becomes the block that Objective-C expects: a value or an error.

import { describeType, isVoid, libraryNameOf, optionalOf, type Type } from '../../checker';
import { capitalized, isObstacle, writtenPartsOf, type WrittenType } from '../../bridging';
import {
  attributesOf,
  conversionOf,
  nullableValueOf,
  optionalConversionOf,
  type Conversion,
  type Converter,
} from './conversions';
import { block, identifier } from './swift-text';

export interface Completion {
  readonly conversion: Conversion;
  /** The statement that declares the closure which Swift gets. */
  readonly setUp: readonly string[];
}

/** Absent unless `type` is `(Result<T, E>) -> Void` with a `T` that can cross. */
export function completionOf(
  name: string,
  type: Type,
  written: WrittenType | undefined,
  converter: Converter,
): Completion | undefined {
  if (type.kind !== 'function' || type.parameters.length !== 1) return undefined;
  const result = type.parameters[0].type;
  const isPlain = isVoid(type.result) && !type.thrown && !type.isAsync;
  if (!isPlain || result.kind !== 'nominal' || libraryNameOf(result) !== 'Result') return undefined;
  const [success] = result.arguments;
  const value = conversionOf(success, writtenPartsOf(writtenPartsOf(written)[0])[0], converter);
  if (isObstacle(value) || result.arguments[1].kind === 'unknown') return undefined;
  const isBare = value.form === 'void';
  const nullable =
    isBare || value.form === 'optional'
      ? value
      : optionalConversionOf(optionalOf(converter.module.program, success), value);
  if (isObstacle(nullable)) return undefined;

  const [handler, adapter] = [identifier(name), `adapted${capitalized(name)}`];
  const cases = isBare
    ? [`case .success: ${handler}(nil)`, `case .failure(let error): ${handler}(error)`]
    : [
        `case .success(let value): ${handler}(${nullableValueOf('value', value)}, nil)`,
        `case .failure(let error): ${handler}(nil, error)`,
      ];
  const attributes = attributesOf(written);
  const setUp = block(`let ${adapter}: ${attributes}(${describeType(result)}) -> Void =`, [
    'switch $0 {',
    ...cases,
    '}',
  ]);
  return {
    setUp,
    conversion: {
      ...value,
      type: `${attributes}(${isBare ? '' : `${nullable.type}, `}Error?) -> Void`,
      form: 'closure',
      inward: () => adapter,
    },
  };
}
