// Where a link that players read may lead, and what they see of it.
import { memo } from "../basics/collections";
import { named, type Campaign } from "../campaign/campaign";
import type { Entity } from "../campaign/entity";
import { asLink, displayOf, type LinkParts } from "../markdown/links";
import { wordsOf } from "../text/fold";
import { isImagePath, isInside, isNotePath, stemOf } from "../vault/paths";
import { fieldOf, itemsOf, textOf } from "../vault/values";
import { allowedFields, gmAliases, openNames } from "./open-fields";

const destinations = memo<Campaign, Map<string, Entity>>(() => new Map());

/** Like `follow`, but never by way of a disguise: `[[The Eel]]` does not lead to Maud. */
export function followOpenly(campaign: Campaign, target: string, from: string): Entity | undefined {
  const known = destinations(campaign);
  const before = known.get(target);
  if (before) return before;
  const path = campaign.vault.resolve(target, from);
  const found = path ? campaign.byPath.get(path) : openlyNamed(campaign, isNotePath(target) ? stemOf(target) : target);
  if (found && campaign.vault.meansOne(target)) known.set(target, found);
  return found;
}

/** The notes that a kill names as its victim, never by way of a disguise. */
export function victimsOf(campaign: Campaign, { note, path }: Entity): Entity[] {
  return itemsOf(fieldOf(note.data, "creature", "victim")).flatMap((item) => {
    const { target = textOf(item), label = "" } = asLink(item) ?? {};
    const victim = target && followOpenly(campaign, target, path);
    // A kill that was filed under an alias is written as `[[Maud|The Eel]]`.
    const isDisguised = victim && named(campaign, label).includes(victim) && !isOpenName(campaign, victim, label);
    return victim && !isDisguised ? victim : [];
  });
}

/** Of a note's names and aliases, whether players may know that this one is its. */
function isOpenName(campaign: Campaign, entity: Entity, name: string): boolean {
  const isAmong = (names: string[]): boolean => names.map(wordsOf).includes(wordsOf(name));
  const showsAliases = allowedFields(campaign, entity, "card").includes("aliases");
  return (showsAliases && !isAmong(gmAliases(entity))) || isAmong([entity.note.name, ...openNames(entity)]);
}

function openlyNamed(campaign: Campaign, name: string): Entity | undefined {
  const matches = named(campaign, name).filter((entity) => isOpenName(campaign, entity, name));
  return matches.length === 1 ? matches[0] : undefined;
}

/** The file that a link means, unless it lies in a private folder. */
export function publicFile({ vault, config }: Campaign, target: string, from: string): string | undefined {
  const path = vault.resolve(target, from);
  if (!path || /[[\]#|]/.test(path) || vault.exportIgnored.has(path)) return undefined;
  const aside = [config.inbox_folder, config.archive_folder, ...config.hidden_folders];
  return aside.some((folder) => isInside(path, folder)) ? undefined : path;
}

export function publicImage(campaign: Campaign, target: string, from: string): string | undefined {
  const path = publicFile(campaign, target, from);
  return path && isImagePath(path) ? path : undefined;
}

/** What a reader sees of a link. A file name such as `mires-end` gives way to the name of its page. */
export function labelOf(link: LinkParts, page: Entity | undefined): string {
  const shown = displayOf(link);
  // The link itself says whose player is meant, even if that person also runs the game now and then.
  if (page?.player && wordsOf(shown) === wordsOf(page.player)) return page.name;
  return page && link.target && !link.label && /^\S+[-_]\S+$/.test(shown) ? page.name : shown;
}
