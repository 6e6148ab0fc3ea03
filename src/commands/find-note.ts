import { UserError } from "../basics/errors";
import { named, type Campaign } from "../campaign/campaign";
import type { Entity } from "../campaign/entity";

/** The note that the user named, by path, file name, name or alias. */
export function findNote(campaign: Campaign, given: string): Entity {
  const entity = campaign.byPath.get(campaign.vault.resolve(given, "") ?? "") ?? named(campaign, given)[0];
  if (!entity) throw new UserError(`There is no note "${given}" in this vault. Give its name or its path.`);
  return entity;
}
