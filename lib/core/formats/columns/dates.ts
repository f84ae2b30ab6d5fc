import { DAY_MS } from '@/lib/base/durations';
import type { DateOrder } from '../common/options';

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');

const CLOCK =
  /(?:T|,?\s+)(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?\s*([ap]m)?\s*(?:Z|UTC|GMT)?(?:([+-])(\d\d):?(\d\d)?)?$/i;
const YEAR_FIRST = /^(\d{4})[-/.](\d{1,2})[-/.](\d{1,2})$|^(\d{4})(\d\d)(\d\d)$/;
const YEAR_LAST = /^(\d{1,2})([-/.]) ?(\d{1,2})\2 ?(\d{4}|\d\d)$/;
const DAY_THEN_NAME =
  /^(?:[a-z]+, )?(?<day>\d{1,2})\.?[ -](?<month>[a-z]{3,9})\.?[ -](?<year>\d{4}|\d\d)$/i;
const NAME_THEN_DAY = /^(?:[a-z]+, )?(?<month>[a-z]{3,9})\.? (?<day>\d{1,2}),? (?<year>\d{4})$/i;

export interface DateHabits {
  dateOrder?: DateOrder;
  usesDate1904?: boolean;
}

/** As ISO 8601; null for the ways of writing "never". A time without a zone is in UTC. */
export function readTime(text: string, habits: DateHabits): string | null | undefined {
  if (/^(0|0000-00-00.*|never)$/i.test(text)) return null;
  if (text.length > 60) return undefined;
  const time = numberedTime(text, habits) ?? writtenTime(text, habits.dateOrder);
  return time === undefined ? undefined : new Date(time).toISOString();
}

/** What a date shows of its file's order: `either` if both readings are dates, and differ. */
export function dateOrderOf(text: string): DateOrder | 'either' | undefined {
  const [, first, mark, second] = YEAR_LAST.exec(text.slice(0, 60).replace(CLOCK, '')) ?? [];
  if (mark === undefined || Number(first) === Number(second)) return undefined;
  if (Number(second) > 12) return 'month-first';
  return Number(first) > 12 || mark === '.' ? 'day-first' : 'either';
}

/** Unix seconds or milliseconds, or a spreadsheet's count of days. */
function numberedTime(text: string, { usesDate1904 }: DateHabits): number | undefined {
  if (/^\d{9,10}$/.test(text)) return Number(text) * 1000;
  if (/^\d{12,13}$/.test(text)) return Number(text);
  if (!/^\d{5}([.,]\d+)?$/.test(text)) return undefined;
  const epoch = usesDate1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  return epoch + Math.round((Number(text.replace(',', '.')) * DAY_MS) / 1000) * 1000;
}

function writtenTime(text: string, order: DateOrder | undefined): number | undefined {
  const clock = CLOCK.exec(text);
  const [year, month, day] = calendarDay(text.slice(0, clock?.index), order) ?? [];
  if (year === undefined || month === undefined) return undefined;
  const midnight = new Date(Date.UTC(year < 100 ? 2000 + year : year, month - 1, day));
  if (midnight.getUTCMonth() !== month - 1 || midnight.getUTCDate() !== day) return undefined;
  const sinceMidnight = clock ? clockTime(clock) : 0;
  return sinceMidnight === undefined ? undefined : midnight.getTime() + sinceMidnight;
}

function calendarDay(text: string, order: DateOrder | undefined): number[] | undefined {
  const yearFirst = YEAR_FIRST.exec(text);
  if (yearFirst) return yearFirst.slice(1).filter(Boolean).map(Number);
  const [, first, , second, year] = YEAR_LAST.exec(text) ?? [];
  if (year !== undefined) {
    return (order === 'month-first' ? [year, first, second] : [year, second, first]).map(Number);
  }
  const named = (DAY_THEN_NAME.exec(text) ?? NAME_THEN_DAY.exec(text))?.groups;
  if (!named) return undefined;
  const month = MONTHS.indexOf(named.month?.slice(0, 3).toLowerCase() ?? '') + 1;
  return [Number(named.year), month, Number(named.day)];
}

function clockTime(clock: RegExpExecArray): number | undefined {
  const [, hours, minutes, seconds = 0, fraction = 0, half, sign, zoneHours = 0, zoneMinutes = 0] =
    clock;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  if (hour > 24 || Number(minutes) > 59 || Number(seconds) > 59) return undefined;
  const zone = (Number(zoneHours) * 60 + Number(zoneMinutes)) * (sign === '-' ? -1 : 1);
  const minute = hour * 60 + Number(minutes) - zone;
  return Math.round((minute * 60 + Number(`${seconds}.${fraction}`)) * 1000);
}
