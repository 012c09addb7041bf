import type * as syntax from '../../syntax/tree';
import { valueMembers } from '../lookup/members';
import type { Type } from '../model/types';
import type { Expression } from '../typed';
import { ANY, libraryNameOf } from '../types/build';
import { callLibrary } from './calls/library';
import { hasImplicitRoot } from './chains';
import { infer } from './infer';
import { callLiteralInitializer, literalTypesOf } from './literals';
import { isSound, type Attempt } from './outcome';
import type { Site } from './site';
import { after, argumentNode, bind, embed, evaluate, local, metatype, methodCallNode } from './synthesis';

export function inferInterpolation(node: syntax.StringLiteral, type: Type, site: Site, attempt: Attempt): Expression {
  const segments = node.segments.filter((segment) => segment !== '');
  if (libraryNameOf(type) !== 'String' || !segments.every((segment) => isPlain(segment, site))) {
    return throughProtocol(node, segments, type, site, attempt);
  }
  const parts = segments.map((segment): Expression => {
    if (typeof segment === 'string') return { kind: 'string', value: segment, type, span: node };
    const [{ value }] = segment.arguments;
    const natural = infer(value, site);
    const part = attempt.take(isSound(natural) || hasImplicitRoot(value) ? natural : infer(value, site, ANY));
    const isText = libraryNameOf(part.type) === 'String' || part.type.kind === 'unknown';
    return isText ? part : callLibrary('_describe', [part], segment, site).expression;
  });
  return { kind: 'interpolation', parts, type, span: node };
}

/** No `appendInterpolation` of the user's could be meant. */
function isPlain(segment: string | syntax.Interpolation, site: Site): boolean {
  if (typeof segment === 'string') return true;
  if (segment.arguments.length !== 1 || segment.arguments[0].label) return false;
  if (site.file.module.isLibrary) return true;
  const appenders = valueMembers(site.library('DefaultStringInterpolation'), 'appendInterpolation', site.environment);
  return appenders.every(({ file }) => file.module.isLibrary);
}

function throughProtocol(
  node: syntax.StringLiteral,
  segments: syntax.StringLiteral['segments'],
  type: Type,
  site: Site,
  attempt: Attempt,
): Expression {
  const protocol = 'ExpressibleByStringInterpolation';
  const [builderType] = literalTypesOf(type, protocol, site);
  const builder = site.variable('interpolation', node, builderType, { isMutable: true });
  const call = (base: Expression, name: string, callArguments: readonly syntax.Argument[]): Expression =>
    attempt.take(infer(methodCallNode(embed(base), name, callArguments, node), site));
  const count = (value: number, label: string): syntax.Argument =>
    argumentNode({ kind: 'integerLiteral', text: `${value}`, start: node.start, end: node.end }, label);
  const texts = segments.filter((segment) => typeof segment === 'string');
  const sizes = [
    count(texts.join('').length, 'literalCapacity'),
    count(segments.length - texts.length, 'interpolationCount'),
  ];
  const start = bind(builder, call(metatype(builderType, node), 'init', sizes));
  const appends = node.segments.map((segment) =>
    typeof segment === 'string'
      ? call(local(builder, node), 'appendLiteral', [argumentNode({ ...node, segments: [segment] })])
      : call(local(builder, node), 'appendInterpolation', segment.arguments),
  );
  return after(
    [start, ...appends.map(evaluate)],
    callLiteralInitializer(type, protocol, local(builder, node), node, site),
  );
}
