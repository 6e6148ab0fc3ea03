import { campaignsIn } from "../campaign/several";
import { readRecords } from "../campaign/stats/records";
import { computeStats } from "../campaign/stats/stats";
import type { Outcome } from "../commands/command";
import type { Job } from "../commands/job";
import { count } from "../text/phrasing";
import { syncWarnings } from "../vault/vault";

export async function stats(job: Job): Promise<Outcome> {
  const [current, ...others] = campaignsIn(await job.campaign());
  for (const warning of syncWarnings(current.vault)) job.warn(warning);
  const data = computeStats(readRecords(current));
  const elsewhere = others.map((campaign) => ({ name: campaign.scope, ...computeStats(readRecords(campaign)) }));
  const rows = [
    ["", "Kills", "Kill XP", "Rolls", "Mean d20", "Crits", "Fumbles", "Blow", "Luck"],
    ...data.characters.map(({ name, kills, killXp, rolls, d20, heaviestBlow, luck }) =>
      [name, kills, killXp, rolls, d20.mean, d20.crits, d20.fumbles, heaviestBlow, luck.verdict].map((cell) =>
        String(cell ?? "-"),
      ),
    ),
  ];
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  const line = (row: string[]): string =>
    row.map((cell, i) => (i === 0 ? cell.padEnd(width(i)) : cell.padStart(width(i)))).join("  ");
  return {
    summary: [{ name: current.scope, ...data }, ...elsewhere].map(
      ({ name, sessions }) => `${name ? `${name}: ` : ""}${count(sessions, "session")} played.`,
    ),
    text: rows.length > 1 ? rows.map(line).join("\n") : undefined,
    data: others.length > 0 ? { ...data, campaign: current.scope, otherCampaigns: elsewhere } : data,
  };
}
