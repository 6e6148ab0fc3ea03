// What a note's sentences say. This gives each line whom it is about, and `text-claims.ts` does the reading.
import { withoutTitles } from "../../../text/english";
import type { Campaign } from "../../campaign";
import type { Entity } from "../../entity";
import type { Claim, Subject, TextClaim } from "../claim";
import { CUE } from "../cue";
import { hasAnyType, headingsAt } from "../reading/notes";
import { linesOf } from "../sentences/lines";
import type { Line } from "../sentences/sentence";
import { canBeSubject, isPerson, isUntypedName, linkedSubject, subjectOf, subjectsOf } from "../subjects";
import { claimsInLines } from "../text-claims";
import { timelineEntries } from "./timelines";
import { isAboutOthers } from "./topics";

/** A property such as `description: elf wizard` is read as a line of its note. */
function describingLines({ note }: Entity): Line[] {
  const [match] = note.text
    .slice(0, note.bodyStart)
    .matchAll(/^((?:description|summary|desc): +["']?)([^"\r\n|>]+)/gim);
  const [, key = "", text = ""] = match ?? [];
  return match && CUE.test(text) ? [{ start: match.index + key.length, text, frame: "narration" }] : [];
}

/** Whom a note is about. In a note about two people, "he" may be either. */
function ownSubject(campaign: Campaign, source: Entity): Subject | undefined {
  const own =
    canBeSubject(campaign, source) && !/ (&|and) /.test(source.name) ? subjectOf(campaign, source) : undefined;
  return own?.kind || isUntypedName(source) ? own : undefined;
}

/** With `cue`, only the lines that match it are read. */
export function fromSentences(campaign: Campaign, source: Entity, cue?: RegExp): Claim[] {
  // A handout may lie.
  if (hasAnyType(campaign, source, "document")) return [];
  const own = ownSubject(campaign, source);
  const known = subjectsOf(campaign);
  // In someone's own note, their first name is theirs, whoever else has it.
  const [firstName] = own && (!own.kind || isPerson(own)) ? withoutTitles(own.name).split(" ") : [];
  const subjects = {
    ...known,
    named: (name: string) => known.named(name) ?? (name === firstName ? own : known.named(name)),
  };
  const entries = timelineEntries(source).flatMap(({ entry, value }) => (entry ? { ...entry, when: value } : []));
  const lines = [...describingLines(source), ...linesOf(source.note, cue, entries)].map((line) => {
    const [heading] = headingsAt(source, line.start);
    const headed = heading === undefined ? undefined : subjects.named(heading);
    const isOwn = own && headed === undefined && !/^[ \t]+[-*+]/.test(line.text) && !isAboutOthers(source, line.start);
    return { ...line, topic: isOwn || (own && headed === own) ? own : headed?.kind ? headed : undefined };
  });
  const linked = (target: string): ReturnType<typeof linkedSubject> => linkedSubject(campaign, target, source);
  // What a clue says may be a lie, but it is the GM who notes that the players have it.
  const isClue = hasAnyType(campaign, source, "clue", "conclusion");
  // A fix must not write into the middle of a property, where a colon or a quote would break the YAML.
  const isInBody = ({ span }: TextClaim): boolean => (span?.start ?? 0) >= source.note.bodyStart;
  return claimsInLines(lines, { subjects, linked })
    .filter(({ attribute }) => !isClue || attribute === "known")
    .map((claim) => ({ ...claim, source, plain: claim.plain && isInBody(claim) }));
}
