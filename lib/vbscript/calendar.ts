import { standardError } from "./errors";

const DAY = 86_400_000;
const EPOCH = Date.UTC(1899, 11, 30);

export const MONTHS =
  "January February March April May June July August September October November December".split(" ");
export const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");

/** A serial as a `Date` whose UTC fields are the wall clock's. Before 1899 the fraction still runs forward. */
export function fromSerial(serial: number): Date {
  if (!(serial > -657435 && serial < 2958466)) throw standardError(6, "the date is out of range");
  const days = Math.trunc(serial);
  return new Date(EPOCH + days * DAY + Math.round(Math.abs(serial - days) * 86_400) * 1000);
}

export function toSerial(milliseconds: number): number {
  const days = Math.floor((milliseconds - EPOCH) / DAY);
  const fraction = (milliseconds - EPOCH - days * DAY) / DAY;
  return days < 0 ? days - fraction : days + fraction;
}

export function fullYear(year: number): number {
  if (year >= 100) return year;
  return year + (year < 30 ? 2000 : 1900);
}

function parseDay(text: string): number | undefined {
  const words = text.toLowerCase().match(/[^\s,/-]+/g) ?? [];
  const monthOf = (word: string): number =>
    word.length < 3 ? 0 : MONTHS.findIndex((name) => name.toLowerCase().startsWith(word)) + 1;
  const named = words.map(monthOf).find(Boolean);
  const numbers = words.filter((word) => /^\d{1,4}$/.test(word)).map(Number);
  if (words.length !== 3 || numbers.length !== (named ? 2 : 3)) return undefined;
  const [first = 0, second = 0, third = 0] = numbers;
  let [year, month, day] = [third, first, second];
  if (named) [year, month, day] = first > 31 ? [first, named, second] : [second, named, first];
  else if (first > 31) [year, month, day] = [first, second, third];
  else if (first > 12) [month, day] = [second, first];
  const date = new Date(Date.UTC(fullYear(year), month - 1, day));
  return date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() : undefined;
}

/** Reads American and ISO dates, month names and times of day. */
export function parseDate(text: string): number | undefined {
  if (text.length > 80) return undefined;
  const time = /\b(\d\d?)(?::(\d\d?)(?::(\d\d?))?\s*([ap]m)?|\s*([ap]m))\s*$/i.exec(text);
  if (!time) {
    const day = parseDay(text);
    return day === undefined ? undefined : toSerial(day);
  }
  const [hour = 0, minute = 0, second = 0] = time.slice(1, 4).map((part) => Number(part ?? 0));
  const half = (time[4] ?? time[5])?.toLowerCase();
  const rest = text.slice(0, time.index).trim();
  const day = rest ? parseDay(rest) : EPOCH;
  if (day === undefined || hour > 23 || minute > 59 || second > 59) return undefined;
  const hours = half && hour <= 12 ? (hour % 12) + (half === "pm" ? 12 : 0) : hour;
  return toSerial(day + ((hours * 60 + minute) * 60 + second) * 1000);
}

export function dateText(serial: number): string {
  const date = fromSerial(serial);
  const [hour, minute, second] = [date.getUTCHours(), date.getUTCMinutes(), date.getUTCSeconds()];
  const pad = (value: number): string => String(value).padStart(2, "0");
  const day = `${date.getUTCMonth() + 1}/${date.getUTCDate()}/${date.getUTCFullYear()}`;
  const time = `${hour % 12 || 12}:${pad(minute)}:${pad(second)} ${hour < 12 ? "AM" : "PM"}`;
  if (Math.trunc(serial) === 0) return time;
  return hour + minute + second === 0 ? day : `${day} ${time}`;
}
