import { unsupported, type Diagnostic } from '../source/diagnostic';
import type { Span } from '../source/file';
import type { File } from './model/declarations';

export type DiagnosticDetails = Partial<
  Pick<Diagnostic, 'notes' | 'fixes' | 'isUncertain' | 'severity' | 'needsMoreStack'>
>;

/** Queries may come upon one fault many times; it is kept once. */
export function report(file: File, diagnostic: Diagnostic): void {
  const { location, code, message } = diagnostic;
  // A fault in Swift that we wrote ourselves, as for a header, may be ours.
  const finding = file.isGenerated && code !== 'internal-error' ? { ...diagnostic, isUncertain: true } : diagnostic;
  file.module.program.findings.set(`${location.file.path}:${location.start}:${code}:${message}`, finding);
}

export function errorAt(file: File, span: Span, code: string, message: string, extra?: DiagnosticDetails): Diagnostic {
  return { severity: 'error', code, message, location: file.source.locate(span), ...extra };
}

export function reportError(file: File, span: Span, code: string, message: string, extra?: DiagnosticDetails): void {
  report(file, errorAt(file, span, code, message, extra));
}

export function reportUnsupported(file: File, span: Span, construct: string): void {
  report(file, unsupported(file.source.locate(span), construct));
}

/** A name that nothing in sight declares. It may be a mistake, or belong to a module or header that we cannot see. */
export function unseenName(file: File, span: Span, description: string): Diagnostic {
  const message = `cannot find ${description}: it is misspelled, or part of a library that is not supported`;
  return errorAt(file, span, 'unsupported', message, { isUncertain: true });
}
