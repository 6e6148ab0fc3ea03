// Sorts the words of documents by whom or what they are about.
import { plainText } from "../../../audience/player-text";
import { unique } from "../../../basics/collections";
import { type Pace } from "../../../basics/pace";
import { flatMapPaced } from "../../../basics/paced";
import type { Campaign } from "../../../campaign/campaign";
import { createMatcher, isCapitalized, opensSentence, type Mention } from "../../../campaign/names/mentions";
import { isA } from "../../../conventions/schema/schema";
import { wordsOf } from "../../../text/fold";
import { sentencesOf } from "../../../text/sentences";
import { pairsOneEditApart } from "../../../text/spelling";
import { isEverydayWord } from "../names/everyday-words";
import { nameForms, nameKey } from "../names/forms";
import type { Passage } from "../note-text/passages";
import { candidatesIn, type Candidate } from "./name-candidates";
import { outlineOf, type Placed } from "./outline";
import { createSubjects, isNarrative, type Excerpt, type Source, type Subject, type Subjects } from "./subjects";
import { isBareTitle } from "./titles";
import type { Topic } from "./topic";

export interface Document extends Source {
  passages: Passage[];
}

/** An entity that a model found, with its words from the document. */
export interface Suggestion {
  name: string;
  type: string;
  quotes: Excerpt[];
}

const NAME = String.raw`((?:[Tt]he )?\p{Lu}[\p{L}'’-]*(?: \p{Lu}[\p{L}'’-]*)*)`;
const OTHER_NAME = new RegExp(
  String.raw`(?:known(?: \w+){0,3}? as|also called|a\.?k\.?a\.?|alias(?:es)?:?|nicknamed|goes by) ["“]?${NAME}`,
  "gu",
);

function bySentence(excerpt: Excerpt): Excerpt[] {
  if (!excerpt.isProse) return [excerpt];
  return sentencesOf(excerpt.text.replace(/^([-*+]|\d+[.)]) /, "")).map((text) => ({ ...excerpt, text }));
}

async function addCandidates(subjects: Subjects, candidates: Candidate[], pace: Pace): Promise<void> {
  const described = subjects.all.filter(({ about }) => about.length > 0);
  const names = new Map([...described, ...candidates].map(({ name }) => [nameKey(name), name]));
  // A misspelling of a misspelling is two edits away, and so counts as another name.
  const meant = new Map<string, string | undefined>();
  for (const [earlier, later] of await pairsOneEditApart(names.keys(), 9, pace))
    if (!meant.has(earlier)) meant.set(later, names.get(earlier));
  const sure = new Set(candidates.filter(({ confidence }) => confidence === "explicit").map(({ name }) => name));
  for (const { name, core, kind, aliases, confidence } of candidates) {
    const known = subjects.find(name, kind) ?? subjects.find(meant.get(nameKey(name)) ?? name, kind);
    if (!known && core !== name && (subjects.find(core, kind) ?? sure.has(core))) continue;
    const subject = known ?? subjects.add({ name, type: kind, confidence });
    for (const alias of [name, ...aliases]) subjects.addAlias(subject, alias);
  }
}

function addOtherNames(subjects: Subjects, subject: Subject, markdown: string): void {
  for (const [, alias = ""] of plainText(markdown).matchAll(OTHER_NAME)) subjects.addAlias(subject, alias);
}

