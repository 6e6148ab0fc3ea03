import type { Pace } from "../../basics/pace";
import { named, ofType, referredTo, type Campaign } from "../../campaign/campaign";
import type { Entity } from "../../campaign/entity";
import { pcMeant } from "../../campaign/people/party";
import { playedIn } from "../../campaign/people/players";
import { realNamesIn, replaceRealNames } from "../../campaign/people/real-names";
import { sessionInFileName } from "../../campaign/sessions/references";
import { sessionOf, type Session } from "../../campaign/sessions/sessions";
import { readRealDate } from "../../conventions/real-dates";
import { folderFor } from "../../conventions/schema/schema";
import { wordsOf } from "../../text/fold";
import { markOf } from "../../vault/ledger";
import { folderOf, joinPath } from "../../vault/paths";
import { fieldOf, textOf } from "../../vault/values";
import { creatureId } from "./creatures";
import type { Export } from "./export";
import {
  filedEntries,
  newestEntries,
  orphanWarning,
  reconcile,
  rememberEntry,
  UNDATED,
  type EntryKind,
  type FiledEntry,
  type Keys,
  type ExportEntry,
} from "./merging/entries";
import type { Filing, NoteSpec } from "./merging/filing";
import type { Roster } from "./people/roster";
import { sessionFor } from "./session-times";

const KILL: EntryKind = {
  name: "kill",
  sure: [
    ["by", "at", "of", "how"],
    ["by", "at", "of"],
    ["by", "session", "of"],
  ],
  loose: [
    ["by", "at", "how"],
    ["by", "of", "how"],
    ["at", "of", "how"],
    ["by", "at"],
    ["by", "of"],
  ],
};

/** A kill whose killer is known, in words that hold no real name. */
export interface Kill {
  killer: Entity;
  session?: Session;
  date?: string;
  creature?: string;
  method?: string;
  count?: number;
}

const wordsMark = (text = ""): string => markOf(wordsOf(text)) || "-";

function keysOf(by: string, { session, date, creature, method }: Omit<Kill, "killer">): Keys {
  const number = session && String(session.number).padStart(6, "0");
  return { by, at: date ?? number ?? UNDATED, session: number, of: wordsMark(creature), how: wordsMark(method) };
}

