// How a series as a whole is kept, which decides how far the text of each of its notes can be trusted.
import { groupBy } from "../../basics/collections";
import type { SeriesRule } from "../rules";
import { isKeptByGm } from "./asides";
import { headingKey } from "./headings";
import { hasText, voiceOfParts, type Part } from "./parts";
import { leansToAccount, plainlyReports } from "./voice";

export interface Habits {
  /** Whether its notes often hold prep, so that text under no telling heading is not to be trusted. */
  mixesPrep: boolean;
  /** The keys of the headings under which it keeps its record, other than those that say so by their words. */
  recordKeys: ReadonlySet<string>;
  /** The keys of the headings that the GM chose to show, whatever their text, and to hide. */
  shownKeys: ReadonlySet<string>;
  hiddenKeys: ReadonlySet<string>;
  /** Whether the GM said that nothing outside the record's own headings may show. */
  onlyUnderHeadings: boolean;
  isKeptByGm: boolean;
  partyNames: ReadonlySet<string>;
}

export interface Circumstances {
  rule?: SeriesRule;
  /** Whether its campaign has plans in other notes. */
  hasPrepElsewhere: boolean;
  partyNames: ReadonlySet<string>;
}

/** In a template with a heading for prep and none for a summary, the record is under the other heading that reports. */
function findRecordKeys(notes: readonly Part[][]): string[] {
  const isInMost = (test: (part: Part) => boolean): boolean =>
    notes.filter((parts) => parts.some(test)).length * 2 >= notes.length;
  const all = notes.flat();
  // One scene called "Planning the heist" in a long campaign is no template.
  const withPrep = notes.filter((parts) => parts.some(({ kind }) => kind === "prep")).length;
  if (withPrep * 8 < notes.length || isInMost((part) => part.kind === "account" && hasText(part))) return [];

  return [...groupBy(all, ({ key }) => key)].flatMap(([key, parts]) => {
    const [kind, voice] = [parts[0]?.kind, voiceOfParts(parts)];
    const reports =
      kind === "notes" ? leansToAccount(voice) && voice.deeds > 0 : !kind && notes.length > 2 && plainlyReports(voice);
    return key !== "" && reports && isInMost((part) => part.key === key) ? key : [];
  });
}

/** `notes` holds the parts of each note of the series. */
export function habitsOf(notes: readonly Part[][], { rule, partyNames, hasPrepElsewhere }: Circumstances): Habits {
  const written = notes.filter((parts) => parts.some(hasText));
  const mixesPrep = written.filter((parts) => parts.some(({ isPrep }) => isPrep)).length * 4 > written.length;
  return {
    mixesPrep,
    recordKeys: new Set(findRecordKeys(notes)),
    shownKeys: new Set(rule?.show?.map(headingKey)),
    hiddenKeys: new Set(rule?.hide?.map(headingKey)),
    onlyUnderHeadings: rule?.is === "mixed",
    isKeptByGm: isKeptByGm(voiceOfParts(written.flat()), hasPrepElsewhere || mixesPrep),
    partyNames,
  };
}
