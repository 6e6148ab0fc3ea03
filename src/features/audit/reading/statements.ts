// What each note says about anyone's age, status, place, holder or allegiance.
import { ALLEGIANCES } from "../../../audience/prose/fields";
import { cached } from "../../../basics/collections";
import { follow, hasType, type Campaign } from "../../../campaign/campaign";
import type { Entity } from "../../../campaign/entity";
import { writtenRelationships } from "../../../campaign/graph";
import { findLinks } from "../../../markdown/links";
import { outerListItems } from "../../../markdown/lists";
import { wordsOf } from "../../../text/fold";
import { spanAt, type Span } from "../../../text/spans";
import { fieldOf, keyOf, textsOf } from "../../../vault/values";
import { lineAround, sentenceAround, textIn, type NotePlace } from "../evidence";
import { acrossNotes, perNote } from "./caches";
import { keyIn, wordsIn } from "./fields";
import { labelledLines, tableRows, type Labelled } from "./labels";
import { mentionsWithin, wordsAround } from "./mentions";
import { hasAnyType, headingsAt, isUnderHeading, matchesIn, secretsIn } from "./notes";
import { STATUS_KEYS } from "./status";

export type Fact = "age" | "status" | "place" | "holder" | "allegiance";

export interface Statement extends NotePlace {
  /** The path of the note that it is about. */
  about: string;
  fact: Fact;
  /** As written, where that can be told. */
  value: string;
  /** Whether a fix can simply write another value in its place. */
  plain: boolean;
}

const KEYS: Record<Fact, string[]> = {
  age: ["age", "edad"],
  status: [...STATUS_KEYS, "current_status"],
  place: ["located_at", "location", "current_location", "currently_in", "currently_at", "whereabouts", "place"],
  holder: ["current_holder", "holder", "held_by", "carried_by", "possessed_by", "wielded_by", "current_owner", "owner"],
  allegiance: ["allegiance", "faction", "affiliation", "loyalty", "member_of"],
};
const TYPES: Record<Fact, string[]> = {
  age: ["character", "creature"],
  status: ["character", "creature", "faction", "location", "item"],
  place: ["character", "creature", "item"],
  holder: ["item", "document"],
  allegiance: ["character"],
};
const FACTS = Object.keys(KEYS) as Fact[];
const FACT_OF_LABEL = new Map(FACTS.flatMap((fact) => KEYS[fact].map((key) => [wordsOf(key), fact] as const)));
const FACT_OF_RELATIONSHIP: Record<string, Fact> = {
  located_at: "place",
  current_holder: "holder",
  member_of: "allegiance",
};

/** Headings under which a line is about another time or another person. */
const ELSEWHERE =
  /\b(backstory|formerly|former|previous\w*|past|childhood|early life|session \d+|flashback|family|children|relatives|relationships?|members|companions?|allies|enemies|contacts|npcs|staff|inhabitants|residents|quests?|missions?|goals?|canon conflicts|disguise|cover)\b/;
/** A sentence with one of these does not state a fact. */
export const HEDGE =
  /\b(if|unless|whether|until|not|never|no|nobody|almost|nearly|would|might|could|may|will|should|believ\w+|thinks?|thought|rumou?r\w*|claim\w*|said|says?|told|lie[sd]|fake\w*|pretend\w*|presum\w+|suppos\w+|fear\w*|seem\w*|appear\w*|looks?|dream\w*|vision|when|once|ago)\b|\?|~~/i;

const factOfKey = cached((key) => FACTS.find((fact) => KEYS[fact].some((own) => keyOf(own) === keyOf(key))));

function fromProperties(campaign: Campaign, source: Entity): Statement[] {
  const about = source.path;
  const listed = writtenRelationships(campaign, source).filter(({ details }) => !details?.era);
  const present = Object.keys(source.note.data).map(factOfKey);
  for (const { type } of listed) present.push(FACT_OF_RELATIONSHIP[type]);
  const statements = FACTS.filter((fact) => present.includes(fact)).flatMap((fact): Statement[] => {
    // The chronicle's own `allegiance` is a stance toward the party.
    const isStance = fact === "allegiance" && ALLEGIANCES.includes(wordsIn(source, fact));
    const field = keyIn(source, ...KEYS[fact].slice(Number(isStance)));
    const values = field ? textsOf(fieldOf(source.note.data, field)) : [];
    const targets = listed.filter(({ type, details }) => details && FACT_OF_RELATIONSHIP[type] === fact);
    const stated =
      values.length > 0 ? [{ source, about, fact, field, value: values.join(", "), plain: values.length === 1 }] : [];
    // One may belong to several factions, so a membership cannot contradict an allegiance.
    if (!targets[0] || (fact === "allegiance" && field)) return stated;
    const value = targets.map(({ target }) => `[[${target}]]`).join(", ");
    return [...stated, { source, about, fact, field: targets[0].field, value, plain: false }];
  });
  for (const { type, target, field } of listed) {
    const held = type === "holds" ? follow(campaign, target, about) : undefined;
    if (held)
      statements.push({
        source,
        about: held.path,
        fact: "holder",
        field,
        value: `[[${source.note.name}]]`,
        plain: false,
      });
  }
  return statements;
}