export function killsIn(campaign: Campaign, roster: Roster, { kills = [] }: Export): Kill[] {
  const clean = (text?: string): string | undefined => text && replaceRealNames(text, realNamesIn(campaign));
  return kills.flatMap((kill) => {
    const session = sessionFor(campaign, kill);
    const killer = playedIn(roster.ownersOf(kill.killer), session?.number)?.pc;
    // "Goblin 2" is a Goblin, unless the vault has a note for that one.
    const isOwnName = named(campaign, kill.creature ?? "").length > 0;
    const creature = clean(isOwnName ? kill.creature : kill.creature?.replace(/(\S) (#?\d\d?|\(\d\d?\))$/, "$1"));
    return killer ? { killer, session, date: kill.date, creature, method: clean(kill.method), count: kill.count } : [];
  });
}

/** A tally with no victims overlaps the kills that another export names for the same character and session. */
function withoutRepeatedTallies(offers: ExportEntry<Kill>[]): ExportEntry<Kill>[] {
  const group = ({ keys }: ExportEntry<Kill>): string => `${keys.by} ${keys.session ?? keys.at}`;
  const tallying = new Set(offers.flatMap(({ value, from }) => (value.creature ? [] : from)));
  const namedKills = new Map<string, number>();
  for (const offer of offers.filter(({ from }) => !tallying.has(from)))
    namedKills.set(group(offer), (namedKills.get(group(offer)) ?? 0) + (offer.value.count ?? 1));
  return offers.flatMap((offer) => {
    const { creature, count = 1 } = offer.value;
    const repeated = creature ? 0 : Math.min(count, namedKills.get(group(offer)) ?? 0);
    if (repeated === 0) return offer;
    namedKills.set(group(offer), (namedKills.get(group(offer)) ?? 0) - repeated);
    return count > repeated ? { ...offer, value: { ...offer.value, count: count - repeated } } : [];
  });
}

interface KnownKill extends FiledEntry {
  entity?: Entity;
}

function knownKills(filing: Filing): KnownKill[] {
  const { campaign } = filing;
  const filed = filedEntries(campaign.ledger, KILL).map((entry): KnownKill => {
    const entity = filing.noteWithId(entry.id);
    // Its session may have been logged or renumbered since.
    const session =
      (entity && sessionOf(campaign, entity)) ?? sessionFor(campaign, { date: readRealDate(entry.keys.at) });
    return {
      ...entry,
      entity,
      keys: { ...entry.keys, session: keysOf("", { session }).session ?? entry.keys.session },
    };
  });
  const taken = new Set(filed.map(({ entity }) => entity));
  const written = ofType(campaign, "kill").flatMap((entity): KnownKill[] => {
    const field = (...keys: string[]): unknown => fieldOf(entity.note.data, ...keys);
    const killer =
      !taken.has(entity) && pcMeant(campaign, field("killer", "killed_by", "character", "pc"), entity.path);
    if (!killer) return [];
    const date = readRealDate(field("date"));
    const victim = field("creature", "victim");
    const creature = referredTo(campaign, victim, entity.path)[0]?.name ?? textOf(victim);
    const session = sessionOf(campaign, entity) ?? sessionFor(campaign, { date });
    const keys = keysOf(filing.identify(killer), { session, date, creature, method: textOf(field("method")) });
    return [{ id: entity.id ?? "", keys, entity }];
  });
  return [...filed, ...written];
}

/** Where a kill's note goes and what it says. */
export function killNote(
  filing: Filing,
  { killer, session, date, creature, method, count }: Kill,
): Omit<NoteSpec, "id"> {
  const { campaign } = filing;
  const victim = creature ? (filing.noteWithId(creatureId(creature)) ?? named(campaign, creature)[0]) : undefined;
  const when = date ?? (session ? sessionInFileName(session) : "");
  const folder = folderFor(campaign.schema, "kill");
  return {
    type: "kill",
    folder: session ? joinPath(folderOf(session.entity.note.path), folder) : folder,
    name: `${when} ${killer.name} slays ${creature ?? "a foe"}`.trim(),
    anchor: session ? `chapter ${session.chapter?.number}` : "",
    properties: {
      killer: filing.link(killer.path),
      // A kill that an alias names must not give away the note's own name.
      creature: victim
        ? filing.link(victim.path, wordsOf(victim.name) === wordsOf(creature ?? "") ? undefined : creature)
        : creature,
      method,
      count: count === 1 ? undefined : count,
      date,
      session: filing.sessionProperty(session),
    },
  };
}

export async function fileKills(filing: Filing, exports: readonly Export[], roster: Roster, pace: Pace): Promise<void> {
  const { campaign } = filing;
  const files = exports.filter(({ kills }) => kills);
  if (files.length === 0) return;
  const newest = newestEntries<Kill>(files, KILL, (file) =>
    killsIn(campaign, roster, file).map((kill) => [kill, keysOf(filing.identify(kill.killer), kill)]),
  );
  const offers = withoutRepeatedTallies(newest);
  const { updates, orphans } = reconcile(campaign.ledger, KILL, { offers, known: knownKills(filing), files });
  for (const { offer, match, id } of updates) {
    await pace();
    const path = filing.file({ ...killNote(filing, offer.value), id, existing: match?.entity });
    if (path) rememberEntry(campaign.ledger, KILL, id, { ...offer, value: [offer.keys, offer.value.count] });
  }
  for (const { entity } of orphans) if (entity) filing.warnings.push(orphanWarning(entity.path, "this kill"));
}
