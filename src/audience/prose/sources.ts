// Generated prose remembers, as fingerprints in the ledger, the sentences and facts that it was written from. Once one
// of them is no longer in the player view (made secret, deleted or corrected) the prose is stale, and is not shown.
import { memo, unique } from "../../basics/collections";
import { memoInSteps, type Steps } from "../../basics/paced";
import type { Campaign } from "../../campaign/campaign";
import type { Kill } from "../../campaign/stats/records";
import { hash } from "../../text/bytes";
import { wordsOf } from "../../text/fold";
import { isOurs, recall, remember, type Ledger } from "../../vault/ledger";
import type { Page, PlayerView, SessionView } from "../view";
import { proseFieldsOf } from "./fields";
import { format1SentencesIn, sentencesIn, wholeText } from "./sentences";
import { leadsOf, type Lead } from "./standings";
import { withholdUncheckedProse } from "./unchecked";

/** Each kind of fact is written as text, so that it can be fingerprinted as a record's sentence is. */
export const SOURCE = {
  name: (name: string): string => `name ${name}`,
  fact: (name: string, text: string): string => `fact ${name} ${text}`,
  kill: (killer: string, { creature, method, count }: Pick<Kill, "creature" | "method" | "count">): string =>
    `kill ${killer} ${creature ?? ""} ${method ?? ""} ${count}`,
  appears: (name: string, session: number): string => `in ${name} ${session}`,
  firstNamed: (name: string, session: number): string => `first ${name} ${session}`,
  carries: (name: string, item: string): string => `carries ${name} ${item}`,
  lead: (name: string, { statistic }: Lead): string => `leads ${name} ${statistic}`,
  figure: (name: string, { statistic, value }: Lead): string => `leads ${name} ${statistic} ${value}`,
  award: (title: string): string => `award ${title}`,
  xp: (total: number): string => `xp ${total}`,
  level: (level: number): string => `level ${level}`,
};

/** The properties that prose may be written from. */
export const SOURCE_FIELDS = ["pronouns", "race", "ancestry", "class", "subclass", "background", "occupation"];

/** It ignores links, punctuation and case, so that adding links to a note does not make its prose stale. */
function fingerprint(source: string): string {
  return hash(wordsOf(source)).slice(1, 7);
}

const sessionsOf = (view: PlayerView): SessionView[] => [...view.sessions, ...view.sideSessions];

function* sourcesIn(view: PlayerView): Generator<string> {
  for (const session of sessionsOf(view)) {
    for (const sentence of sentencesIn(session)) {
      yield sentence.text;
      if (sentence.label) yield wholeText(sentence);
    }
    for (const { name, appearances } of session.cast) {
      yield SOURCE.appears(name, session.number);
      if (appearances[0] === session.page.id) yield SOURCE.firstNamed(name, session.number);
    }
  }
  for (const { name, facts } of view.pages.values()) {
    yield SOURCE.name(name);
    for (const field of SOURCE_FIELDS) for (const { text } of facts[field] ?? []) yield SOURCE.fact(name, text);
  }
  for (const kill of view.kills) yield SOURCE.kill(view.pages.get(kill.by)?.name ?? "", kill);
  for (const { id, name, pack } of view.stats.characters) {
    for (const item of pack) yield SOURCE.carries(name, item.name);
    for (const lead of leadsOf(view).get(id) ?? []) yield* [SOURCE.lead(name, lead), SOURCE.figure(name, lead)];
  }
  const { experience } = view.stats;
  if (!experience) return;
  yield* [SOURCE.xp(experience.total), SOURCE.level(experience.level)];
  for (const { title } of experience.awards) yield SOURCE.award(title);
}

function* readingSources(view: PlayerView): Steps<Set<string>> {
  const known = new Set<string>();
  for (const source of sourcesIn(view)) if (known.add(fingerprint(source)).size % 100 === 0) yield;
  return known;
}

const publicSources = memoInSteps(readingSources);

/** Worked out only once a source is missing from today's sentences. */
const format1Sources = memo((view: PlayerView) => {
  const sentences = sessionsOf(view).flatMap(format1SentencesIn);
  return new Set(sentences.flatMap((sentence) => [sentence.text, wholeText(sentence)]).map(fingerprint));
});

const slotOf = (name: string): string => `@from:${name}`;
const fingerprintsIn = (ledger: Ledger, id: string, name: string): string[] =>
  recall(ledger, id, slotOf(name))?.split(" ") ?? [];

/** `group` names a list, made by `rememberShared`, that several fields were written from. */
export function rememberSources(ledger: Ledger, id: string, field: string, sources: string[], group?: string): void {
  const marks = [...(group ? [`@${group}`] : []), ...unique(sources.map(fingerprint))];
  remember(ledger, id, slotOf(field), marks.join(" ") || undefined);
}

/** `adds` keeps the earlier sources too, for when the writer was shown its earlier prose. */
export function rememberShared(ledger: Ledger, id: string, group: string, sources: string[], adds: boolean): void {
  const marks = unique([...(adds ? fingerprintsIn(ledger, id, `@${group}`) : []), ...sources.map(fingerprint)]);
  remember(ledger, id, slotOf(`@${group}`), marks.join(" ") || undefined);
}

/** The generated prose of a page that has lost a source. What the GM wrote or edited is never stale. */
export function staleFields({ ledger, byPath }: Campaign, view: PlayerView, page: Page): string[] {
  const { id, note } = byPath.get(page.id) ?? {};
  if (!id || !note) return [];
  const isLost = (mark: string): boolean =>
    mark.startsWith("@")
      ? fingerprintsIn(ledger, id, mark).some(isLost)
      : !publicSources(view).has(mark) && !format1Sources(view).has(mark);
  return Object.keys(proseFieldsOf(page.lineage)).filter(
    (field) => isOurs(ledger, id, field, note.data[field]) && fingerprintsIn(ledger, id, field).some(isLost),
  );
}

/** Takes stale and unchecked prose out of a view. */
export function* withholdingStaleProse(campaign: Campaign, view: PlayerView): Steps<void> {
  withholdUncheckedProse(campaign, view);
  const hasSources = (slots: object): boolean => Object.keys(slots).some((slot) => slot.startsWith(slotOf("")));
  if (![...campaign.ledger.notes.values()].some(hasSources)) return;
  yield* publicSources.steps(view);
  for (const page of view.pages.values()) {
    for (const field of staleFields(campaign, view, page)) delete page.facts[field];
    yield;
  }
}
