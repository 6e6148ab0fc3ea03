// Dates and times as exports and spreadsheets spell them.
import { addDays, isoDate, readRealDate } from "../../../conventions/real-dates";
import { mistake } from "./limits";

export type DayOrder = "day first" | "month first";

const NUMERIC = /^(?:\p{L}+,? )?(\d\d?)([-/. ]) ?(\d\d?)\2 ?(\d{4}|\d\d)(?![\d:])/u;
const CLOCK =
  /(?:^|[T\s,])(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?\s*(?:([ap])\.?m\.?)?\s*(z|utc|gmt)?\s*([+-]\d\d:?\d\d)?/i;
/** The usual ISO spelling, which needs no further check if its day exists in every month. */
const UTC_TIME = /^[12]\d{3}-(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])T([01]\d|2[0-3]):[0-5]\d:[0-5]\d\.\d{3}Z$/;
const SPREADSHEET_EPOCH = "1899-12-30";

/** The order that a file's own dates prove, else its format's. With dots the day comes first everywhere. */
export function dayOrderOf(dates: Iterable<string | undefined>, convention?: DayOrder): DayOrder | undefined {
  let likely = convention;
  for (const date of dates) {
    const [, first, separator, second] = NUMERIC.exec(date ?? "") ?? [];
    if (Number(first) > 12 && Number(second) <= 12) return "day first";
    if (Number(second) > 12 && Number(first) <= 12) return "month first";
    if (separator === ".") likely = "day first";
  }
  return likely;
}

function fromNumber(text: string): string | undefined {
  if (/^(19|20)\d{6}(T|$)/.test(text)) return readRealDate(text.replace(/^(....)(..)(..).*/, "$1-$2-$3"));
  if (/^[3-6]\d{4}(\.\d+)?$/.test(text)) return addDays(SPREADSHEET_EPOCH, Math.floor(Number(text)));
  return fromEpoch(text)?.slice(0, 10);
}

function fromEpoch(text: string): string | undefined {
  if (!/^(\d{10}|\d{12,13})(\.\d+)?$/.test(text)) return undefined;
  return new Date(Number(text) * (Number(text) < 1e10 ? 1000 : 1)).toISOString();
}

/** YYYY-MM-DD. Undefined if it is no date, or could be two. */
export function readDate(text: string, order?: DayOrder): string | undefined {
  const [, first, , second, digits] = NUMERIC.exec(text) ?? [];
  if (!digits) return readRealDate(text.replace(/^(\d\d?[ -]\p{L}+[ -])(\d\d)$/u, "$120$2")) ?? fromNumber(text);
  if (!order && Number(first) !== Number(second)) return undefined;
  const [day, month] = order === "day first" ? [first, second] : [second, first];
  return isoDate(Number(digits.padStart(4, "20")), Number(month), Number(day));
}

export function isAmbiguous(text: string, order?: DayOrder): boolean {
  return !readDate(text, order) && !order && readDate(text, "day first") !== undefined;
}

/** In ISO form, with a Z if the text gives its zone, and as a bare date if it gives no hour. */
export function readTime(text: string, order?: DayOrder): string | undefined {
  if (UTC_TIME.test(text)) return text;
  const date = readDate(text, order);
  const [, hour, minute, second = "00", fraction = "", half, utc, offset] = CLOCK.exec(text) ?? [];
  if (!date || !hour) return fromEpoch(text) ?? date;
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === "p" ? 12 : 0) : Number(hour);
  const local = `${date}T${String(hours).padStart(2, "0")}:${minute}:${second}.${fraction.padEnd(3, "0").slice(0, 3)}`;
  const instant = Date.parse(local + (offset?.replace(/:?(\d\d)$/, ":$1") ?? "Z"));
  if (Number.isNaN(instant)) return undefined;
  return utc || offset ? new Date(instant).toISOString() : local.replace(/\.000$/, "");
}

export type DateReader = (text: string | undefined, place: string) => string | undefined;

/** Reads a file's dates in the order that all of them settle, and throws for one that cannot be read. */
export function dateReader(
  path: string,
  all: Iterable<string | undefined>,
  { convention, read = readDate }: { convention?: DayOrder; read?: typeof readDate } = {},
): DateReader {
  const order = dayOrderOf(all, convention);
  return (text, place) => {
    const date = text && read(text, order);
    if (date || !text) return date || undefined;
    const problem = isAmbiguous(text, order)
      ? `nothing in the file says whether the day or the month comes first in "${text}"`
      : `"${text.slice(0, 40)}" is not a date${order ? ` with the ${order}` : ""}`;
    throw mistake(path, place, `${problem}; expected a date such as 2026-04-19`);
  };
}
