// Whom and what players meet in a session's record.
import { memo } from "../basics/collections";
import { memoInSteps, type Steps } from "../basics/paced";
import { ofType, type Campaign } from "../campaign/campaign";
import type { Entity } from "../campaign/entity";
import { creatingMatcher } from "../campaign/names/mentions";
import type { Passage } from "../campaign/sessions/record";
import { findLinks } from "../markdown/links";
import { openNames } from "./open-fields";
import { followOpenly } from "./open-links";
import { holdsPart, openBody } from "./open-parts";
import { codeIn, textForPlayers } from "./open-text";
import { publishChoicesIn } from "./publish-choice";

/** Finds the entities that a record links or names, less those that no setting can show. */
export const meetingsIn = memoInSteps(function* (campaign: Campaign): Steps<(record: Passage) => Entity[]> {
  const choiceOf = publishChoicesIn(campaign);
  const eligible = new Set(ofType(campaign, "entity").filter((entity) => !choiceOf(entity).hiddenReason));
  const names: [string, Entity][] = [];
  for (const entity of eligible) {
    yield;
    if (campaign.schema.types.get(entity.type ?? "")?.players !== "named") continue;
    for (const name of openNames(entity)) names.push([name, entity]);
  }
  const match = yield* creatingMatcher(names);

  return memo(({ entity: source, spans }: Passage): Entity[] => {
    const met = new Set<Entity>();
    const text = textForPlayers(campaign, source.note, spans, () => false);
    let unlinked = "";
    let from = 0;
    for (const link of findLinks(text, 0, codeIn(text))) {
      const target = followOpenly(campaign, link.target, source.path);
      const showsNothing =
        target && link.embed && link.subpath && !holdsPart(target, openBody(campaign, target), link.subpath);
      if (target && !showsNothing && eligible.has(target)) met.add(target);
      unlinked += `${text.slice(from, link.start)}\n`;
      from = link.end;
    }
    unlinked += text.slice(from);
    if (unlinked.includes("://")) unlinked = unlinked.replace(/\w+:\/\/\S+/g, "\n");
    // A name that two notes share reveals neither.
    for (const { matches } of match(unlinked)) if (matches.length === 1 && matches[0]) met.add(matches[0]);
    return [...met];
  });
});
