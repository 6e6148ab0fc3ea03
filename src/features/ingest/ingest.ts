// The order of an ingest. Each step links to notes that those before it filed, so each is applied before the next.
import type { Pace } from "../../basics/pace";
import type { Campaign } from "../../campaign/campaign";
import type { Mapping } from "../../campaign/people/mappings";
import { PEOPLE_ID } from "../../campaign/people/remembered-people";
import type { ChangeSet } from "../../vault/changes";
import type { Storage } from "../../vault/storage";
import { fileAwards } from "./awards";
import { withoutChapterRules } from "./chapters";
import { fileCharacters, fileUnsheeted } from "./characters";
import { fileCreatures } from "./creatures";
import { fileKills, killsIn } from "./kills";
import { startFiling, type Filing } from "./merging/filing";
import { makeMoves } from "./merging/moves";
import { filePacks } from "./packs";
import { fileMappings, newCharacters, strangersIn, type Stranger } from "./people/mappings";
import { rememberPeople } from "./people/memory";
import { createRoster } from "./people/roster";
import { removeStubsOfPcs, removeStubsOfPlayers, scrubProperties } from "./people/scrubbing";
import { renamePortraits } from "./portraits";
import { inOrderOfAge } from "./reading/read";
import { fileRolls } from "./rolls/rolls";
import { fileNumberedSessions, fileSessions, newestSessions } from "./sessions";
import { fileStubs } from "./stubs";
import type { Export } from "./table";

/** What an ingest needs from whoever runs it. */
export interface Desk {
  campaign(): Promise<Campaign>;
  apply(changeSet: ChangeSet): Promise<void>;
  warn(message: string): void;
  pace: Pace;
  storage: Storage;
}

export interface Delivery {
  exports: readonly Export[];
  /** Exports that are not to be filed now, but whose real names must be known. */
  others: readonly Export[];
  mappings: readonly Mapping[];
  /** Asks the GM who these are. */
  ask: (strangers: Stranger[]) => Promise<Mapping[]>;
}

async function step(desk: Desk, work: (filing: Filing) => void | Promise<void>): Promise<void> {
  const filing = startFiling(await desk.campaign());
  await desk.pace();
  await work(filing);
  await desk.pace();
  await desk.apply(filing.finish());
  for (const warning of filing.warnings) desk.warn(warning);
  if (filing.moves.length > 0) await step(desk, (next) => makeMoves(next, filing.moves));
}

async function mapPlayers(desk: Desk, exports: readonly Export[], mappings: readonly Mapping[]): Promise<void> {
  const names = newCharacters(await desk.campaign(), exports, mappings);
  await step(desk, (filing) => removeStubsOfPcs(filing, names));
  await step(desk, (filing) => names.forEach((name) => fileUnsheeted(filing, name)));
  await step(desk, (filing) => fileMappings(filing, exports, mappings));
}

/** Settles who is who, before any text is filed. Gives those who are still unknown. */
async function filePeople(
  desk: Desk,
  exports: readonly Export[],
  { others, mappings, ask }: Delivery,
): Promise<Stranger[]> {
  const strangers = async (): Promise<Stranger[]> => strangersIn(exports, createRoster(await desk.campaign(), exports));
  const names = exports.flatMap(({ sheets = [] }) => sheets.map(({ name }) => name));
  await step(desk, (filing) => removeStubsOfPcs(filing, names));
  await step(desk, (filing) => fileCharacters(filing, exports));
  await mapPlayers(desk, exports, mappings);
  const unknown = await strangers();
  const answers = unknown.length > 0 ? await ask(unknown) : [];
  if (answers.length > 0) await mapPlayers(desk, exports, answers);

  await step(desk, (filing) => rememberPeople(filing, createRoster(filing.campaign, [...others, ...exports])));
  await step(desk, removeStubsOfPlayers);
  await step(desk, (filing) => scrubProperties(filing, desk.pace));
  await step(desk, (filing) => renamePortraits(filing, desk.storage));
  return strangers();
}

export async function fileExports(desk: Desk, delivery: Delivery): Promise<Stranger[]> {
  const exports = inOrderOfAge(delivery.exports);
  const strangers = await filePeople(desk, exports, delivery);

  const sessions = newestSessions(await desk.campaign(), exports);
  await step(desk, (filing) => {
    const roster = createRoster(filing.campaign, exports);
    const kills = exports.flatMap((file) => killsIn(filing.campaign, roster, file));
    fileCreatures(
      filing,
      exports,
      kills.flatMap(({ creature }) => creature ?? []),
    );
    fileStubs(
      filing,
      exports,
      sessions.map(({ value }) => ({ ...value, text: withoutChapterRules(value.text) })),
    );
  });
  await step(desk, (filing) => fileSessions(filing, exports, sessions, desk.pace));
  await step(desk, (filing) => fileNumberedSessions(filing, exports));
  await step(desk, async (filing) => {
    const roster = createRoster(filing.campaign, exports);
    await fileKills(filing, exports, roster, desk.pace);
    filePacks(filing, exports, roster);
    fileAwards(filing, exports);
    await fileRolls(filing, exports, roster, desk.pace);
  });
  return strangers;
}

/** Whether an ingest with no exports could still change something, as after an edit to the list of players. */
export function hasIngested({ ledger }: Campaign): boolean {
  return ledger.notes.has(PEOPLE_ID) || [...ledger.notes.values()].some((slots) => "@log" in slots);
}
