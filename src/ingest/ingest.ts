import type { Campaign } from "../campaign/campaign";
import type { Player } from "../campaign/players";
import { replaceRealNames } from "../campaign/real-names";
import type { ChangeSet } from "../vault/changes";
import { fileCharacters } from "./characters";
import { startFiling, type Filing } from "./filing";
import { fileCreatures, fileKills } from "./kills";
import { fileRolls } from "./rolls";
import { exportedRealNames, filePlayers } from "./roster";
import { fileSessions } from "./sessions";
import { fileStubs } from "./stubs";
import type { Table } from "./table";

export type Stage = (campaign: Campaign) => { changeSet: ChangeSet; warnings: string[] };

function withoutRealNames(campaign: Campaign, table: Table): Table {
  const find = exportedRealNames(campaign, table);
  const clean = (text: string): string => replaceRealNames(text, find);
  return {
    ...table,
    sessions: table.sessions.map((session) => ({ ...session, text: clean(session.text) })),
    kills: table.kills.map((kill) => ({
      ...kill,
      creature: clean(kill.creature),
      method: kill.method && clean(kill.method),
    })),
  };
}

/** Each stage links to notes that the ones before it filed, so it must be given the campaign with those applied. */
export function ingestStages(table: Table, chosen: readonly Player[]): Stage[] {
  const stage =
    (...steps: ((campaign: Campaign, filing: Filing, table: Table) => void)[]): Stage =>
    (campaign) => {
      const filing = startFiling(campaign);
      for (const step of steps) step(campaign, filing, withoutRealNames(campaign, table));
      return { changeSet: filing.finish("File the table's exports"), warnings: filing.warnings };
    };
  return [
    stage(fileCharacters),
    stage((campaign, filing) => filePlayers(campaign, filing, table, chosen)),
    stage(fileCreatures, fileStubs),
    stage(fileSessions),
    stage(fileKills, fileRolls),
  ];
}
