import type { SourceFile, Span } from '../source/file';
import type { LanguageOptions } from './options';
import { canImport, isApple, SWIFT_VERSION } from './platforms';
import type { Expression, Sequence } from './tree';

/** Whether the condition of an `#if` holds. What is no condition is reported, and is false. */
export function evaluateCondition(
  condition: Expression,
  source: SourceFile,
  options: LanguageOptions,
  report: (span: Span, message: string) => void,
): boolean {
  const refuse = (span: Span): false => {
    report(span, "'#if' takes flags, platform tests such as os(iOS), '!', '&&' and '||'");
    return false;
  };

  const evaluateSequence = ({ first, steps }: Sequence): boolean => {
    let anyEarlier = false;
    let conjunction = evaluate(first);
    for (const step of steps) {
      if (step.kind !== 'operatorStep' || !['&&', '||'].includes(step.operator.text)) return refuse(step);
      // What cannot matter is not looked at: behind a version test it may be a later compiler's syntax.
      if (step.operator.text === '||') {
        anyEarlier ||= conjunction;
        conjunction = !anyEarlier;
      }
      conjunction &&= evaluate(step.operand);
    }
    return anyEarlier || conjunction;
  };

  const evaluate = (expression: Expression): boolean => {
    switch (expression.kind) {
      case 'booleanLiteral':
        return expression.value;
      case 'identifier':
        return options.defines.has(expression.name.text);
      case 'parenthesized':
        return evaluate(expression.inner);
      case 'prefix':
        return expression.operator.text === '!' ? !evaluate(expression.operand) : refuse(expression);
      case 'sequence':
        return evaluateSequence(expression);
      case 'call': {
        if (expression.arguments.length === 0) return refuse(expression);
        const argument = source.textOf(expression.arguments[0].value);
        return platformTest(source.textOf(expression.callee), argument, options) ?? refuse(expression);
      }
      default:
        return refuse(expression);
    }
  };
  return evaluate(condition);
}

function platformTest(test: string, argument: string, { os }: LanguageOptions): boolean | undefined {
  switch (test) {
    case 'os':
      return os === (argument === 'OSX' ? 'macOS' : argument === 'xrOS' ? 'visionOS' : argument);
    case 'canImport':
      return canImport(argument.split('.')[0], os);
    case 'swift':
    case 'compiler':
      return versionTest(argument);
    case 'arch':
      return argument === (isApple(os) ? 'arm64' : 'x86_64');
    case '_runtime':
      return argument === (isApple(os) ? '_ObjC' : '_Native');
    case 'objectFormat':
      return argument === (isApple(os) ? 'MachO' : os === 'Windows' ? 'COFF' : os === 'WASI' ? 'Wasm' : 'ELF');
    case '_endian':
      return argument === 'little';
    case '_pointerBitWidth':
      return argument === '_64';
    case '_hasAtomicBitWidth':
    case '_compiler_version':
    case 'hasAttribute':
      return true;
    case '_ptrauth':
      return argument === '_none';
    case 'targetEnvironment':
    case 'hasFeature':
      return false;
    default:
      return undefined;
  }
}

function versionTest(argument: string): boolean | undefined {
  const match = /^(>=|<)(\d+(?:\.\d+)*)$/.exec(argument);
  if (!match) return undefined;
  const differences = match[2].split('.').map((part, index) => (SWIFT_VERSION[index] ?? 0) - Number(part));
  const isAtLeast = (differences.find((difference) => difference !== 0) ?? 0) >= 0;
  return isAtLeast === (match[1] === '>=');
}
