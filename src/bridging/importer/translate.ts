import type { Declaration } from '../../../grammar/objc';
import type { SourceFile } from '../../source/file';
import { TypePrinter } from './c-types';
import { ValuePrinter } from './c-values';
import { ContainerPrinter } from './containers';
import { Symbols, type SwiftContext } from './symbols';
import { SwiftWriter } from './writer';

/** The Swift declarations that the headers stand for. */
export function translateHeaders(
  declarations: readonly Declaration[],
  firstHeader: SourceFile,
  swift: SwiftContext,
): SwiftWriter {
  const symbols = new Symbols(declarations, swift);
  const out = new SwiftWriter();
  const types = new TypePrinter(symbols, out);
  const values = new ValuePrinter(symbols, out);
  const containers = new ContainerPrinter(symbols, out);

  out.line({ file: firstHeader, start: 0, end: 0 }, 'import Foundation');
  for (const type of new Set([...symbols.types.values(), ...symbols.anonymousEnums])) types.print(type);
  for (const protocol of symbols.protocols.values()) containers.printProtocol(protocol);
  for (const container of symbols.classes.values()) containers.printClass(container);
  for (const [name, categories] of symbols.categories)
    if (!symbols.classes.has(name)) containers.printExtension(categories);
  for (const value of symbols.values.values()) values.print(value);
  for (const macro of symbols.macros) values.printMacro(macro);
  return out;
}
