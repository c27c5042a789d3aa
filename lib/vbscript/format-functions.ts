import { dateText, fromSerial, MONTHS, parseDate, WEEKDAYS } from "./calendar";
import { parseNumber, toBoolean, toDate, toInteger, toNumber, toScalar, toText } from "./coercion";
import { datePart } from "./date-functions";
import { standardError } from "./errors";
import type { FunctionTable } from "./function-table";
import { exceeded } from "./limits";
import type { CallContext } from "./scope";
import type { Variant } from "./values";

const LONGEST_FORMAT = 256;
const NAMED = new Map(
  Object.entries({
    currency: "$#,##0.00;($#,##0.00)",
    fixed: "0.00",
    standard: "#,##0.00",
    percent: "0.00%",
    scientific: "0.00E+00",
    "yes/no": '"Yes";"Yes";"No"',
    "true/false": '"True";"True";"False"',
    "on/off": '"On";"On";"Off"',
    "general number": "",
    "general date": "c",
    "long date": "dddd, mmmm d, yyyy",
    "medium date": "dd-mmm-yy",
    "short date": "m/d/yyyy",
    "long time": "h:nn:ss AM/PM",
    "medium time": "hh:nn AM/PM",
    "short time": "hh:nn",
  }),
);
const DATE_FORMATS = ["general date", "long date", "short date", "long time", "short time"];

