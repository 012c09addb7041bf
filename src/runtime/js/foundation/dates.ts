import type { Int } from '../core';

export function secondsSince1970(): number {
  return Date.now() / 1000;
}

/** JavaScript's dates end about 273,000 years from now. */
const LAST_SECOND = 8.64e12;

function dateAt(seconds: number): Date {
  return new Date(Math.max(-LAST_SECOND, Math.min(LAST_SECOND, seconds || 0)) * 1000);
}

/** Year, month, day, hour, minute, second and weekday in UTC. Months and weekdays count from 1. */
export function civilFields(seconds: number): Int[] {
  const date = dateAt(seconds);
  const day = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
  return [...day, date.getUTCHours(), date.getUTCMinutes(), date.getUTCSeconds(), date.getUTCDay() + 1];
}

export function secondsOfCivilFields(fields: readonly Int[]): number {
  const [year, month, day, hour, minute, second] = fields.map(Number);
  // `Date.UTC` would read the years 0 to 99 as 1900 to 1999.
  return new Date(0).setUTCFullYear(year, month - 1, day) / 1000 + hour * 3600 + minute * 60 + second;
}

export function currentTimeZone(): string {
  return new Intl.DateTimeFormat().resolvedOptions().timeZone;
}

const offsetFormats = /* @__PURE__ */ new Map<string, Intl.DateTimeFormat | undefined>();

function offsetFormat(timeZone: string): Intl.DateTimeFormat | undefined {
  try {
    return new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** The seconds by which a zone is ahead of UTC at that moment; null for an unknown zone. */
export function timeZoneOffset(zone: string, seconds: number): Int | null {
  if (!offsetFormats.has(zone)) offsetFormats.set(zone, offsetFormat(zone));
  const text = offsetFormats.get(zone)?.format(dateAt(seconds));
  if (text === undefined) return null;
  const [, sign, hours = 0, minutes = 0, rest = 0] = /GMT(\D)(\d+):(\d+)(?::(\d+))?/.exec(text) ?? [];
  const offset = Number(hours) * 3600 + Number(minutes) * 60 + Number(rest);
  return sign === '+' ? offset : 0 - offset;
}
