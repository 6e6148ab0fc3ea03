// What a broken link was meant to open. GMs link to notes that they have yet to write, so a name that merely looks like
// another proves nothing: there must be a second piece of evidence.
import { addTo } from "../../../basics/collections";
import { memoInSteps, type Steps } from "../../../basics/paced";
import { hasType, named, type Campaign } from "../../../campaign/campaign";
import { auditedNotes, isAudited, notesAt } from "../../../campaign/claims/reading/notes";
import { textIn } from "../../../campaign/claims/reading/place";
import type { Entity } from "../../../campaign/entity";
import { findLinks } from "../../../markdown/links";
import { FUNCTION_WORDS, withoutTitles } from "../../../text/english";
import { wordsOf } from "../../../text/fold";
import { editsBetween } from "../../../text/spelling";
import { fileNameOf } from "../../../vault/paths";
import { fieldOf, textsOf } from "../../../vault/values";
import type { LinkUse } from "../fixes";
import { linkedFiles } from "./links";
import { likelyMeant, notesByWord } from "./name-words";
import { areSerial } from "./names";
import { isSlip } from "./sounds";

export interface MeantNote {
  entity: Entity;
  /** The second piece of evidence. It completes "It probably means Saltmere: …". */
  because: string;
}

/** Two names this long are seldom one letter apart by chance. */
const LONG_WORD = 7;
/** A note gives its title, and any earlier one, near its top. */
const TOP = 600;
const EARLIER_NAME =
  /^# +(.+)|\b(?:[Ff]ormerly|[Pp]reviously|[Oo]nce|[Rr]enamed from|[Uu]sed to be)(?: called| known as| named)?:? ["“*_]*((?:the )?\p{Lu}[^.,;:()"”*_\n]*)/gmu;

const COMPANION = /\b(map|handout|stat ?block|token|portrait|image)$/i;

const bare = (name: string): string => wordsOf(withoutTitles(name));

/** The notes by the names that they still give themselves, which a rename of the file leaves behind. */
export const byEarlierName = memoInSteps(function* (campaign: Campaign): Steps<Map<string, Entity[]>> {
  const notes = new Map<string, Entity[]>();
  for (const entity of auditedNotes(campaign)) {
    const { data, text, bodyStart } = entity.note;
    const written = [...text.slice(bodyStart, bodyStart + TOP).matchAll(EARLIER_NAME)].map(([, a, b]) => a ?? b ?? "");
    const stated = textsOf(fieldOf(data, "formerly", "former_name", "old_name", "name"));
    for (const key of new Set([...written, ...stated].map(bare))) addTo(notes, key, entity);
    yield;
  }
  return notes;
});

function slipEvidence(written: string, right: string): string | undefined {
  const [these, those] = [written.split(" "), right.split(" ")];
  if (these.join("") === those.join("")) return "only its spacing differs";
  if (these.length !== those.length) return undefined;
  if (these.some((word) => those.includes(word) && !FUNCTION_WORDS.has(word)))
    return "the rest of the name is the same";
  if (isSlip(written, right)) return "it is said the same way";
  const isLong = Math.min(written.length, right.length) >= LONG_WORD;
  return isLong && editsBetween(written, right) <= these.length
    ? "a long name is seldom so alike by chance"
    : undefined;
}

function evidenceFor(campaign: Campaign, name: string, entity: Entity): string | undefined {
  const [written, right] = [bare(name), bare(entity.name)];
  if (written === right) return "the name is the same but for a title or a folder";
  if (areSerial(written, right)) return undefined;
  const [title] = name.split(" ");
  if (written !== wordsOf(name) && entity.name.startsWith(`${title} `) && right.endsWith(` ${written}`))
    return "it has the same title and surname";
  const isShorter = ` ${right} `.includes(` ${written} `);
  if (!isShorter && !` ${written} `.includes(` ${right} `)) return slipEvidence(written, right);
  if (hasType(campaign, entity, "character") && (right.startsWith(written) || written.startsWith(right)))
    return "nobody else has that first name";
  if (written.split(" ").length > 2 && right.startsWith(written)) return "its name begins with the same words";
  const sharesMuch = (isShorter ? written : right).includes(" ");
  return sharesMuch && !linkedFiles(campaign).has(entity.path) ? "nothing links to that note any more" : undefined;
}

/** Words that only say what kind of house or body a name is of. */
const KIND_WORD =
  /^(house|hall|inn|tavern|pub|bar|hotel|alehouse|taproom|shop|store|emporium|town|village|city|guild|gang|company|order|clan)$/;

/** The one note whose name has the same words in another order, or with another word for its kind. */
function reworded(campaign: Campaign, name: string): Entity | undefined {
  const wordsIn = (text: string): string[] =>
    wordsOf(text.replace(/['’]s\b/g, ""))
      .split(" ")
      .filter((word) => !FUNCTION_WORDS.has(word));
  const core = (words: string[]): string =>
    words
      .filter((word) => !KIND_WORD.test(word))
      .sort()
      .join(" ");
  const words = wordsIn(name);
  const paths = words.flatMap((word) => notesByWord(campaign).get(word)?.slice(0, 200) ?? []);
  const sharing = notesAt(campaign, new Set(paths));
  const [only, second] = sharing.filter((entity) => {
    const own = wordsIn(entity.name);
    // "Saltmere Inn" is not Saltmere.
    return core(own) === core(words) && Math.min(own.length, words.length) > 1;
  });
  return second ? undefined : only;
}

/** "Saltmere Map" goes with a note called Saltmere, and is not that note. */
const isCompanion = (name: string, entity: Entity): boolean => COMPANION.test(entity.name) && !COMPANION.test(name);

export function meantNote(campaign: Campaign, uses: readonly LinkUse[]): MeantNote | undefined {
  const meant = bestGuess(campaign, uses);
  return meant && !isCompanion(uses[0]?.target ?? "", meant.entity) ? meant : undefined;
}

function bestGuess(campaign: Campaign, uses: readonly LinkUse[]): MeantNote | undefined {
  const name = fileNameOf(uses[0]?.target ?? "").replace(/\.md$/i, "");
  for (const entity of likelyMeant(campaign, name)) {
    const because = evidenceFor(campaign, name, entity);
    if (because) return { entity, because };
  }
  const [annotated, second] = notesAt(
    campaign,
    notesByWord(campaign).get(bare(name).split(" ").at(-1) ?? "") ?? [],
  ).filter((one) => bare(one.name.replace(/ \(.*\)$/, "")) === bare(name));
  if (annotated && !second) return { entity: annotated, because: "the name is the same but for what is in brackets" };
  const entity = reworded(campaign, name);
  if (entity) return { entity, because: "it has the same words, so the note may have been renamed" };
  const [renamed, other] = byEarlierName(campaign).get(bare(name)) ?? [];
  if (renamed && !other) return { entity: renamed, because: "that note still gives this name, so it was renamed" };
  const labels = uses.flatMap(({ source, span }) => (span && findLinks(textIn(source.note, span))[0]?.label) || []);
  const [label = ""] = labels;
  const isOnlyLabel = labels.length === uses.length && labels.every((other) => other === label);
  const labelled = isOnlyLabel ? named(campaign, label).find(isAudited) : undefined;
  return labelled && { entity: labelled, because: "the link shows that name" };
}
