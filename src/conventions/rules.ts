// What the GM has confirmed about the vault's conventions, as `_meta/conventions.md` keeps it. A rule beats a guess.
import { isRecord } from "../basics/collections";
import { wordsOf } from "../text/fold";
import { listed } from "../text/phrasing";
import { Note } from "../vault/note";
import { isInside, pathKey } from "../vault/paths";
import { textOf, textsOf } from "../vault/values";
import { tidyFolder } from "./schema/config";
import DEFAULT_NOTE from "./schema/defaults/conventions.md?raw";
import { META_FOLDER, readMetaBlock, setMetaKeys } from "./schema/meta-note";

export const CONVENTIONS_PATH = `${META_FOLDER}/conventions.md`;
const MARKER = /^(series|party|not_party|campaigns):/m;

export const SERIES_ROLES = ["record", "mixed", "side", "prep", "other", "undecided"] as const;
export type SeriesRole = (typeof SERIES_ROLES)[number];

export interface SeriesRule {
  /** A folder, or the note whose headings are the sessions. */
  in: string;
  named?: string;
  is: SeriesRole;
  /** The newest note that was unclear when the GM answered, of each series that the rule covers. */
  up_to?: string[];
  /** Headings. */
  show?: string[];
  hide?: string[];
}

export interface ConventionRules {
  series: SeriesRule[];
  /** Notes and folders. */
  party: string[];
  not_party: string[];
  /** Folders. */
  campaigns: string[];
}

export function readConventionRules(note: Note | undefined): ConventionRules {
  const block = readMetaBlock(note, MARKER);
  const paths = (key: string): string[] => textsOf(block?.data[key]).map(tidyFolder);
  const written = block?.data.series ?? [];
  if (block && !Array.isArray(written))
    throw block.mistake(["series"], "series must be a list, each line starting with a dash.");

  const series = (written as unknown[]).map((entry, index): SeriesRule => {
    const is = SERIES_ROLES.find((role) => isRecord(entry) && role === entry.is);
    if (!is || !isRecord(entry) || typeof entry.in === "object" || entry.in === undefined) {
      const roles = listed(SERIES_ROLES).replace(" and ", " or ");
      throw block?.mistake(
        ["series"],
        `series ${index + 1} must look like { in: Journal, is: record }, with ${roles}.`,
      ) as Error;
    }
    const [show, hide] = [textsOf(entry.show), textsOf(entry.hide)];
    return {
      in: tidyFolder(textOf(entry.in) ?? ""),
      named: textOf(entry.named),
      is,
      up_to: textsOf(entry.up_to),
      show,
      hide,
    };
  });
  return { series, party: paths("party"), not_party: paths("not_party"), campaigns: paths("campaigns") };
}

/** The note's text with these rules in it. */
export function writeConventionRules(note: Note | undefined, rules: ConventionRules): string {
  const series = rules.series.map(({ in: place, named, is, up_to = [], show = [], hide = [] }) => ({
    in: place,
    ...(named && { named }),
    is,
    ...(up_to.length > 0 && { up_to }),
    ...(show.length > 0 && { show }),
    ...(hide.length > 0 && { hide }),
  }));
  return setMetaKeys(note ?? new Note(CONVENTIONS_PATH, DEFAULT_NOTE), { ...rules, series }, MARKER);
}

/** Whether a path is the one that a rule names, or lies inside it. */
export function isWithin(path: string, named: string): boolean {
  return pathKey(path) === pathKey(named) || (named !== "" && isInside(path, named));
}

/** A rule for one way of naming is for just that series. One without is for all in its folder, and the closest wins. */
export function ruleFor(rules: ConventionRules, place: string, named: string): SeriesRule | undefined {
  const isExact = (rule: SeriesRule): boolean =>
    pathKey(rule.in) === pathKey(place) && wordsOf(rule.named ?? "") === named;
  const general = rules.series.filter((rule) => !rule.named && isWithin(place, rule.in));
  // Plans that lie among the records of a folder remain plans.
  const fitting = general.filter(({ is }) => named !== "plans" || is === "prep" || is === "other");
  return rules.series.find(isExact) ?? fitting.sort((a, b) => b.in.length - a.in.length)[0];
}
