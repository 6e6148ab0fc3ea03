// What the record itself says about someone, cut down to an epithet. It finds something only in English.
import { isPastTense } from "../../../text/english";
import { capitalize } from "../../../text/phrasing";
import { factText, type Page, type View } from "../../player-view";
import { sentencesNaming, nameWords } from "../naming-sentences";
import { isRunningText, type Sentence } from "../sentences";
import { line, type Line } from "./line";

const APPOSITION = /^, ((?:the|an?) \p{Ll}[^,.;:()]{2,45})(, (?!and |or )|\.?$)/u;
const CAST_LIST = /\b(npcs?|characters?|cast|people)\b/i;

/** "The harbour clerk", of "They met Maud, the harbour clerk, at dawn". In a list, the next item is no description. */
function inApposition(view: View, person: Page): Line | undefined {
  for (const { sentence } of (sentencesNaming(view).get(person.id) ?? []).slice(0, 5)) {
    const description = APPOSITION.exec(sentence.text.split(person.name)[1] ?? "")?.[1];
    const isClause = /\b(and|or|is|was|were|had|\w+ed)\b/.test(description?.split(" ").slice(2).join(" ") ?? "");
    // In "With Maud, the crossing was easy", what follows the comma is the sentence's subject.
    const opensWithPhrase = /^(at|in|with|after|for|to|without|like|unlike) /i.test(sentence.text);
    if (description && !isClause && !opensWithPhrase) return line(capitalize(description), sentence.text);
  }
  return undefined;
}

/** What may stand before a name that is the subject of a clause which the record itself asserts. */
const BEFORE_SUBJECT = /(^|^(Then|Afterwards?|Later|Finally),? |^(At|In|On) [^,]{1,40}, |, (where|and) )$/;
const HEDGED = /\b(if|unless|claim\w*|said|says|told|rumou?r\w*|dream\w*|believ\w*|thought|lied)\b/i;
const LONGEST_DEED = 70;
const DEATH = /^(died|perished|(dropped|fell|lay) dead|was (killed|slain|murdered|hanged|executed))\b/;
/** Away from its sentence, a figure of speech reads as a fact. */
const FIGURE_OF_SPEECH =
  /^(died (laughing|giggling|inside|a (little|bit|thousand)|on stage|(of|from|with) (laughter|embarrassment|boredom|shame|envy|curiosity))|killed (it|time|the (mood|joke|vibe|conversation))\b|lost (it|(his|her|their) (head|mind))\b|(exploded|melted|drowned|burned) (with|in) (\w+ )?(rage|anger|laughter|tears|debt|shame|paperwork))/;

export const isHedged = (words: string): boolean => HEDGED.test(words);

/** What a sentence itself asserts that someone did, in the words that follow their name. */
export function deedIn(sentence: Sentence, name: string, longest: number): string | undefined {
  const [before = "", after = ""] = sentence.text.split(`${name} `);
  const [clause = ""] = after.split(/[,;:.!](?: |$)| [-–—] /);
  const deed = clause.length > longest ? clause.replace(/ (and|that|which|who) .*/, "") : clause;
  const isAsserted = isRunningText(sentence) && BEFORE_SUBJECT.test(before) && !isHedged(before);
  const isWhole = (deed === clause || deed.split(" ").length >= 3) && deed.length <= longest && !/["“”()?]/.test(deed);
  return isAsserted && isWhole && isPastTense(deed.split(" ")[0] ?? "") && !FIGURE_OF_SPEECH.test(deed)
    ? deed
    : undefined;
}

/** "Ferried everyone to Gull Stair": the first thing that the record has them do. */
export function firstDeed(view: View, person: Page): Line | undefined {
  const namings = sentencesNaming(view).get(person.id) ?? [];
  const mayBeDead = !/^(alive|active)$/i.test(factText(person, "status") ?? "");
  for (const { sentence } of namings.slice(0, 8)) {
    const deed = deedIn(sentence, person.name, LONGEST_DEED) ?? "";
    // A death sums someone up only if it is the last word on them.
    if (DEATH.test(deed) && !(mayBeDead && sentence === namings.at(-1)?.sentence)) continue;
    // In "Took her remains", nothing says whose. "Them" is the party.
    if (/\b(he|she|him)\b|^\w+ (her|his|it)\b/.test(deed)) continue;
    // "Was a necromancer" and "was hanged" describe someone, and "was upset" only describes a moment.
    const lasting = deed.replace(/^was (?=\w+ed |an? |the )/, "");
    if (deed.split(" ").length >= 3 && !lasting.startsWith("was ")) return line(capitalize(lasting), sentence.text);
  }
  return undefined;
}

const MEETING = /^(?:the party|the group|they|we) (?:first )?(met|found|rescued|fought) $/i;
const SPOT = /^ (?:at|in|on|near|outside|aboard|under) [^,;:.!?"“()]+?(?= (?:and|but|wh\w+|that) |[,;.]|$)/;

/** "Met at the customs house in Saltmere". */
export function whereMet(view: View, person: Page): Line | undefined {
  const [{ sentence } = {}] = sentencesNaming(view).get(person.id) ?? [];
  const [before = "", after = ""] = sentence?.text.split(person.name) ?? [];
  const [verb, spot] = [MEETING.exec(before)?.[1], SPOT.exec(after)?.[0]];
  return sentence && verb && spot && spot.length < LONGEST_DEED
    ? line(capitalize(verb + spot), sentence.text)
    : undefined;
}

/** From a list of the cast: what follows `**Maud**:`, or `**Role**:` under her name as a heading. */
function inCastList(view: View, person: Page): Line | undefined {
  const names = [person.name, ...nameWords(person.name)];
  for (const { sentence, next } of sentencesNaming(view).get(person.id) ?? []) {
    const hasRole = sentence.kind === "heading" && /^(role|occupation|position)$/i.test(next?.label ?? "");
    const isEntry = names.includes(sentence.label ?? "") && sentence.headings.some((title) => CAST_LIST.test(title));
    const { text } = hasRole && next ? next : sentence;
    const [description = ""] = text.split(/[,;.(] ?| [-–—] /);
    const fits = description.includes(" ") && description.length <= LONGEST_DEED && !/[\d"“]/.test(description);
    if (fits && (hasRole || isEntry)) return line(capitalize(description.trim()), text);
  }
  return undefined;
}

export function describedAs(view: View, person: Page): Line | undefined {
  return inApposition(view, person) ?? inCastList(view, person);
}
