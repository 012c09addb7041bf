import { trap, type Int } from '../core';
import { decomposeFloat, floatIsNegative } from '../numbers';

// C's `printf`, as `String(format:)` offers it.

type Argument = number | bigint | string;

interface Specifier {
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  readonly size: string;
  readonly conversion: string;
}

/** A number's text in two parts, because zeros are padded between them. */
interface Numeral {
  readonly prefix: string;
  readonly digits: string;
  readonly takesZeros: boolean;
}

function signOf(isNegative: boolean, { flags }: Specifier): string {
  return isNegative ? '-' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
}

function formatInteger(argument: Argument, specifier: Specifier): Numeral {
  const { flags, precision, size, conversion } = specifier;
  const bits = size === '' ? 32 : size === 'h' ? 16 : size === 'hh' ? 8 : 64;
  // C reads garbage where the argument is of another kind; zero is the most common garbage.
  const whole = typeof argument === 'bigint' || Number.isInteger(argument) ? BigInt(argument) : 0n;
  const isSigned = conversion === 'd' || conversion === 'i';
  const value = isSigned ? BigInt.asIntN(bits, whole) : BigInt.asUintN(bits, whole);
  const radix = conversion === 'x' ? 16 : conversion === 'o' ? 8 : 10;
  const digits = (value === 0n ? '' : (value < 0n ? -value : value).toString(radix)).padStart(precision ?? 1, '0');
  const marker = flags.includes('#') && value !== 0n && radix !== 10 ? (radix === 16 ? '0x' : '0') : '';
  return { prefix: isSigned ? signOf(value < 0n, specifier) : marker, digits, takesZeros: precision === undefined };
}

/** The digits of `|value| × 10 ** places`, rounded to even from the exact binary value. `toFixed` rounds ties up. */
function scaledDigits(value: number, places: number): string {
  const { integer, exponent } = decomposeFloat(value);
  const power = (base: bigint, times: number): bigint => base ** BigInt(Math.max(times, 0));
  const numerator = integer * power(2n, exponent) * power(10n, places);
  const denominator = power(2n, -exponent) * power(10n, -places);
  const quotient = numerator / denominator;
  const excess = 2n * (numerator % denominator) - denominator;
  return String(excess > 0n || (excess === 0n && quotient % 2n === 1n) ? quotient + 1n : quotient);
}

function withPoint(digits: string, places: number): string {
  const padded = digits.padStart(places + 1, '0');
  return places === 0 ? padded : `${padded.slice(0, -places)}.${padded.slice(-places)}`;
}

const fixedDigits = (value: number, places: number): string => withPoint(scaledDigits(value, places), places);

/** The power of ten of the first digit, once the value is rounded to `places` digits after that one. */
function decimalExponent(value: number, places: number): number {
  const exponent = Number(value.toExponential(100).split('e')[1]);
  return scaledDigits(value, places - exponent).length > places + 1 ? exponent + 1 : exponent;
}

function scientificDigits(value: number, places: number): string {
  const exponent = decimalExponent(value, places);
  const suffix = (exponent < 0 ? '-' : '+') + String(Math.abs(exponent)).padStart(2, '0');
  return `${withPoint(scaledDigits(value, places - exponent), places)}e${suffix}`;
}

function generalDigits(value: number, precision: number, keepsZeros: boolean): string {
  const places = Math.max(precision, 1) - 1;
  const exponent = decimalExponent(value, places);
  const digits =
    exponent < -4 || exponent > places ? scientificDigits(value, places) : fixedDigits(value, places - exponent);
  return keepsZeros || !digits.includes('.') ? digits : digits.replace(/\.?0*(e|$)/, '$1');
}

function formatFloat(value: number, specifier: Specifier): Numeral {
  const { flags, precision = 6, conversion } = specifier;
  const prefix = signOf(floatIsNegative(value), specifier);
  if (!Number.isFinite(value)) return { prefix, digits: Number.isNaN(value) ? 'nan' : 'inf', takesZeros: false };
  if (conversion === 'g')
    return { prefix, digits: generalDigits(value, precision, flags.includes('#')), takesZeros: true };
  return { prefix, digits: (conversion === 'e' ? scientificDigits : fixedDigits)(value, precision), takesZeros: true };
}

function pad(text: string, { flags, width }: Specifier): string {
  return flags.includes('-') || width < 0 ? text.padEnd(Math.abs(width)) : text.padStart(width);
}

function formatArgument(argument: Argument, specifier: Specifier): string {
  const { flags, width, precision, conversion } = specifier;
  // Foundation applies no width to an object.
  if (conversion === '@') return String(argument);
  if (conversion === 's') return pad(String(argument).slice(0, precision), specifier);
  if (conversion === 'c') return pad(String.fromCharCode(Number(argument)), specifier);
  const numeral = 'feg'.includes(conversion)
    ? formatFloat(Number(argument), specifier)
    : formatInteger(argument, specifier);
  const zerosWidth = numeral.takesZeros && flags.includes('0') && !flags.includes('-') ? width : 0;
  return pad(numeral.prefix + numeral.digits.padStart(zerosWidth - numeral.prefix.length, '0'), specifier);
}

export const groupedDigits = (value: Int): string => value.toLocaleString('en-US', { maximumFractionDigits: 6 });

const SPECIFIER = /%(?:(\d+)\$)?([-+ #0']*)(\d+|\*)?(?:\.(\d*|\*))?(hh?|ll?|[qLztj])?([%@dDiuUxXoOfFeEgGcCsS])/g;

export function formatString(format: string, values: readonly Argument[]): string {
  let next = 0;
  const take = (index = next++): Argument => values[index] ?? trap(`too few arguments for the format "${format}"`);
  const amount = (text: string): number => Number(text === '*' ? take() : text);
  return format.replace(SPECIFIER, (...parts: (string | undefined)[]) => {
    const [, position, flags = '', width = '', precision, size = '', letter = ''] = parts;
    if (letter === '%') return '%';
    const specifier: Specifier = {
      flags,
      width: amount(width),
      precision: precision === undefined ? undefined : Math.max(amount(precision), 0),
      size,
      conversion: letter.toLowerCase(),
    };
    const text = formatArgument(take(position === undefined ? undefined : Number(position) - 1), specifier);
    return 'XFEG'.includes(letter) ? text.toUpperCase() : text;
  });
}
