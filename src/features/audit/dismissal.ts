// "Not a problem" is a comment in the note that a finding is about. It names the finding and fingerprints its evidence.
import { memo } from "../../basics/collections";
import type { Campaign } from "../../campaign/campaign";
import { hash } from "../../text/bytes";
import { format1QuoteStarts } from "../../text/format-1-sentences";
import { escapeRegExp } from "../../text/strings";
import type { Draft } from "../../vault/draft";
import type { Note } from "../../vault/note";
import { appendBlock } from "../../vault/regions";
import { quoteAt } from "./evidence";
import type { Fault } from "./rule";

const COMMENT = /<!--\s*QA-DISMISSED:?\s*(.*?)\s*(?:\(finding (\S+), evidence (\w+)\)\s*)?-->/g;

type Evidenced = Pick<Fault, "title" | "format1Title" | "evidence" | "staysDismissed">;

interface Dismissal {
  path: string;
  /** The whole comment, as it is written. */
  comment: string;
  reason: string;
  id?: string;
  mark?: string;
  /** The line that a comment typed by hand is about: its own, or if it stands alone, those beside it. */
  lines: number[];
}

/**
 * A fingerprint of a finding's evidence. It ignores line numbers, so that an edit elsewhere in a note keeps a
 * dismissal.
 */
function markOf({ title, evidence }: Evidenced): string {
  const places = evidence.map(({ path, field, quote }) => [path, field, quote].join("\t"));
  return hash([title, ...places.sort()].join("\n")).slice(-6);
}

/** The fingerprint that the finding had in format 1, whose quotes ended in other places. */
function format1MarkOf({ vault }: Campaign, { title, format1Title = title, evidence }: Evidenced): string {
  const quoted = evidence.map((place) => {
    const note = vault.notes.get(place.path);
    return note && place.offset !== undefined
      ? { ...place, quote: quoteAt(note, place.offset, format1QuoteStarts) }
      : place;
  });
  return markOf({ title: format1Title, evidence: quoted });
}

const dismissalsIn = memo((note: Note): Dismissal[] =>
  [...note.text.matchAll(COMMENT)].map(({ 0: comment, 1: reason = "", 2: id, 3: mark, index }) => {
    const line = note.lineAt(index);
    const standsAlone = index === 0 || note.text[index - 1] === "\n";
    return { path: note.path, comment, reason, id, mark, lines: standsAlone ? [line - 1, line + 1] : [line] };
  }),
);

/** The note that holds the dismissals of findings about notes that cannot be rewritten. */
const sparePath = ({ config }: Campaign): string => `${config.reports_folder}/Dismissed.md`;

function findDismissal(campaign: Campaign, id: string, fault: Evidenced): Dismissal | undefined {
  for (const { path, line } of [...fault.evidence, { path: sparePath(campaign) }]) {
    const note = campaign.vault.notes.get(path);
    const found = (note ? dismissalsIn(note) : []).find((dismissal) =>
      dismissal.id
        ? dismissal.id === id &&
          (fault.staysDismissed || [markOf(fault), format1MarkOf(campaign, fault)].includes(dismissal.mark ?? ""))
        : dismissal.lines.includes(line ?? NaN),
    );
    if (found) return found;
  }
  return undefined;
}

/** The GM's reason, if they dismissed the finding and its evidence is as it was. */
export function dismissalOf(campaign: Campaign, id: string, fault: Evidenced): string | undefined {
  const found = findDismissal(campaign, id, fault);
  return found && (found.reason || "No reason given");
}

/** Removes the comment, and if it stands alone, its line too. */
export function takeBack(draft: Draft, campaign: Campaign, id: string, fault: Evidenced): void {
  const found = findDismissal(campaign, id, fault);
  if (!found) return;
  const comment = escapeRegExp(found.comment);
  const atEnd = new RegExp(`(\\r?\\n)\\r?\\n${comment}\\r?\\n$`);
  const anywhere = new RegExp(`^${comment}\\r?\\n| ?${comment}`, "m");
  draft.edit(found.path, (text) => (atEnd.test(text) ? text.replace(atEnd, "$1") : text.replace(anywhere, "")));
}

export function dismiss(draft: Draft, campaign: Campaign, id: string, fault: Evidenced, reason: string): void {
  // Nothing in the reason may end the comment, or count as a link or a tag.
  const safe = reason
    .replace(/[<>[\]#`]|%%+/g, " ")
    .replace(/-{2,}/g, "-")
    .replace(/\s+/g, " ")
    .trim();
  const comment = `<!-- QA-DISMISSED: ${safe} (finding ${id}, evidence ${markOf(fault)}) -->`;
  const first = campaign.vault.notes.get(fault.evidence[0]?.path ?? "");
  const path = first && !first.problem ? first.path : sparePath(campaign);
  if (!draft.exists(path)) draft.create(path, "Findings that are not a problem, about notes that cannot be changed.\n");
  draft.edit(path, (text) => {
    const earlier = [...text.matchAll(COMMENT)].find((match) => match[2] === id);
    return earlier ? text.replace(earlier[0], () => comment) : appendBlock(text, comment);
  });
}