function fileUnderTopics(subjects: Subjects, source: Source, outline: Placed[]): Map<Passage, Subject> {
  const byTopic = new Map<Topic | undefined, Subject>();
  const owners = new Map<Passage, Subject>();
  for (const { passage, topic, under } of outline) {
    if (!topic) continue;
    const excerpt = { ...passage, source, under };
    // A document that opens with a scene has no passage that is its chapter's own.
    if (topic.chapter && !byTopic.has(topic.chapter)) {
      const chapter = subjectFor(subjects, source, topic.chapter, undefined);
      chapter.mentions.push(excerpt);
      byTopic.set(topic.chapter, chapter);
    }
    const subject = byTopic.get(topic) ?? subjectFor(subjects, source, topic, byTopic.get(topic.chapter));
    byTopic.set(topic, subject);
    owners.set(passage, subject);
    const isTitle =
      passage === topic.opening &&
      (passage.heading !== undefined || isBareTitle(passage.text) || !/[.:,–—(]| - /.test(passage.text.slice(2)));
    const saysMore = passage.heading !== undefined && /[,(]/.test(passage.text);
    subject[isTitle && !saysMore ? "mentions" : "about"].push(excerpt);
    if (!isNarrative(topic.type)) addOtherNames(subjects, subject, passage.text);
  }
  return owners;
}

function subjectFor(
  subjects: Subjects,
  source: Source,
  { name, type, declared }: Topic,
  chapter: Subject | undefined,
): Subject {
  const known = subjects.find(name, type);
  const add = (own: string): Subject =>
    subjects.add({ name: own, type, chapter, confidence: declared ? "explicit" : "inferred" });
  // Two chapters may each have a scene called "The Ambush".
  if (type === "scene" && chapter && known && !isSceneOf(known, chapter)) {
    const fuller = `${name} (${chapter.name})`;
    return subjects.find(fuller, type) ?? add(fuller);
  }
  // A second note with the source's name would take the links that lead to the source.
  if (type === "chapter" && !known && wordsOf(name) === wordsOf(source.note.name)) {
    const distinct = `${name} (chapter)`;
    return subjects.find(distinct, type) ?? add(distinct);
  }
  if (known) subjects.addAlias(known, name);
  return known ?? add(name);
}

function isSceneOf(scene: Subject, chapter: Subject): boolean {
  const link = scene.entity?.note.propertyLinks.find(({ field }) => field === "chapter");
  return link
    ? nameKey(link.target).endsWith(nameKey(chapter.entity?.note.name ?? chapter.name))
    : (scene.chapter ?? chapter) === chapter;
}

type Matcher = (text: string) => Mention<Subject>[];

interface Reader {
  campaign: Campaign;
  subjects: Subjects;
  match: Matcher;
}

async function matcherOf({ schema }: Campaign, subjects: Subjects, pace: Pace): Promise<Matcher> {
  const entities = subjects.all.filter(({ type }) => isA(schema, type, "entity"));
  const forms = await flatMapPaced(entities, pace, (one) =>
    nameForms(one, isA(schema, one.type, "character")).map(({ text }) => [text, one] as const),
  );
  const match = createMatcher(forms);
  return (text) =>
    match(text).filter(({ start, end, matches }) => {
      const isWord = isEverydayWord(text.slice(start, end)) && opensSentence(text, start);
      const goesOn = text[end] === " " && isCapitalized(text.charAt(end + 1));
      return matches.length === 1 && !isWord && !goesOn;
    });
}

/** A sentence is about whoever opens it, and so is a "She …" that follows it. */
function fileSentences({ campaign, subjects, match }: Reader, excerpt: Excerpt, owner: Subject | undefined): void {
  const isPerson = (subject?: Subject): boolean => isA(campaign.schema, subject?.type ?? null, "character");
  const namedOpenly = new Set(match(excerpt.hasSecret ? excerpt.open : "").flatMap(({ matches }) => matches));
  let speaksOf: Subject | undefined;
  for (const sentence of bySentence(excerpt)) {
    const text = plainText(sentence.text);
    const mentions = match(text);
    for (const { start, end, matches } of mentions) subjects.addAlias(matches[0] as Subject, text.slice(start, end));
    const [first] = mentions;
    const leads =
      first &&
      /^(the |\p{Lu}\p{Ll}+ )?$/iu.test(text.slice(0, first.start)) &&
      !/^(in|at|if|to|on|when|with|from|for) /i.test(text);
    if (leads) speaksOf = first.matches[0];
    else if (!(isPerson(speaksOf) ? /^(he|she|his|her)\b/i : /^its?\b/i).test(text)) speaksOf = undefined;

    const described = mentions.filter(({ end }) => /^, (an?|the|who) /.test(text.slice(end, end + 6)));
    const about = new Set([speaksOf, ...described.map(({ matches }) => matches[0])]);
    for (const subject of about)
      if (subject !== owner) subject?.about.push({ ...sentence, isAside: subject !== speaksOf });
    for (const subject of unique(mentions.flatMap(({ matches }) => matches))) {
      const hasSecret = sentence.hasSecret && !namedOpenly.has(subject);
      subject.mentions.push({ ...sentence, hasSecret });
      if (owner?.type === "scene" && !hasSecret) owner.cast.add(subject);
    }
  }
}

function addSuggestions(subjects: Subjects, suggestions: Suggestion[]): void {
  for (const { name, type, quotes } of suggestions) {
    if (!subjects.find(name, type))
      subjects.add({ name, type, confidence: "possible", byModel: true }).about.push(...quotes);
  }
}

export async function readDocuments(
  campaign: Campaign,
  documents: Document[],
  suggestions: Suggestion[],
  pace: Pace,
): Promise<Subject[]> {
  const subjects = await createSubjects(campaign, pace);
  const candidates = await candidatesIn(
    campaign,
    documents.flatMap(({ passages }) => passages),
    pace,
  );
  const sure = candidates.filter(({ confidence }) => confidence === "explicit");
  const kinds = new Map(sure.map(({ name, kind }) => [nameKey(name), kind]));
  const filed = documents.map((document) => {
    const outline = outlineOf(campaign, document.note.name, document.passages, (name) => kinds.get(nameKey(name)));
    return { document, outline, owners: fileUnderTopics(subjects, document, outline) };
  });
  await addCandidates(subjects, candidates, pace);

  const reader = { campaign, subjects, match: await matcherOf(campaign, subjects, pace) };
  for (const { document, outline, owners } of filed) {
    for (const { passage, under } of outline) {
      await pace();
      if (!passage.heading) fileSentences(reader, { ...passage, source: document, under }, owners.get(passage));
    }
  }
  addSuggestions(subjects, suggestions);
  return subjects.all;
}
