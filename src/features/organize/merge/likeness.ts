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

export type Likeness = "name" | "title" | "alias" | "first name" | "spelling" | "text";

const REASONS: Record<Likeness, string> = {
  name: "They have the same name",
  title: "Their names differ only by a title or a number",
  alias: "The name of one is an alias of the other",
  "first name": "One is empty, and has the other's first name",
  spelling: "Their names differ by one letter",
  text: "One has all the text of the other",
};

const COPY = /\s*(\((\d+|copy|.*conflict.*)\)|\b(- )?copy( \d+)?)$|^copy of /i;
/** Obsidian names a copy "Name 1", but a GM may also number rooms that way. */
export const NUMBERED = / \d$/;
/** Under different names, less text than this may be the same by habit: a placeholder, or a weapon's one rule. */
const TELLING_LENGTH = 400;
const HANDOUT = /(^|\/)[^/]*\bhandouts?\b[^/]*\//i;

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

/** Names that end differently are a family's more often than a slip of the finger: Daria and Dario, Paul and Paula. */
function differInEnding(a: Entity, b: Entity): boolean {
  const [one = [], other = []] = [a, b].map((each) => nameKey(plainName(each)).split(" "));
  return one.some((word, i) => word.at(-1) !== other[i]?.at(-1));
}

/** A handout is kept apart from the GM's note on purpose, and so is what belongs to another campaign. */
function areKeptApart({ conventions }: Campaign, a: Entity, b: Entity): boolean {
  const [one, other] = [a, b].map(({ note }) => conventions.campaignOf(note));
  return HANDOUT.test(a.path) !== HANDOUT.test(b.path) || (!!one && !!other && one !== other);
}

/** Obsidian makes such a note when a link that leads nowhere is clicked. */
export const isEmptyNote = ({ note }: Entity): boolean => note.text.trim() === "";

export function weigh(
  campaign: Campaign,
  linesOf: OwnLines,
  a: Entity,
  b: Entity,
  likeness: Likeness,
): Duplicates | undefined {
  const differByTitle = wordsOf(plainName(a)) !== wordsOf(plainName(b)) && isWithinName(a.note.name, b.note.name);
  if (!areOneKind(campaign, a, b) || (likeness === "title" && !differByTitle)) return undefined;
  if (areKeptApart(campaign, a, b) || (likeness !== "name" && areLinked(campaign, a, b))) return undefined;
  const { agreeing, differing } = compareProperties(a, b);
  const shared = overlap(linesOf(a), linesOf(b));
  const isBlank = [a, b].some((one) => linesOf(one).size === 0 || one.canon === "STUB");
  const areThings = [a, b].every((one) => hasType(campaign, one, "entity"));
  const isStray = [a, b].some(isEmptyNote) && [a, b].some((one) => hasType(campaign, one, "entity"));
  const found = (confidence: Proposal["confidence"], more = ""): Duplicates => ({
    notes: [a, b],
    confidence,
    reason: `${REASONS[likeness]}${more}.`,
  });

  const disputes = differing.length > 0 ? `, but their ${differing.join(", ")} differs` : "";
  if (disputes && likeness !== "name" && likeness !== "alias") return undefined;
  if (likeness === "text") return shared.share === 1 && shared.length >= TELLING_LENGTH ? found("possible") : undefined;
  if (shared.share >= 0.8) {
    // A GM may copy "Guard" to start "Guard 2", and then add what sets it apart.
    const isVariant = likeness === "title" && [a, b].some(isCopy) && linesOf(a).size !== linesOf(b).size;
    const isSure = likeness === "name" && !disputes;
    return found(isSure ? "explicit" : isVariant ? "possible" : "inferred", ` and much the same text${disputes}`);
  }
  if (likeness === "first name") return found("inferred");
  if (likeness === "spelling" && !soundAlike(a, b)) {
    const mayBeSlip = (areThings ? isBlank : isStray) && !differInEnding(a, b);
    return mayBeSlip ? found("possible") : undefined;
  }
  // Untyped notes need more than a similar name: every folder may have its own "Notes".
  if (!areThings && !isStray && (likeness !== "name" || a.type === b.type)) return undefined;
  // Two who each have their own text may be namesakes.
  if (likeness === "name") return found(isBlank && !disputes ? "inferred" : "possible", disputes);
  if (disputes) return found("possible", disputes);
  // "Guard 1" beside "Guard" is a copy only if it has the same text.
  if (likeness === "title" && [a, b].some(isCopy)) return undefined;
  if (agreeing.length >= 2) return found("inferred", `, and their ${agreeing.join(", ")} agree`);
  return found(isBlank && likeness !== "spelling" ? "inferred" : "possible");
}
