import { sightOf, type Sight } from "../audience/sight";
import { pacedPlayerAccess, type Access, type Level } from "../audience/visibility";
import { flatMapPaced } from "../basics/paced";
import type { Campaign } from "../campaign/campaign";
import type { Entity } from "../campaign/entity";
import type { Input, Outcome } from "../commands/command";
import type { Job } from "../commands/job";
import { META_FOLDER } from "../conventions/schema/meta-note";
import { revealFor } from "../site/commands/site";
import { count } from "../text/phrasing";
import { isInside } from "../vault/paths";

export interface ListedNote extends Pick<Sight, "reason" | "isSeen" | "isLocked" | "card"> {
  path: string;
  name: string;
  type: string | null;
  visibility: Level;
  /** The session that first names it, if that is why players see it. */
  metIn?: { name: string; path: string };
  /** Whether it is a template, a report or one of the plugin's own notes. */
  isHousekeeping: boolean;
}

function listed(campaign: Campaign, access: Access, entity: Entity): ListedNote {
  const { path, name, type } = entity;
  const { level, reason, isSeen, isLocked, card } = sightOf(campaign, entity, access);
  const { metIn } = access.of(entity);
  return {
    ...{ path, name, type, visibility: level, reason, isSeen, isLocked, card },
    metIn: metIn && { name: metIn.name, path: metIn.note.path },
    isHousekeeping:
      type === "template" || [META_FOLDER, campaign.config.reports_folder].some((own) => isInside(path, own)),
  };
}

export async function list(job: Job, input: Input): Promise<Outcome> {
  const campaign = await job.campaign();
  const access = await pacedPlayerAccess(campaign, revealFor(campaign, input), job.pace);
  const notes = await flatMapPaced(campaign.entities, job.pace, (entity) => listed(campaign, access, entity));
  for (const { path, problem } of campaign.vault.notes.values())
    if (problem) job.warn(`${path}, line ${problem.line}: ${problem.message}`);
  const shown = notes.filter(({ visibility }) => visibility !== "hidden").length;
  return {
    summary: [`${count(notes.length, "note")}, of which players see ${shown}.`],
    text: notes
      .map(({ path, type, visibility }) => `${visibility.padEnd(7)}${(type ?? "-").padEnd(14)} ${path}`)
      .join("\n"),
    data: { notes },
    tab: "players",
  };
}
