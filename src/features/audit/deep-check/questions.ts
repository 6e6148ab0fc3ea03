// What the deep check asks a model: one question for each entity, plan and mystery.
import { addTo, unique } from "../../../basics/collections";
import type { Pace } from "../../../basics/pace";
import { hasType, type Campaign } from "../../../campaign/campaign";
import { mentionsIn } from "../../../campaign/claims/reading/mentions";
import { auditedNotes, notesAt, notesOfType } from "../../../campaign/claims/reading/notes";
import { lineAround, textIn } from "../../../campaign/claims/reading/place";
import { plansOf, recordsOf } from "../../../campaign/claims/reading/play";
import type { Entity } from "../../../campaign/entity";
import { realNamesIn, replaceRealNames } from "../../../campaign/people/real-names";
import { writtenNumberOf } from "../../../campaign/sessions/references";
import { cluesOf, conclusionsOf } from "../reading/clues";

export const KINDS = ["contradiction", "invention", "unstated"] as const;
export type Kind = (typeof KINDS)[number];

export interface Question {
  kind: Kind;
  /** The first note is the question's subject. The model sees each by its number in this list, and never by path. */
  sources: [Entity, ...Entity[]];
  notes: { note: number; name: string; type: string | null; session?: number; text: string }[];
}

const MOST_SOURCES = 25;
const MAIN_LENGTH = 12_000;
const SOURCE_LENGTH = 2000;

function recordNumberOf(campaign: Campaign, entity: Entity): number | undefined {
  const session = recordsOf(campaign).get(entity);
  return session && writtenNumberOf(session);
}

function questionOf(campaign: Campaign, kind: Kind, subject: Entity, others: [Entity, string][]): Question[] {
  if (others.length === 0) return [];
  const clean = (text: string): string => replaceRealNames(text, realNamesIn(campaign));
  const chosen = others.slice(0, MOST_SOURCES);
  const notes = [[subject, subject.note.text] as const, ...chosen].map(([entity, text], note) => ({
    note,
    name: clean(entity.name),
    type: entity.type,
    session: recordNumberOf(campaign, entity),
    text: clean(text).slice(0, note === 0 ? MAIN_LENGTH : SOURCE_LENGTH),
  }));
  return [{ kind, sources: [subject, ...chosen.map(([entity]) => entity)], notes }];
}

const whole = (entities: Entity[]): [Entity, string][] => unique(entities).map((entity) => [entity, entity.note.text]);

/** By path, the lines of other notes that name it, the latest sessions first. */
async function passagesOf(campaign: Campaign, pace: Pace): Promise<Map<string, [Entity, string][]>> {
  const passages = new Map<string, [Entity, string][]>();
  // A note whose headings are sessions is read once, as a whole.
  const records = [...recordsOf(campaign).keys()].filter(({ part }) => !part);
  for (const source of unique([...records.reverse(), ...auditedNotes(campaign)])) {
    await pace();
    const lines = new Map<string, string[]>();
    for (const { path, start } of mentionsIn(campaign, source)) {
      if (path !== source.path) addTo(lines, path, textIn(source.note, lineAround(source.note, start)));
    }
    for (const [path, own] of lines) addTo(passages, path, [source, unique(own).join("\n")]);
  }
  return passages;
}

/** A mystery is a conclusion with its clues, or all the clues that lead to none. */
function mysteries(campaign: Campaign): Question[] {
  const conclusions = conclusionsOf(campaign);
  const stated = conclusions.flatMap(({ entity }) =>
    hasType(campaign, entity, "conclusion") && entity ? [entity] : [],
  );
  const attached = new Set(conclusions.flatMap(({ entity, clues }) => (entity ? clues : [])));
  const [first, ...loose] = cluesOf(campaign).flatMap((clue) => (attached.has(clue) ? [] : clue.entity));
  return [
    ...conclusions.flatMap(({ entity, clues }) =>
      entity && clues.length > 0
        ? questionOf(
            campaign,
            "unstated",
            entity,
            whole([...clues.map((clue) => clue.entity), ...stated.filter((other) => other !== entity)]),
          )
        : [],
    ),
    ...(first ? questionOf(campaign, "unstated", first, whole([...loose, ...stated])) : []),
  ];
}

export async function questionsFor(campaign: Campaign, pace: Pace): Promise<Question[]> {
  const passages = await passagesOf(campaign, pace);
  const questions: Question[] = [];
  for (const entity of notesOfType(campaign, "entity")) {
    await pace();
    questions.push(...questionOf(campaign, "contradiction", entity, passages.get(entity.path) ?? []));
  }
  for (const plan of plansOf(campaign)) {
    const named = notesAt(
      campaign,
      mentionsIn(campaign, plan).map(({ path }) => path),
    );
    questions.push(...questionOf(campaign, "invention", plan, whole(named.filter((entity) => entity !== plan))));
  }
  return [...questions, ...mysteries(campaign)];
}
