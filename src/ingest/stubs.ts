import { ofType, type Campaign } from "../campaign/campaign";
import { spotNames } from "../campaign/name-spotting";
import { folderFor } from "../schema/schema";
import { hash, wordsOf } from "../vault/text";
import type { Filing } from "./filing";
import type { Table } from "./table";

/** Gives a note to each person, place, faction and item that the log names. */
export function fileStubs(campaign: Campaign, filing: Filing, table: Table): void {
  const known = [
    ...ofType(campaign, "entity").flatMap(({ name, aliases }) => [name, ...aliases]),
    ...table.kills.flatMap(({ creature, method }) => [creature, method ?? ""]),
    ...table.sessions.map(({ inGameDate }) => inGameDate?.replace(/\d+/g, "").trim() ?? ""),
  ];
  const texts = table.sessions.map(({ text }) => text);
  for (const { name, kind, aliases, firstText } of spotNames(texts, known)) {
    filing.file({
      id: `named-${hash(wordsOf(name))}`,
      type: kind,
      folder: folderFor(campaign.schema, kind),
      name,
      initial: { aliases, canon_status: "STUB", source: "play", createdSession: table.sessions[firstText]?.number },
      body: "## Needs\n\n- A description. So far only the session log names it.",
    });
  }
}
