import {
  findNodeAtLocation,
  getNodeValue,
  parseTree,
  printParseErrorCode,
  type Node,
  type ParseError,
} from 'jsonc-parser';
import * as v from 'valibot';
import { placeOf } from '../report/text';
import { suggestion } from '../source/spelling';
import { UsageError } from './errors';
import { readSource, UnreadableFile } from './sources';

/** Reads JSON that may have comments and trailing commas. What is wrong with it is said with its place. */
export function readJson<Schema extends v.GenericSchema>(path: string, schema: Schema): v.InferOutput<Schema> {
  const source = readSource(path);
  const refusal = (start: number, message: string): UsageError =>
    new UsageError(`${placeOf({ file: source, start, end: start })} ${message}`);
  if (source instanceof UnreadableFile) throw refusal(source.problem.location.start, source.problem.message);
  const errors: ParseError[] = [];
  let tree: Node | undefined;
  try {
    tree = parseTree(source.text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  } catch (error) {
    throw error instanceof RangeError ? refusal(0, 'this JSON is nested too deeply') : error;
  }
  if (errors.length > 0) {
    const words = printParseErrorCode(errors[0].error).replace(/\B[A-Z]/g, ' $&');
    throw refusal(errors[0].offset, `this is not JSON: ${words.toLowerCase()}`);
  }
  if (tree && tree.type !== 'object') throw refusal(tree.offset, 'the file must hold an object');
  const result = v.safeParse(schema, tree ? getNodeValue(tree) : {});
  if (result.success) return result.output;
  // A misspelt key also leaves its rightful one missing; the misspelling says more.
  const issue = result.issues.find(({ expected }) => expected === 'never') ?? result.issues[0];
  const keys = issue.path?.map(({ key }) => key as string | number) ?? [];
  const node = tree && (findNodeAtLocation(tree, keys) ?? findNodeAtLocation(tree, keys.slice(0, -1)));
  const offset = (node?.parent?.type === 'property' ? node.parent : node)?.offset ?? 0;
  throw refusal(offset, describeIssue(issue, keys, schema));
}

/** The parts of a schema through which a key leads. */
interface Shape {
  readonly wrapped?: Shape;
  readonly item?: Shape;
  readonly entries?: Record<string, Shape>;
  readonly options?: readonly string[];
}

function shapeAt(schema: Shape | undefined, keys: readonly (string | number)[]): Shape | undefined {
  if (schema?.wrapped) return shapeAt(schema.wrapped, keys);
  return keys.length === 0 ? schema : shapeAt(schema?.item ?? schema?.entries?.[keys[0]], keys.slice(1));
}

function describeIssue(issue: v.BaseIssue<unknown>, keys: readonly (string | number)[], schema: object): string {
  const written = keys.map((key) => (typeof key === 'number' ? `[${key}]` : `.${key}`)).join('');
  const subject = `'${written.slice(1)}'`;
  if (issue.expected === 'never') {
    const known = Object.keys(shapeAt(schema, keys.slice(0, -1))?.entries ?? {});
    return `there is no key ${subject}; ${suggestion(String(keys.at(-1)), known)}`;
  }
  if (issue.input === undefined) return `${subject} is missing`;
  if (issue.type === 'picklist') {
    return `${subject} cannot be ${issue.received}; ${suggestion(String(issue.input), shapeAt(schema, keys)?.options ?? [])}`;
  }
  if (issue.kind === 'validation') return `${subject} ${issue.message}`;
  const kinds: Record<string, string> = {
    Array: 'an array',
    Object: 'an object',
    string: 'a string',
    number: 'a number',
  };
  return `${subject} must be ${kinds[issue.expected ?? ''] ?? issue.expected}, not ${kinds[issue.received] ?? issue.received}`;
}