function namedBy(campaign: Campaign, source: Entity, text: string): Entity | undefined {
  const name = text.replace(/[*_]{2}|^[\s>*+-]+/g, "").split(/ [-–—(]|[:,]/)[0] ?? "";
  const [link] = findLinks(text);
  const found = follow(campaign, link && name.startsWith("[") ? link.target : name.trim() || text, source.path);
  return hasType(campaign, found, "entity") ? found : undefined;
}

/** Whom a labelled line is about: who opens its line or heads its section, or else the note's own subject. */
function subjectOf(campaign: Campaign, source: Entity, { labelStart }: Labelled): string | undefined {
  const { note } = source;
  const line = lineAround(note, labelStart);
  const opening = textIn(note, { start: line.start, end: labelStart }).trim();
  const item = spanAt(outerListItems(note.blocks, { start: 0, end: line.end }), labelStart);
  const parent =
    item && item.start < line.start
      ? textIn(note, lineAround(note, item.start)).replace(/^[\s>]*\S+ +/, "")
      : undefined;
  const headings = headingsAt(source, labelStart);
  for (const text of [opening, parent, headings[0]]) {
    const named = text ? namedBy(campaign, source, text) : undefined;
    if (named) return named.path;
  }
  const isOwn =
    !parent &&
    !headings.some((title) => ELSEWHERE.test(wordsOf(title)) && !wordsOf(title).includes(wordsOf(source.name)));
  return isOwn ? source.path : undefined;
}

function fromLines(campaign: Campaign, source: Entity): Statement[] {
  const statements: Statement[] = [];
  const add = (fact: Fact | undefined, about: string | undefined, span: Span & { value: string }): void => {
    if (fact && about && span.value) statements.push({ source, about, fact, span, value: span.value, plain: true });
  };
  for (const line of labelledLines(source)) {
    const fact = FACT_OF_LABEL.get(line.label);
    add(fact, fact && subjectOf(campaign, source, line), line);
  }
  for (const row of tableRows(source)) {
    if (![...row.keys()].some((title) => FACT_OF_LABEL.has(title))) continue;
    const subject = namedBy(campaign, source, [...row.values()][0]?.value ?? "");
    for (const [title, cell] of [...row].slice(1)) add(FACT_OF_LABEL.get(title), subject?.path, cell);
  }
  return statements;
}

/** Words without which a sentence states no fact. Only the sentences that have one are searched for names. */
const CUE =
  /[\n-/_](?:years?[ -]|aged? \d|[ (]\d|(?:die[ds]|dead|destroyed|drowned|killed|slain|slew|murdered|member of|executed|perished|alive|lives|loyal to|resides|holds|held by|carries|carried by|wields)\b)/g;
const AGE_AFTER =
  /^(?:,? (?:who )?(?:is |now |is now )?(?:an? )?(?=\d+[ -]years?[ -]old)|(?:,| \(|, now| is)? ?aged? |, (?=\d\d,)| \((?=\d\d\)))(\d{1,3})/;
const AGE_BEFORE = /(\d{1,3})-year-old (?:\p{Ll}+ )?$/u;
const DEATH_AFTER =
  /^,? (?:who )?(?:died|dies|perished|drowned(?= (?:in|at) (?:the|sea)\b|\.)|(?:is|was|lay|lies|has been) (?:now |found )?(?:dead|killed|slain|murdered|executed))\b/;
const DEATH_BEFORE = /\b(?:killed|slew|murdered) $/;
const FACT_PHRASES: [between: RegExp, fact: Fact, reversed?: boolean][] = [
  [/^ (?:now )?(?:lives|resides) (?:in|at) (?:the )?$/, "place"],
  [/^ (?:is (?:now |currently )?)(?:held|carried) by (?:the )?$/, "holder"],
  [/^ (?:now |still )?(?:holds|carries|wields) (?:the )?$/, "holder", true],
  [/^ is (?:now )?(?:a member of|loyal to) (?:the )?$/, "allegiance"],
];

export function tellsOfDeath({ before, after }: ReturnType<typeof wordsAround>): boolean {
  const isOwn = !/^['’]s/.test(after) && !/\b(of|with|for|to|by) $/.test(before);
  return isOwn && (DEATH_AFTER.test(after) || DEATH_BEFORE.test(before)) && !HEDGE.test(before + after);
}

function fromSentence(campaign: Campaign, source: Entity, sentence: Span): Statement[] {
  const { note } = source;
  const text = textIn(note, sentence);
  if (HEDGE.test(text)) return [];
  const statements: Statement[] = [];
  const add = (about: string, fact: Fact, value: string, span: Span, plain = false): void =>
    void statements.push({ source, about, fact, value, span, plain });
  const addAge = (about: string, from: number, age: string | undefined): void => {
    const start = note.text.indexOf(age ?? "", from);
    if (age) add(about, "age", age, { start, end: start + age.length }, true);
  };

  const ownAge = /^(?:She|He|They) (?:is|are) (\d+) years old/.exec(text)?.[1];
  if (ownAge && !isUnderHeading(source, sentence.start, ELSEWHERE)) addAge(source.path, sentence.start, ownAge);
  const mentions = mentionsWithin(campaign, source, sentence);
  for (const [index, mention] of mentions.entries()) {
    const around = wordsAround(source, mention);
    const subject = campaign.byPath.get(mention.path);
    addAge(mention.path, mention.end, AGE_AFTER.exec(around.after)?.[1]);
    addAge(mention.path, sentence.start, AGE_BEFORE.exec(around.before)?.[1]);
    const stated = /^ (?:is|was|has been) (?:still )?(destroyed)|^ is (?:still )?(alive)/.exec(around.after);
    if (hasType(campaign, subject, "character") && tellsOfDeath(around)) add(mention.path, "status", "dead", mention);
    else if (stated) add(mention.path, "status", stated[1] ?? "alive", mention);

    const next = mentions[index + 1];
    const between = next ? textIn(note, { start: mention.end, end: next.start }) : "";
    const [, fact, reversed] = FACT_PHRASES.find(([words]) => words.test(between)) ?? [];
    if (!next || !fact) continue;
    const [about, value] = reversed ? [next, mention] : [mention, next];
    add(about.path, fact, `[[${campaign.vault.targetFor(value.path)}]]`, value, true);
  }
  return statements;
}

/** Handouts are left out, since they may lie. */
function fromText(campaign: Campaign, source: Entity): Statement[] {
  const statements = fromLines(campaign, source);
  let read = 0;
  for (const { index } of hasAnyType(campaign, source, "document", "clue", "conclusion")
    ? []
    : matchesIn(source, CUE)) {
    if (index + 1 < read) continue;
    const sentence = sentenceAround(source.note, index + 1);
    statements.push(...fromSentence(campaign, source, sentence));
    read = sentence.end;
  }
  return statements;
}

/** Secrets are left out: the truth behind a public story is meant to differ from it. */
function statementsIn(campaign: Campaign, source: Entity, told = fromText(campaign, source)): Statement[] {
  return [...fromProperties(campaign, source), ...told].filter(
    ({ about, fact, span }) =>
      hasAnyType(campaign, campaign.byPath.get(about), ...TYPES[fact]) &&
      !(span && spanAt(secretsIn(campaign, source), span.start)),
  );
}

export const ownStatements = perNote((campaign, source) =>
  statementsIn(campaign, source).filter(({ about }) => about === source.path),
);

/** Whether properties alone could make a conflict: by `holds`, or by giving a fact as both a key and a relationship. */
function mayContest(campaign: Campaign, source: Entity): boolean {
  return writtenRelationships(campaign, source).some(({ type, details }) => {
    const fact = details && FACT_OF_RELATIONSHIP[type];
    return type === "holds" || (fact !== undefined && Object.keys(source.note.data).map(factOfKey).includes(fact));
  });
}

/**
 * The statements that could contradict another: those about other notes, and a note's repeats of one of its own facts.
 */
export const possiblyConflicting = acrossNotes((campaign, source) => {
  const told = fromText(campaign, source);
  if (told.length === 0 && !mayContest(campaign, source)) return [];
  const statements = statementsIn(campaign, source, told);
  const own = statements.filter(({ about }) => about === source.path);
  const firsts = FACTS.map((fact) => own.find((statement) => statement.fact === fact));
  return statements.filter((statement) => !firsts.includes(statement));
});
