// What a form offers to pick from. Any other text may still be typed.
import { unique } from "../basics/collections";
import { currentOfType, type Campaign } from "../campaign/campaign";
import type { Entity } from "../campaign/entity";
import { currentPcs } from "../campaign/people/party";
import { sessionCalled, sessionsOf, type Session } from "../campaign/sessions/sessions";
import { META_FOLDER } from "../conventions/schema/meta-note";
import { compareText } from "../text/strings";
import { ancestorsOf, isInside } from "../vault/paths";
import type { Option, Pickable } from "./input";

export interface Suggestion {
  value: string;
  label?: string;
}

const sorted = (values: string[]): Suggestion[] =>
  unique(values)
    .sort(compareText)
    .map((value) => ({ value }));
const names = (entities: Entity[]): Suggestion[] => sorted(entities.map(({ name }) => name));
const outsideMeta = (paths: Iterable<string>): string[] => [...paths].filter((path) => !isInside(path, META_FOLDER));

/** The newest first, since that is the one most often meant. */
function sessions(campaign: Campaign, valueOf: (session: Session) => string): Suggestion[] {
  return sessionsOf(campaign)
    .filter(({ aside }) => aside === undefined)
    .map((session) => ({ value: valueOf(session), label: session.entity.name }))
    .reverse();
}

const SOURCES: Record<Pickable, (campaign: Campaign) => Suggestion[]> = {
  notes: ({ vault }) => sorted(outsideMeta(vault.notes.keys())),
  folders: ({ vault }) => sorted(outsideMeta(vault.files).flatMap(ancestorsOf)),
  "notes and folders": (campaign) => [...SOURCES.folders(campaign), ...SOURCES.notes(campaign)],
  characters: (campaign) => names(currentPcs(campaign)),
  creatures: (campaign) => ["creature", "npc"].flatMap((type) => names(currentOfType(campaign, type))),
  "session numbers": (campaign) => sessions(campaign, ({ number }) => String(number)),
  "session names": (campaign) => sessions(campaign, sessionCalled),
  types: ({ schema }) => sorted([...schema.types.keys()]),
};

export function pickedFrom({ kind, pick }: Option): Pickable | undefined {
  return pick ?? (kind === "note" ? "notes" : undefined);
}

/** By the name of each option that has something to pick from. */
export type Suggestions = Record<string, Suggestion[]>;

export function suggestionsFor(campaign: Campaign, options: Option[]): Suggestions {
  return Object.fromEntries(
    options.flatMap((option) => {
      const source = pickedFrom(option);
      return source ? [[option.name, SOURCES[source](campaign)]] : [];
    }),
  );
}
