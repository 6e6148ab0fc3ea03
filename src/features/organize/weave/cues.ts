// The words that state a relationship. Where one lists several, the first that the schema allows for the two notes wins.
import { wordsOf } from "../../../text/fold";
import { escapeRegExp } from "../../../text/strings";

const WHERE = "headquartered_at part_of located_at";
const UNDER = "member_of serves";

/** The label of a line such as `**Location**: Saltmere`. A relationship's own name is a label too. */
const LABELS: Record<string, string> = {
  [WHERE]: "location, current location, residence, home, base, headquarters, region, ubicacion, luogo, lieu, wohnort",
  member_of: "faction, affiliation, organization, organisation, guild, faccion, fazione, fraktion, faccao, frakcja",
  "ruled_by led_by": "ruler, leader",
  "current_holder owned_by": "owner, holder, proprietor",
  employed_by: "employer",
  student_of: "mentor, teacher",
  child_of: "father, mother, parent",
  parent_of: "son, daughter, child",
  sibling_of: "brother, sister, sibling",
  spouse_of: "husband, wife, spouse",
  allied_with: "ally, allies",
  rival_of: "rival, rivals",
  enemy_of: "enemy, enemies",
  worships: "deity, god",
};

/** What stands between the two names in a sentence. */
const PHRASES: Record<string, string> = {
  [WHERE]:
    "lives in, lives at, resides in, located in, located at, based in, based at, lies in, stands in, vive en, vive a, habite a, wohnt in, lebt in, mora em, mieszka w",
  part_of: "part of, district of",
  borders: "borders",
  [UNDER]: "member of, belongs to, agent of, miembro de, membro di, membre de, mitglied der",
  "rules leads": "rules, governs, ruler of, mayor of, king of, queen of",
  leads: "leads, leader of, head of",
  employed_by: "works for, employed by",
  serves: "serves, servant of",
  student_of: "apprentice of, apprentice to, student of, trained by",
  mentor_of: "mentor of, mentor to",
  worships: "worships, priest of, priestess of",
  parent_of: "father of, mother of",
  child_of: "son of, daughter of, child of",
  sibling_of: "brother of, sister of, brother to, sister to, twin of",
  spouse_of: "wife of, husband of, married to, widow of",
  kin_of: "cousin of, uncle of, aunt of, niece of, nephew of",
  allied_with: "allied with, ally of",
  friend_of: "friend of, friends with",
  rival_of: "rival of",
  enemy_of: "enemy of, at war with",
  loves: "loves, in love with",
  fears: "fears, afraid of",
  owes: "owes, in debt to",
  owns: "owns, owner of",
  owned_by: "owned by",
  betrayed: "betrayed",
  killed_by: "killed by, murdered by, slain by",
  created_by: "forged by, founded by, built by, created by",
};

function byWords(table: Record<string, string>): Map<string, string[]> {
  return new Map(
    Object.entries(table).flatMap(([types, cues]) => cues.split(", ").map((cue) => [cue, types.split(" ")])),
  );
}

const [BY_LABEL, BY_PHRASE] = [byWords(LABELS), byWords(PHRASES)];

const PHRASE = new RegExp(`\\b(${[...BY_PHRASE.keys()].map(escapeRegExp).join("|")}) (?:the )?$`, "i");
const LONGEST_PHRASE = 30;
const LABEL = /^[\s>*_+-]*(\p{L}[\p{L} _]{1,30}?)[*_]*::?[*_ ]*(?:the )?$/iu;

export interface Cue {
  types: string[];
  /** The line up to the cue. Undefined for a label. */
  lead?: string;
}

/** The label or phrase that stands just before a name, if it is one that states a relationship. */
export function cueBefore(text: string, offset: number): Cue | undefined {
  const near = text.slice(Math.max(0, offset - 200), offset);
  const line = near.slice(near.lastIndexOf("\n") + 1);
  const label = wordsOf(LABEL.exec(line)?.[1] ?? "");
  if (label) return { types: BY_LABEL.get(label) ?? [label.replaceAll(" ", "_")] };
  const [written, phrase = ""] = PHRASE.exec(line.slice(-LONGEST_PHRASE)) ?? [];
  return written
    ? { types: BY_PHRASE.get(phrase.toLowerCase()) ?? [], lead: line.slice(0, -written.length) }
    : undefined;
}
