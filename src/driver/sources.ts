import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import type { Diagnostic } from '../source/diagnostic';
import { decode } from '../source/encoding';
import { SourceFile } from '../source/file';
import { LIMITS } from '../source/limits';
import type { LanguageOptions } from '../syntax/options';
import { reasonOf } from './errors';

/** A module before its files are read. */
export interface ModulePlan {
  readonly name: string;
  /** Its `.swift`, `.h`, `.m` and `.c` files, in path order. */
  readonly paths: readonly string[];
  readonly language: LanguageOptions;
  /** Top-level code may stand in its only Swift file, whatever that is called. */
  readonly mayBeScript: boolean;
}

export interface ModuleSources extends ModulePlan {
  readonly swift: readonly SourceFile[];
  readonly headers: readonly SourceFile[];
  /** The `.m` and `.c` files. */
  readonly nativePaths: readonly string[];
}

/** A file whose text we could not get. It counts as one with a syntax error: it may have declared anything. */
export class UnreadableFile extends SourceFile {
  readonly problem: Diagnostic;

  constructor(path: string, message: string, text = '', offset = 0) {
    super(path, text);
    const location = { file: this, start: offset, end: Math.min(offset + 1, text.length) };
    this.problem = { severity: 'error', code: 'unreadable-file', message, location };
  }
}

export function readSource(path: string): SourceFile {
  try {
    return statSync(path).size > LIMITS.fileSize ? tooLarge(path) : sourceOfBytes(path, readFileSync(path));
  } catch (error) {
    return new UnreadableFile(path, `cannot read this file: ${reasonOf(error)}`);
  }
}

export function sourceOfBytes(path: string, bytes: Uint8Array): SourceFile {
  if (bytes.length > LIMITS.fileSize) return tooLarge(path);
  const { text, encoding, invalidOffset } = decode(bytes);
  if (invalidOffset === undefined) return new SourceFile(path, text);
  const cause =
    encoding === 'utf-8' ? 'it may be in a legacy code page such as Windows-1252 or Mac Roman' : 'it may be damaged';
  return new UnreadableFile(
    path,
    `this file is not valid ${encoding.toUpperCase()}; ${cause}. Save it as UTF-8`,
    text,
    invalidOffset,
  );
}

function tooLarge(path: string): SourceFile {
  return new UnreadableFile(path, `this file is too large; the limit is ${LIMITS.fileSize / 2 ** 20} MB`);
}

export function readModule(plan: ModulePlan, read: (path: string) => SourceFile = readSource): ModuleSources {
  const having = (extension: RegExp): string[] => plan.paths.filter((path) => extension.test(path));
  return {
    ...plan,
    swift: having(/\.swift$/).map(read),
    headers: having(/\.h$/).map(read),
    nativePaths: having(/\.[mc]$/),
  };
}

export function isScriptPath(path: string, { swift, mayBeScript }: ModuleSources): boolean {
  return basename(path) === 'main.swift' || (mayBeScript && swift.length === 1);
}
