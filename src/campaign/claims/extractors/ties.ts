// The relationships that are no single fact of someone: whom they work for, what they are part of, whom they fear.
import { wordsOf } from "../../../text/fold";
import { keyOf } from "../../../vault/values";
import type { Campaign } from "../../campaign";
import { relationshipNames } from "../../graph";
import type { Subject, SubjectKind } from "../claim";
import { ACTOR, ASIDE, fits, fromPhrases, PEOPLE } from "../sentences/phrase";
import { anyOf } from "../sentences/words";

interface Wording {
  type: string;
  from: SubjectKind[];
  to: SubjectKind[];
  /** What stands between the two names in a sentence, after "is" or "is a" if it needs that. */
  words?: string;
  /** The label of a line such as `**Employer:** Maud`. */
  labels?: string;
}

const ANYONE: SubjectKind[] = [...PEOPLE, "group"];
const ANYTHING: SubjectKind[] = [...ANYONE, "place", "thing"];
const WHERE = {
  to: ["place"] as SubjectKind[],
  words: `located_(?:in|at) based_(?:in|at) lies_in stands_in vive_en vive_a habite_[aà] wohnt_in lebt_in mora_em mieszka_w`,
  labels: "location residence home base headquarters region ubicacion luogo lieu wohnort",
};

/** Where several have the same words, the first that fits the two subjects is meant. */
const TIES: Wording[] = [
  { type: "located_at", from: [...PEOPLE, "thing", "event"], ...WHERE },
  { type: "headquartered_at", from: ["group"], ...WHERE },
  { type: "part_of", from: ["place"], ...WHERE, words: `${WHERE.words} part_of district_of` },
  { type: "borders", from: ["place"], to: ["place"], words: "borders" },
  {
    type: "member_of",
    from: PEOPLE,
    to: ["group"],
    words: "member_of belongs_to agent_of miembro_de membro_di membre_de mitglied_der",
    labels: "organization organisation guild faccion fazione fraktion faccao frakcja",
  },
  { type: "serves", from: ANYONE, to: ANYONE, words: "serves servant_of agent_of" },
  { type: "employed_by", from: PEOPLE, to: [...ANYONE, "place"], words: "works_for employed_by", labels: "employer" },
  {
    type: "student_of",
    from: PEOPLE,
    to: PEOPLE,
    words: "apprentice_(?:of|to) student_of trained_by",
    labels: "mentor teacher",
  },
  { type: "mentor_of", from: PEOPLE, to: PEOPLE, words: "mentor_(?:of|to)" },
  { type: "worships", from: ANYONE, to: ANYONE, words: "worships priest(?:ess)?_of", labels: "deity god" },
  { type: "spouse_of", from: PEOPLE, to: PEOPLE, words: "widow(?:er)?_of" },
  { type: "allied_with", from: ANYONE, to: ANYONE, labels: "ally allies" },
  { type: "friend_of", from: PEOPLE, to: ANYONE, words: "friend_of friends_with" },
  { type: "rival_of", from: ANYONE, to: ANYONE, words: "rival_of", labels: "rivals?" },
  { type: "enemy_of", from: ANYONE, to: ANYONE, labels: "enemy enemies" },
  { type: "loves", from: PEOPLE, to: PEOPLE, words: "loves in_love_with" },
  { type: "fears", from: ANYONE, to: ANYTHING, words: "fears afraid_of" },
  { type: "owes", from: ANYONE, to: ANYONE, words: "owes in_debt_to" },
  { type: "owns", from: ANYONE, to: ["thing"], words: "owns owner_of" },
  { type: "owned_by", from: ["thing", "place"], to: ["group"], words: "owned_by" },
  { type: "betrayed", from: ANYONE, to: ANYONE, words: "betrayed" },
  { type: "killed_by", from: PEOPLE, to: ANYONE, words: "(?:killed|murdered|slain)_by" },
  { type: "created_by", from: ANYTHING, to: ANYONE, words: "(?:forged|founded|built|created)_by" },
];

export const TIE_WORDS = anyOf(TIES.flatMap(({ words }) => words ?? []).join(" "));

const IS_A =
  "(?:,| is| are| was)?(?: (?:still|now|secretly|also))?(?: (?:an?|the)(?: (?!former|false|late|ex)[a-z-]+){0,2})?";

export const tiesIn = fromPhrases(
  TIES.flatMap(({ type, from, to, words }) =>
    words
      ? {
          ...{ attribute: "related", value: type, about: from, other: to, cue: new RegExp(anyOf(words)) },
          patterns: [`${ACTOR}${ASIDE}${IS_A} ${anyOf(words)} (?:the )?<other>(?!'s)`],
        }
      : [],
  ),
);

const LABELLED = TIES.flatMap((tie) => (tie.labels ? { ...tie, label: new RegExp(`^${anyOf(tie.labels)}$`) } : []));

/** A relationship's own name is a label too. */
export function isTieLabel({ schema }: Campaign, label: string): boolean {
  return relationshipNames(schema).has(keyOf(label)) || LABELLED.some((tie) => tie.label.test(label));
}

/** The relationship that a label states between two subjects. */
export function tieOfLabel({ schema }: Campaign, label: string, from: Subject, to: Subject): string | undefined {
  const tie = LABELLED.find((one) => one.label.test(wordsOf(label)) && fits(from, one.from) && fits(to, one.to));
  return tie?.type ?? relationshipNames(schema).get(keyOf(label));
}
