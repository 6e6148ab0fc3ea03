import { UserError } from "../basics/errors";
import { named, type Campaign } from "../campaign/campaign";
import type { Entity } from "../campaign/entity";
import { currentPcs, pcMeant } from "../campaign/people/party";
import { listed } from "../text/phrasing";

/** The note that the user named, by path, file name, name or alias. */
export function findNote(campaign: Campaign, given: string): Entity {
  const entity = campaign.byPath.get(campaign.vault.resolve(given, "") ?? "") ?? named(campaign, given)[0];
  if (!entity) throw new UserError(`There is no note "${given}" in this vault. Give its name or its path.`);
  return entity;
}

/** The player character that the user named. */
export function findPc(campaign: Campaign, given: string): Entity {
  const pc = pcMeant(campaign, given);
  if (pc) return pc;
  const names = currentPcs(campaign).map(({ name }) => name);
  const remedy = names.length > 0 ? `Choose from ${listed(names)}.` : "This vault has none yet.";
  throw new UserError(`"${given}" is not one player character. ${remedy}`);
}