const literal = (token: string): string => token.replace(/^\\|"/g, "");

/** The digits either side of the point. Halves go up, judged on the 15 digits that a Double shows. */
function digitsOf(value: number, decimals: number): [string, string] {
  const [mantissa = "", power] = value.toExponential(14).split("e");
  const shift = Number(power) - 14 + decimals;
  const digits = BigInt(mantissa.replace(".", ""));
  const scale = 10n ** BigInt(Math.abs(shift));
  const text = String(shift >= 0 ? digits * scale : (digits + scale / 2n) / scale).padStart(decimals, "0");
  const point = text.length - decimals;
  return [text.slice(0, point).replace(/^0+/, ""), text.slice(point)];
}

function formatMagnitude(magnitude: number, section: string): string {
  const tokens: string[] = section.match(/"[^"]*"?|\\.|e[+-][0#]+|./gis) ?? [];
  const isPlace = (token: string): boolean => token === "0" || token === "#";
  const point = tokens.includes(".") ? tokens.indexOf(".") : tokens.length;
  const [before, after] = [tokens.slice(0, point), tokens.slice(point)];
  const [places, decimals] = [before.filter(isPlace), after.filter(isPlace)];
  const lastPlace = before.findLastIndex(isPlace);
  const thousands = /^,*/.exec(before.slice(lastPlace + 1).join(""))![0].length;
  const exponential = tokens.find((token) => /^e[+-]/i.test(token));
  const value = (magnitude * (tokens.includes("%") ? 100 : 1)) / 1000 ** thousands;
  let exponent = exponential && value > 0 ? Math.floor(Math.log10(value)) - places.length + 1 : 0;
  if (!Number.isFinite(value / 10 ** exponent)) throw standardError(6);
  if (exponential && digitsOf(value / 10 ** exponent, decimals.length)[0].length > places.length) exponent++;
  const [whole, fraction] = digitsOf(value / 10 ** exponent, decimals.length);
  const padded = whole.padStart(places.includes("0") ? places.length - places.indexOf("0") : 0, "0");
  const grouped = before.slice(0, Math.max(0, lastPlace)).includes(",");
  const wholeDigits = [...padded].map((digit, index) =>
    grouped && index < padded.length - 1 && (padded.length - index) % 3 === 1 ? `${digit},` : digit,
  );
  const fractionDigits = [...fraction.replace(/0+$/, "").padEnd(decimals.lastIndexOf("0") + 1, "0")];
  let placesLeft = places.length;
  const render = (token: string, index: number): string => {
    if (isPlace(token) && index > point) return fractionDigits.shift() ?? "";
    if (isPlace(token)) return wholeDigits.splice(0, Math.max(0, wholeDigits.length - --placesLeft)).join("");
    if (index === point) return `${wholeDigits.join("")}.`;
    if (token !== exponential) return token === "," ? "" : literal(token);
    const sign = exponent < 0 ? "-" : token[1] === "+" ? "+" : "";
    return token[0] + sign + String(Math.abs(exponent)).padStart(token.length - 2, "0");
  };
  return tokens.map(render).join("");
}

function formatNumber(value: number, format: string): string {
  const [positive = "", negative, zero] = format.split(";");
  if (value === 0 && zero) return formatMagnitude(0, zero);
  if (value < 0 && negative) return formatMagnitude(-value, negative);
  const text = formatMagnitude(Math.abs(value), positive);
  return value < 0 && /[1-9]/.test(text) ? `-${text}` : text;
}

function formatDate(serial: number, format: string): string {
  const date = fromSerial(serial);
  const tokens = format.match(/"[^"]*"?|\\.|am\/pm|a\/p|yyyy|yy|m{1,4}|d{1,4}|hh?|nn?|ss?|ww?|./gis) ?? [];
  const twelveHours = /am\/pm|a\/p/i.test(format);
  const fields = tokens.map((token) => (/^[ymdhnswq]/i.test(token) ? token[0]!.toLowerCase() : ""));
  const render = (token: string, index: number): string => {
    const key = token.toLowerCase();
    let field = fields[index]!;
    if (key === "c") return dateText(serial);
    if (key === "am/pm" || key === "a/p") return token.split("/")[date.getUTCHours() < 12 ? 0 : 1]!;
    if (!field) return literal(token);
    if (key.startsWith("yy")) return String(date.getUTCFullYear()).slice(-key.length);
    if (key === "ww") return String(datePart(key, date));
    if (key.length > 2) {
      const name = field === "m" ? MONTHS[date.getUTCMonth()]! : WEEKDAYS[date.getUTCDay()]!;
      return key.length === 3 ? name.slice(0, 3) : name;
    }
    const [previous, next] = [
      fields.slice(0, index).findLast(Boolean),
      fields.slice(index + 1).find(Boolean),
    ];
    if (field === "m" && (previous === "h" || next === "s")) field = "n";
    const part = datePart(field, date);
    return String(field === "h" && twelveHours ? part % 12 || 12 : part).padStart(key.length, "0");
  };
  return tokens.map(render).join("");
}

function formatText(text: string, format: string): string {
  const cased = format.includes(">") ? text.toUpperCase() : format.includes("<") ? text.toLowerCase() : text;
  let places = format.replace(/[^@&]/g, "").length;
  if (places === 0) return cased;
  const fromLeft = format.includes("!");
  let rest = fromLeft ? cased.padEnd(places) : cased;
  return format.replace(/[<>!]/g, "").replace(/[@&]/g, (place) => {
    const taken = rest.slice(0, Math.max(0, rest.length - --places));
    rest = rest.slice(taken.length);
    return taken || (place === "@" ? " " : "");
  });
}

function format([argument, pattern]: Variant[], { machine }: CallContext): string {
  const value = toScalar(argument) ?? "";
  const text = NAMED.get(toText(pattern).toLowerCase()) ?? toText(pattern);
  if (text.length > LONGEST_FORMAT) throw exceeded("characters in a format", LONGEST_FORMAT);
  machine.spend(100 + 10 * text.length + (toText(value).length >> 4));
  const symbols = text.replace(/"[^"]*"|\\./g, "");
  if (!text) return toText(value);
  if (/[@&<>]/.test(symbols)) return formatText(toText(value), text);
  const number = typeof value === "string" ? (parseNumber(value) ?? parseDate(value)) : toNumber(value);
  if (number === undefined) return toText(value);
  return /[0#]/.test(symbols) || !/[cdhmnqswy]/i.test(symbols)
    ? formatNumber(number, text)
    : formatDate(number, text);
}

function fixed(prefix: string, suffix: string) {
  return (
    [value, digits = -1, leading = -2, parentheses = -2, grouping = -2]: Variant[],
    context: CallContext,
  ): string => {
    const decimals = toInteger(digits) === -1 ? 2 : toInteger(digits);
    if (decimals < 0 || decimals > 100) throw standardError(5, `${decimals} decimals`);
    const whole = (toBoolean(grouping) ? "#,##" : "") + (toBoolean(leading) || decimals === 0 ? "0" : "#");
    const section = `${prefix}${whole}${decimals > 0 ? "." : ""}${"0".repeat(decimals)}${suffix}`;
    const enclosed = toInteger(parentheses) === -2 ? prefix !== "" : toBoolean(parentheses);
    return format([toNumber(value), enclosed ? `${section};(${section})` : section], context);
  };
}

const FIXED =
  "Expression, [NumDigitsAfterDecimal], [IncludeLeadingDigit], [UseParensForNegativeNumbers], [GroupDigits]";

export const FORMAT_FUNCTIONS: FunctionTable = {
  "Format(Expression, [Format])": format,
  [`FormatNumber(${FIXED})`]: fixed("", ""),
  [`FormatPercent(${FIXED})`]: fixed("", "%"),
  [`FormatCurrency(${FIXED})`]: fixed("$", ""),
  "FormatDateTime(Date, [NamedFormat])": ([date, named], context) => {
    const name = DATE_FORMATS[toInteger(named)];
    if (!name) throw standardError(5, "FormatDateTime");
    return format([toDate(date), name], context);
  },
};
