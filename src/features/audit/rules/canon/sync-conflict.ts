import type { Campaign } from "../../../../campaign/campaign";
import type { Note } from "../../../../vault/note";
import type { SyncCopy } from "../../../../vault/sync-copies";
import type { RuleDocs } from "../../example";
import type { Evidence } from "../../finding";
import type { Fault, Rule } from "../../rule";

const MOST_LINES = 5;
const LONGEST_QUOTE = 300;

function linesOf({ path, text }: Note): Required<Omit<Evidence, "field">>[] {
  const says = (line: string): boolean => line.trim() !== "" && !line.startsWith("<!-- QA-DISMISSED");
  return text.split("\n").flatMap((line, index) => (says(line) ? { path, line: index + 1, quote: line.trim() } : []));
}

const shortened = (lines: Evidence[]): Evidence[] =>
  lines.map((line) => ({ ...line, quote: line.quote?.slice(0, LONGEST_QUOTE) }));

function linesOnlyIn(note: Note, other: Note): Evidence[] {
  const shared = new Set(linesOf(other).map(({ quote }) => quote));
  const own = linesOf(note).filter(({ quote }) => !shared.has(quote));
  return shortened(own.slice(0, MOST_LINES));
}

function copyFault({ vault }: Campaign, { note, original: path, isCertain }: SyncCopy): Fault {
  const original = vault.notes.get(path);
  const fault = { subject: note.path, severity: "critical" as const };
  if (!original) {
    const detail = `${path} is gone. Give the copy that name to keep it, or delete it.`;
    return { ...fault, title: `A sync left ${note.name}`, detail, evidence: [{ path: note.path }] };
  }
  const [inOriginal, inCopy] = [linesOnlyIn(original, note), linesOnlyIn(note, original)];
  const remedy =
    inCopy.length > 0
      ? `The lines quoted are those that differ. Move what you want to keep into ${original.name}, and delete the copy.`
      : "The copy has no line that the original lacks, so it can be deleted.";
  const deletion = { path: note.path, before: note.text, after: null };
  return {
    ...fault,
    title: `${note.name} ${isCertain ? "is" : "looks like"} a sync's copy of ${original.name}`,
    detail: isCertain ? remedy : `${remedy} If it is a note of its own, rename it or link to it.`,
    evidence: [
      ...(inOriginal.length > 0 ? inOriginal : [{ path }]),
      ...(inCopy.length > 0 ? inCopy : [{ path: note.path }]),
    ],
    fixes:
      isCertain && inCopy.length === 0 && !note.problem
        ? [{ label: "Delete the copy", apply: (draft) => draft.put(deletion) }]
        : [],
  };
}

/** Its evidence is the start of each side of the first conflict. */
function mergeFault(note: Note): Fault | [] {
  const { problem, path, name } = note;
  if (!problem?.isMerge) return [];
  const below = linesOf(note).filter(({ line }) => line >= problem.line);
  const conflict = below.slice(0, below.findIndex(({ quote }) => quote.startsWith(">>>>>>>")) + 1 || MOST_LINES);
  const divide = Math.max(
    0,
    conflict.findIndex(({ quote }) => quote === "======="),
  );
  const sides = [conflict.slice(0, divide), conflict.slice(divide)].flatMap((side) => side.slice(0, MOST_LINES));
  const title = `${name} holds an unresolved merge`;
  return { subject: path, severity: "critical", title, detail: problem.message, evidence: shortened(sides) };
}

export const syncConflict: Rule = {
  name: "sync-conflict",
  mode: "canon",
  why: "Until then it is neither shown to players nor counted, and what either version hides stays hidden.",
  check: (campaign) => [
    ...campaign.vault.copies.map((copy) => copyFault(campaign, copy)),
    ...[...campaign.vault.notes.values()].flatMap(mergeFault),
  ],
};

export const docs = (): RuleDocs => ({
  finds: "A conflict copy that a sync service left beside a note, or git's merge markers in one.",
  examples: [
    {
      when: "a numbered note repeats another",
      notes: { Maud: "A clerk of the harbour, aged 60.", "Maud 2": "A clerk of the harbour, aged 61." },
      quiet: { "it says something else": { "Maud 2": "Her niece." }, "a note links to it": { Inn: "[[Maud 2]]" } },
    },
    {
      when: "a merge was left unresolved",
      notes: { Maud: "<<<<<<< HEAD\nA clerk.\n=======\nA judge.\n>>>>>>> origin/main" },
      quiet: { "one version is kept": { Maud: "A judge." } },
    },
  ],
});
