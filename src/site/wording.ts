// The site's own words, which the GM may reword, and its numbers and dates.
import { cached } from "../basics/collections";
import { spellDate } from "../conventions/real-dates";
import type { SessionLabel } from "../conventions/sessions/names";
import { capitalize } from "../text/phrasing";
import { translate } from "../text/translations/translate";
import type { SiteSettings } from "./settings";

export interface Wording {
  /** `{n}` stands for the number. */
  say: (label: string, n?: number | string) => string;
  /** The label for a property or a relationship. */
  field: (key: string) => string;
  number: (value: number) => string;
  date: (iso: string) => string;
  /** The date with its day of the week. */
  day: (iso: string) => string;
  /** The GM's own label for a session, if it has one. */
  session: (label: SessionLabel | undefined) => string | undefined;
  /** The labels and dates that pages have used so far. The leak check takes no word in them for a real name. */
  said: Set<string>;
}

const FIELD_LABELS: Record<string, string> = {
  ac: "Armour class",
  hp: "Hit points",
  cr: "Challenge",
  in_game_date: "Date",
  location_type: "Kind",
  item_type: "Kind",
  creature_type: "Kind",
  location_of: "Found here",
  has_member: "Members",
  rules: "Ruler of",
};

export function createWording({ language, labels }: SiteSettings): Wording {
  const own = new Map(Object.entries(labels).map(([label, words]) => [label.toLowerCase(), words]));
  const said = new Set<string>();
  const note = (text: string): string => (said.add(text), text);
  const weekdays = new Intl.DateTimeFormat(language, { weekday: "long", timeZone: "UTC" });
  const numbers = new Intl.NumberFormat(language, { maximumFractionDigits: 2 });

  // The GM may name a label as the site shows it, or in English.
  const reworded = cached((label) => {
    const translated = translate(language, note(label));
    if (translated !== label) note(translated);
    return own.get(translated.toLowerCase()) ?? own.get(label.toLowerCase()) ?? translated;
  });
  const say: Wording["say"] = (label, n = "") => {
    const words = reworded(label);
    return words.includes("{n}") ? words.replace("{n}", () => (typeof n === "number" ? numbers.format(n) : n)) : words;
  };
  return {
    say,
    said,
    field: cached((key) =>
      say(Object.hasOwn(FIELD_LABELS, key) ? (FIELD_LABELS[key] ?? key) : capitalize(key.replace(/[_-]/g, " "))),
    ),
    number: (value) => numbers.format(value),
    date: cached((iso) => note(spellDate(iso, language))),
    day: (iso) => note(`${weekdays.format(new Date(iso))}, ${spellDate(iso, language)}`),
    session: (label) => label && (label.full ?? say("Session {n}", label.short)),
  };
}

const NUMERALS = ["", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"];

export function roman(value: number): string {
  const fits = Number.isInteger(value) && value > 0 && value < 40;
  return fits ? "X".repeat(Math.floor(value / 10)) + NUMERALS[value % 10] : String(value);
}

/** Cuts text at the end of a word. */
export function clip(text: string, length: number): string {
  if (text.length <= length) return text;
  const cut = text.slice(0, length);
  let end = cut.lastIndexOf(" ");
  if (end === -1) return `${cut.replace(/[\ud800-\udbff]$/, "")}…`;
  while (/[\s,;:.]/.test(cut.charAt(end - 1))) end--;
  return `${cut.slice(0, end)}…`;
}
