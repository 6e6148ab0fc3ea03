import { openNames } from "../../audience/open-fields";
import { memo } from "../../basics/collections";
import { currentOfType, type Campaign } from "../../campaign/campaign";
import type { Entity } from "../../campaign/entity";
import { linkerOf, type Linker } from "../../campaign/names/linker";
import { createMatcher, type Mention } from "../../campaign/names/mentions";
import { realNamesIn, replaceRealNames } from "../../campaign/people/real-names";
import { fileOf, headingAnchor } from "../../campaign/sessions/references";
import { wikiLink } from "../../markdown/links";
import { escapeMarkdown } from "../../markdown/writing";
import { withoutTitles } from "../../text/english";

type Finder = (text: string) => Mention<Entity>[];

function finderOf(campaign: Campaign, namesOf: (entity: Entity) => string[]): Finder {
  const current = currentOfType(campaign, "entity");
  const callingName = ({ type, name }: Entity): string[] => {
    const [first = ""] = name.split(" ");
    return type === "pc" && withoutTitles(name) === name ? [first] : [];
  };
  return createMatcher(
    current.flatMap((entity) => [...namesOf(entity), ...callingName(entity)].map((name) => [name, entity] as const)),
  );
}

/** Finds the story's people, places and things by any name or alias. */
export const storyNamesIn = memo((campaign: Campaign) => finderOf(campaign, ({ name, aliases }) => [name, ...aliases]));

/** An alias may be a disguise, and a link from it would give that away once the note is released. */
const openNamesIn = memo((campaign: Campaign) => finderOf(campaign, openNames));

/** A link, or only its label where the path holds a real name. */
export function linkTo(
  campaign: Campaign,
  entity: Pick<Entity, "path" | "name" | "part">,
  label = entity.name,
): string {
  const target = campaign.vault.targetFor(fileOf(campaign, entity.path)) + headingAnchor(entity);
  const isSafe = replaceRealNames(target, realNamesIn(campaign)) === target;
  return isSafe ? wikiLink(target, label) : escapeMarkdown(label);
}

export function createLinker(campaign: Campaign): Linker {
  const link = linkerOf(openNamesIn(campaign), (entity, label) => linkTo(campaign, entity, label));
  // A line of dashes or tildes would turn the one above into a heading, or open a block of code.
  return (text) => link(text).replace(/^(\s*)([-=>])/gm, "$1\\$2");
}
