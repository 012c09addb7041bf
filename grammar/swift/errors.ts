import type { IParserErrorMessageProvider, IToken } from 'chevrotain';
import { TOO_DEEP_MESSAGE } from '../../src/source/limits';
import * as T from './tokens';

/** Ends the parse of a file: recovery would only meet the same limit again. */
export class NestingError extends Error {
  constructor(readonly offset: number) {
    super(TOO_DEEP_MESSAGE);
  }
}

function describeToken(token: IToken): string {
  if (token.tokenType === T.EOF) return token.image || 'the end of the file';
  if (token.tokenType === T.StringHead || token.tokenType === T.StringTail) return 'a string';
  return token.image.length > 40 ? (token.tokenType.LABEL as string) : `'${token.image.split(/[\r\n]/)[0]}'`;
}

export function expectation(wanted: string | undefined, found: IToken): string {
  return wanted ? `expected ${wanted}, found ${describeToken(found)}` : `did not expect ${describeToken(found)}`;
}

export const ERROR_MESSAGES: IParserErrorMessageProvider = {
  buildMismatchTokenMessage: ({ expected, actual }) => expectation(expected.LABEL, actual),
  buildNoViableAltMessage: ({ customUserDescription, actual }) => expectation(customUserDescription, actual[0]),
  buildEarlyExitMessage: ({ customUserDescription, actual }) => expectation(customUserDescription, actual[0]),
  buildNotAllInputParsedMessage: ({ firstRedundant }) => expectation(undefined, firstRedundant),
};
