// Judges whether two notes that look alike are about one thing. Relatives have like names, and notes from one template
// have like text, so neither is enough alone.
import { hasType, type Campaign } from "../../../campaign/campaign";
import type { Entity } from "../../../campaign/entity";
import { linkedFrom } from "../../../campaign/read-ahead";
import { wordsOf } from "../../../text/fold";
import type { Proposal } from "../../../vault/draft";
import { nameKey } from "../names/forms";
import type { OwnLines } from "./own-lines";
import { compareProperties } from "./properties";

export interface Duplicates extends Pick<Proposal, "confidence" | "reason"> {
  notes: Entity[];
}

export type Likeness = "name" | "title" | "alias" | "spelling" | "text";

const REASONS: Record<Likeness, string> = {
  name: "They have the same name",
  title: "Their names differ only by a title or a number",
  alias: "The name of one is an alias of the other",
  spelling: "Their names differ by one letter",
  text: "One has all the text of the other",
};

const COPY = /\s*(\((\d+|copy|.*conflict.*)\)|\b(- )?copy( \d+)?)$|^copy of /i;
/** Obsidian names a copy "Name 1", but a GM may also number rooms that way. */
export const NUMBERED = / \d$/;
/** Under different names, less text than this may be the same by habit: a placeholder, or a weapon's one rule. */
const TELLING_LENGTH = 400;

export const isCopy = ({ note }: Entity): boolean => COPY.test(note.name) || NUMBERED.test(note.name);
export const plainName = ({ note }: Entity): string => note.name.replace(COPY, "");

/** How much of the shorter text the other has too: in characters, and as a share. */
function overlap(a: Set<string>, b: Set<string>): { length: number; share: number } {
  const lengthOf = (lines: Iterable<string>): number => [...lines].join("").length;
  const length = lengthOf([...a].filter((line) => b.has(line)));
  return { length, share: length / (Math.min(lengthOf(a), lengthOf(b)) || 1) };
}

export function areOneKind(campaign: Campaign, a: Entity, b: Entity): boolean {
  const isKind = (x: Entity, y: Entity): boolean =>
    y.type === null || x.type === y.type || hasType(campaign, x, y.type);
  return isKind(a, b) || isKind(b, a);
}

/** "Stane" may be "Captain Stane", but "Lady Stane" is not, and "Guard 1" is not "Guard 2". */
export function isWithinName(a: string, b: string): boolean {
  const [one, other] = [` ${wordsOf(a)} `, ` ${wordsOf(b)} `];
  return one.includes(other) || other.includes(one);
}

/** "Gretta" is a way to spell "Greta". "Daria" and "Dario" are more likely sister and brother. */
function soundAlike(a: Entity, b: Entity): boolean {
  const sound = (one: Entity): string =>
    nameKey(plainName(one))
      .replace(/(\p{L})\1| /gu, "$1")
      .replaceAll("y", "i")
      .replaceAll("k", "c");
  return sound(a) === sound(b);
}

/** A GM who links one from the other knows of both, and means two things. */
function areLinked(campaign: Campaign, a: Entity, b: Entity): boolean {
  return linkedFrom(campaign, a).includes(b) || linkedFrom(campaign, b).includes(a);
}

export function weigh(
  campaign: Campaign,
  linesOf: OwnLines,
  a: Entity,
  b: Entity,
  likeness: Likeness,
): Duplicates | undefined {
  if (!areOneKind(campaign, a, b) || (likeness === "title" && !isWithinName(a.note.name, b.note.name)))
    return undefined;
  if (likeness !== "name" && areLinked(campaign, a, b)) return undefined;
  const { agreeing, differing } = compareProperties(a, b);
  const shared = overlap(linesOf(a), linesOf(b));
  const isBlank = [a, b].some((one) => linesOf(one).size === 0 || one.canon === "STUB");
  const areThings = [a, b].every((one) => hasType(campaign, one, "entity"));
  const found = (confidence: Proposal["confidence"], more = ""): Duplicates => ({
    notes: [a, b],
    confidence,
    reason: `${REASONS[likeness]}${more}.`,
  });

  const disputes = differing.length > 0 ? `, but their ${differing.join(", ")} differs` : "";
  if (disputes && likeness !== "name" && likeness !== "alias") return undefined;
  if (likeness === "text") return shared.share === 1 && shared.length >= TELLING_LENGTH ? found("possible") : undefined;
  if (shared.share >= 0.8)
    return found(likeness === "name" && !disputes ? "explicit" : "inferred", ` and much the same text${disputes}`);
  // Untyped notes need more than a similar name: every folder may have its own "Notes".
  if (!areThings && (likeness !== "name" || a.type === b.type)) return undefined;
  if (likeness === "name") return found(disputes || !areThings ? "possible" : "inferred", disputes);
  if (disputes) return found("possible", disputes);
  // "Guard 1" beside "Guard" is a copy only if it has the same text.
  if (likeness === "title" && [a, b].some(isCopy)) return undefined;
  if (likeness === "spelling" && !soundAlike(a, b)) return isBlank ? found("possible") : undefined;
  if (agreeing.length >= 2) return found("inferred", `, and their ${agreeing.join(", ")} agree`);
  return found(isBlank && likeness !== "spelling" ? "inferred" : "possible");
}
