import { named, ofType, type Campaign } from "../campaign/campaign";
import { IGNORED } from "../campaign/players";
import { playedSessions, type Session } from "../campaign/sessions";
import { writeDice } from "../campaign/stats/dice-cell";
import { folderFor } from "../schema/schema";
import { groupBy } from "../vault/collections";
import { escapeMarkdown, findTables, toTable } from "../vault/markdown";
import { folderOf, joinPath } from "../vault/paths";
import { readRegion } from "../vault/regions";
import { compareText, count } from "../vault/text";
import type { Filing } from "./filing";
import { characterBehind } from "./roster";
import { sessionName } from "./sessions";
import type { LoggedRoll, Table } from "./table";

const HOUR = 3_600_000;
const SITTING_GAP = 6 * HOUR;
const HEADER = ["Time", "Who", "Roll", "Dice", "Total"];

/** Timestamps are UTC, so an evening's game may fall on the next date, or on two. */
function sessionOfSitting(sessions: readonly Session[], start: string): Session | undefined {
  const distance = ({ date }: Session): number => Math.abs(Date.parse(start) - Date.parse(`${date}T18:00Z`));
  return sessions.filter((session) => distance(session) <= 36 * HOUR).sort((a, b) => distance(a) - distance(b))[0];
}

/** Rows by the session that they belong to. */
function groupBySession(campaign: Campaign, rows: string[][]): Map<Session | undefined, string[][]> {
  let last = -Infinity;
  let session: Session | undefined;
  return groupBy(
    rows.sort((a, b) => compareText(a.join(), b.join())),
    ([time = ""]) => {
      if (Date.parse(time) - last > SITTING_GAP) session = sessionOfSitting(playedSessions(campaign), time);
      last = Date.parse(time);
      return session;
    },
  );
}

export function fileRolls(campaign: Campaign, filing: Filing, table: Table): void {
  const rows = new Map<string, string[]>();
  const add = (row: string[]): unknown => rows.set(`${row[0]}|${row[1]}`, row);
  for (const [roller, rolls] of groupBy<string, LoggedRoll>(table.rolls, (roll) => roll.roller)) {
    const character = characterBehind(campaign, roller);
    if (!character) {
      const remedy = `Map them with --player "${roller}=Character", or in _meta/players.md.`;
      filing.warnings.push(`${count(rolls.length, "roll")} by "${roller}" wait until you say who that is. ${remedy}`);
    } else if (character !== IGNORED) {
      const who = named(campaign, character)[0]?.note.name ?? character;
      for (const { time, notation = "", dice, total } of rolls)
        add([time, who, escapeMarkdown(notation), writeDice(dice), String(total ?? "")]);
    }
  }
  if (rows.size === 0) return;

  // What is filed stays filed, though its export be gone.
  const notes = ofType(campaign, "rolls").filter(({ id }) => id?.startsWith("rolls-"));
  for (const { note } of notes) findTables(readRegion(note.text, "rolls") ?? "")[0]?.rows.forEach(add);

  const groups = groupBySession(campaign, [...rows.values()]);
  if (notes.some(({ id }) => id === "rolls-between")) groups.set(undefined, groups.get(undefined) ?? []);
  for (const [session, sessionRows] of groups) {
    filing.file({
      id: `rolls-${session ? (session.entity.id ?? session.number) : "between"}`,
      type: "rolls",
      folder: session ? folderOf(session.entity.path) : joinPath(folderFor(campaign.schema, "rolls")),
      name: session ? `${sessionName(session.number)} Rolls` : "Rolls between sessions",
      properties: { session: session && filing.link(session.entity.path) },
      region: { name: "rolls", content: toTable(HEADER, sessionRows) },
    });
  }
}
