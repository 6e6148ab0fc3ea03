// Runs an ingest in steps. Each step links to notes that earlier ones filed, so each is applied before the next begins.
import type { Pace } from "../../basics/pace";
import type { Campaign } from "../../campaign/campaign";
import type { Mapping } from "../../campaign/people/mappings";
import { PEOPLE_ID } from "../../campaign/people/remembered-people";
import type { ChangeSet } from "../../vault/changes";
import type { Storage } from "../../vault/storage";
import { fileAwards } from "./awards";
import { withoutChapterRules } from "./chapters";
import { fileCharacters, filePcWithoutSheet } from "./characters";
import { fileCreatures } from "./creatures";
import type { Export } from "./export";
import { fileKills, killsIn } from "./kills";
import { startFiling, type Filing } from "./merging/filing";
import { makeMoves } from "./merging/moves";
import { filePacks } from "./packs";
import { fileMappings, newCharacters, unknownPeopleIn, type UnknownPerson } from "./people/mappings";
import { rememberPeople } from "./people/remember";
import { createRoster } from "./people/roster";
import { removeStubsOfPcs, removeStubsOfPlayers, scrubProperties } from "./people/scrubbing";
import { renamePortraits } from "./portraits";
import { inOrderOfAge } from "./reading/read";
import { fileRolls } from "./rolls/rolls";
import { withoutSecrets } from "./secrets";
import { fileNumberedSessions, fileSessions, newestSessions } from "./sessions";
import { fileStubs } from "./stubs";

/** What an ingest needs from whoever runs it. */
export interface IngestHost {
  campaign(): Promise<Campaign>;
  apply(changeSet: ChangeSet): Promise<void>;
  warn(message: string): void;
  pace: Pace;
  storage: Storage;
}

export interface IngestInput {
  exports: readonly Export[];
  /** Exports that are not to be filed now, but whose real names must be known. */
  others: readonly Export[];
  mappings: readonly Mapping[];
  /** Asks the GM who these are. */
  ask: (strangers: UnknownPerson[]) => Promise<Mapping[]>;
}

async function step(host: IngestHost, work: (filing: Filing) => void | Promise<void>): Promise<void> {
  const filing = startFiling(await host.campaign());
  await host.pace();
  await work(filing);
  await host.pace();
  await host.apply(filing.finish());
  for (const warning of filing.warnings) host.warn(warning);
  if (filing.moves.length > 0) await step(host, (next) => makeMoves(next, filing.moves));
}

async function mapPlayers(host: IngestHost, exports: readonly Export[], mappings: readonly Mapping[]): Promise<void> {
  const names = newCharacters(await host.campaign(), exports, mappings);
  await step(host, (filing) => removeStubsOfPcs(filing, names));
  await step(host, (filing) => names.forEach((name) => filePcWithoutSheet(filing, name)));
  await step(host, (filing) => fileMappings(filing, exports, mappings));
}

/** Settles who is who, before any text is filed. Gives those who are still unknown. */
async function filePeople(
  host: IngestHost,
  exports: readonly Export[],
  { others, mappings, ask }: IngestInput,
): Promise<UnknownPerson[]> {
  const strangers = async (): Promise<UnknownPerson[]> =>
    unknownPeopleIn(exports, createRoster(await host.campaign(), exports));
  const names = exports.flatMap(({ sheets = [] }) => sheets.map(({ name }) => name));
  await step(host, (filing) => removeStubsOfPcs(filing, names));
  await step(host, (filing) => fileCharacters(filing, exports));
  await mapPlayers(host, exports, mappings);
  const unknown = await strangers();
  const answers = unknown.length > 0 ? await ask(unknown) : [];
  if (answers.length > 0) await mapPlayers(host, exports, answers);

  await step(host, (filing) => rememberPeople(filing, createRoster(filing.campaign, [...others, ...exports])));
  await step(host, removeStubsOfPlayers);
  await step(host, (filing) => scrubProperties(filing, host.pace));
  await step(host, (filing) => renamePortraits(filing, host.storage));
  return strangers();
}

export async function fileExports(host: IngestHost, delivery: IngestInput): Promise<UnknownPerson[]> {
  const exports = inOrderOfAge(delivery.exports);
  const strangers = await filePeople(host, exports, delivery);

  const sessions = newestSessions(await host.campaign(), exports);
  await step(host, (filing) => {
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
      sessions.map(({ value }) => ({
        ...value,
        text: withoutSecrets(filing.campaign, withoutChapterRules(value.text)),
      })),
    );
  });
  await step(host, (filing) => fileSessions(filing, exports, sessions, host.pace));
  await step(host, (filing) => fileNumberedSessions(filing, exports));
  await step(host, async (filing) => {
    const roster = createRoster(filing.campaign, exports);
    await fileKills(filing, exports, roster, host.pace);
    filePacks(filing, exports, roster);
    fileAwards(filing, exports);
    await fileRolls(filing, exports, roster, host.pace);
  });
  return strangers;
}

/** Whether an ingest with no exports could still change something, as after an edit to the list of players. */
export function hasIngested({ ledger }: Campaign): boolean {
  return ledger.notes.has(PEOPLE_ID) || [...ledger.notes.values()].some((slots) => "@log" in slots);
}
