import { fromSerial, fullYear, MONTHS, toSerial, WEEKDAYS } from "./calendar";
import { toBoolean, toDate, toInteger, toNumber, toText } from "./coercion";
import { standardError } from "./errors";
import { passingNull, type FunctionTable } from "./function-table";
import type { CallContext } from "./scope";
import { integer, long, TypedNumber, type Variant } from "./values";

const DAY = 86_400_000;
const IN_MONTHS = new Map(Object.entries({ yyyy: 12, q: 3, m: 1 }));
const IN_MILLISECONDS = new Map(
  Object.entries({ y: DAY, d: DAY, w: DAY, ww: 7 * DAY, h: 3_600_000, n: 60_000, s: 1000 }),
);

const read = (value: Variant): Date => fromSerial(toDate(value));
const dateOf = (serial: number): Variant => new TypedNumber("Date", toDate(serial));
const weekday = (date: Date, first: Variant): number => (date.getUTCDay() + 8 - (toInteger(first) || 1)) % 7;

function now({ machine }: CallContext): number {
  return machine.services.now?.() ?? Date.now() - new Date().getTimezoneOffset() * 60_000;
}

function lengthOf(interval: string): number {
  const length = IN_MILLISECONDS.get(interval);
  if (!length) throw standardError(5, `"${interval.slice(0, 20)}" is no interval`);
  return length;
}

function weekOf(date: Date, firstDay: Variant, firstWeek: Variant): number {
  // A week belongs to the year of its last day, its fourth or its first, by the rule chosen.
  const rule = toInteger(firstWeek);
  const deciding = new Date(
    date.getTime() + ((rule === 2 ? 3 : rule === 3 ? 0 : 6) - weekday(date, firstDay)) * DAY,
  );
  const year = (rule > 1 ? deciding : date).getUTCFullYear();
  return Math.floor((deciding.getTime() - Date.UTC(year, 0, 1)) / (7 * DAY)) + 1;
}

export function datePart(interval: string, date: Date, firstDay?: Variant, firstWeek?: Variant): number {
  if (interval === "yyyy") return date.getUTCFullYear();
  if (interval === "q") return Math.floor(date.getUTCMonth() / 3) + 1;
  if (interval === "m") return date.getUTCMonth() + 1;
  if (interval === "d") return date.getUTCDate();
  if (interval === "y") return Math.floor((date.getTime() - Date.UTC(date.getUTCFullYear(), 0, 0)) / DAY);
  if (interval === "w") return weekday(date, firstDay) + 1;
  if (interval === "ww") return weekOf(date, firstDay, firstWeek);
  lengthOf(interval);
  return interval === "h"
    ? date.getUTCHours()
    : interval === "n"
      ? date.getUTCMinutes()
      : date.getUTCSeconds();
}

function add(interval: string, count: number, date: Date): number {
  const months = IN_MONTHS.get(interval);
  if (!months) return date.getTime() + count * lengthOf(interval);
  const month = date.getUTCMonth() + count * months;
  const lastDay = new Date(Date.UTC(date.getUTCFullYear(), month + 1, 0)).getUTCDate();
  return date.setUTCMonth(month, Math.min(date.getUTCDate(), lastDay));
}

/** Counts the boundaries crossed. */
function difference(interval: string, from: Date, to: Date, firstDay: Variant): number {
  if (interval === "w") return Math.trunc(difference("d", from, to, firstDay) / 7);
  if (interval === "ww")
    return (difference("d", from, to, 0) - weekday(to, firstDay) + weekday(from, firstDay)) / 7;
  const months = IN_MONTHS.get(interval);
  const ordinal = (date: Date): number =>
    Math.floor(
      months
        ? (date.getUTCFullYear() * 12 + date.getUTCMonth()) / months
        : date.getTime() / lengthOf(interval),
    );
  return ordinal(to) - ordinal(from);
}

function nameIn(names: string[], index: number, abbreviate: Variant): string {
  const name = names[index];
  if (!name) throw standardError(5);
  return toBoolean(abbreviate) ? name.slice(0, 3) : name;
}

const intervalOf = (value: Variant): string => toText(value).toLowerCase();
const PARTS = { Year: "yyyy", Month: "m", Day: "d", Hour: "h", Minute: "n", Second: "s" };

export const DATE_FUNCTIONS: FunctionTable = {
  "Now()": (_, context) => dateOf(toSerial(Math.floor(now(context) / 1000) * 1000)),
  "Date()": (_, context) => dateOf(Math.trunc(toSerial(now(context)))),
  "Time()": (_, context) => dateOf((Math.floor(now(context) / 1000) % 86_400) / 86_400),
  "Timer()": (_, context) => (now(context) % DAY) / 1000,
  ...passingNull({
    ...Object.fromEntries(
      Object.entries(PARTS).map(([name, part]) => [
        `${name}(Date)`,
        ([date]: Variant[]) => integer(datePart(part, read(date))),
      ]),
    ),
    "Weekday(Date, [FirstDayOfWeek])": ([date, first]) => integer(weekday(read(date), first) + 1),
    "DateValue(Date)": ([date]) => dateOf(Math.trunc(toDate(date))),
    "TimeValue(Time)": ([date]) => dateOf(Math.abs(toDate(date) % 1)),
  }),
  "DateSerial(Year, Month, Day)": ([year, month, day]) =>
    dateOf(toSerial(Date.UTC(fullYear(toInteger(year)), toInteger(month) - 1, toInteger(day)))),
  "TimeSerial(Hour, Minute, Second)": ([hour, minute, second]) =>
    dateOf((toInteger(hour) * 3600 + toInteger(minute) * 60 + toInteger(second)) / 86_400),
  "DateAdd(Interval, Number, Date)": ([interval, count, date]) =>
    dateOf(toSerial(add(intervalOf(interval), Math.trunc(toNumber(count)), read(date)))),
  "DateDiff(Interval, Date1, Date2, [FirstDayOfWeek])": ([interval, from, to, first]) =>
    long(difference(intervalOf(interval), read(from), read(to), first)),
  "DatePart(Interval, Date, [FirstDayOfWeek], [FirstWeekOfYear])": ([interval, date, firstDay, firstWeek]) =>
    integer(datePart(intervalOf(interval), read(date), firstDay, firstWeek)),
  "MonthName(Month, [Abbreviate])": ([month, abbreviate]) => nameIn(MONTHS, toInteger(month) - 1, abbreviate),
  "WeekdayName(Weekday, [Abbreviate], [FirstDayOfWeek])": ([day, abbreviate, first]) => {
    const start = (toInteger(first) || 1) - 1;
    return nameIn([...WEEKDAYS.slice(start), ...WEEKDAYS.slice(0, start)], toInteger(day) - 1, abbreviate);
  },
};
