import { groupBy } from "../../../../basics/collections";
import type { Campaign } from "../../../../campaign/campaign";
import { notesWhere } from "../../../../campaign/claims/reading/caches";
import { keyIn, linkedIn } from "../../../../campaign/claims/reading/fields";
import { isInPerson, mentionsIn, NOT_IN_PERSON, wordsAround } from "../../../../campaign/claims/reading/mentions";
import { hasAnyType, isUnderHeading } from "../../../../campaign/claims/reading/notes";
import { castOf, plansOf, recordsOf, type Appearance } from "../../../../campaign/claims/reading/play";
import { isGone, isRecollection, statusOf, statusPlace } from "../../../../campaign/claims/reading/status";
import type { Entity } from "../../../../campaign/entity";
import { wordsOf } from "../../../../text/fold";
import { evidenceAt } from "../../evidence";
import { note, type RuleDocs } from "../../example";
import { linkersOf } from "../../reading/links";
import { auditedRelationships } from "../../reading/relationships";
import { isListedAsFormer, opensEntry, rostersOf } from "../../reading/roster";
import type { Fault, Rule } from "../../rule";

const OFFICES = ["leads", "rules", "commands", "holds"];
const HELD_OFFICES = ["led_by", "ruled_by", "commanded_by", "current_holder"];
const CAST_HEADING = /\b(npcs|cast|present|pcs|party|spotlight|characters|participants)\b/;

function isCast(campaign: Campaign, plan: Entity, { path, span }: Appearance): boolean {
  if (!span) return !isRecollection(plan);
  const { before, after } = wordsAround(plan, span);
  if (opensEntry(plan, span.start) && isUnderHeading(plan, span.start, CAST_HEADING)) {
    return !isListedAsFormer(plan, span.start) && !NOT_IN_PERSON.test(wordsOf(before + after));
  }
  return (
    !hasAnyType(campaign, campaign.byPath.get(path), "location") && !isRecollection(plan) && isInPerson(plan, span)
  );
}

function inPlans(campaign: Campaign, gone: Set<string>): Appearance[] {
  return plansOf(campaign).flatMap((plan) =>
    castOf(campaign, plan).filter((appearance) => gone.has(appearance.path) && isCast(campaign, plan, appearance)),
  );
}

function inRelationships(campaign: Campaign): Appearance[] {
  return auditedRelationships(campaign).flatMap(({ from, to, type, field, details }) => {
    if (!to || details?.era || /\b(former|was|until|once)\b/i.test(JSON.stringify(details ?? ""))) return [];
    const isHome = (type === "located_at" || type === "headquartered_at") && statusOf(to) === "destroyed";
    const isMember = type === "member_of" && statusOf(to) === "destroyed";
    if (OFFICES.includes(type) && !isGone(statusOf(to))) return { path: from.path, source: from, field };
    const leansOnIt =
      HELD_OFFICES.includes(type) || isMember || (isHome && hasAnyType(campaign, from, "character", "faction"));
    return leansOnIt && !isGone(statusOf(from)) ? { path: to.path, source: from, field } : [];
  });
}

/** As a faction's leader, or in a list of who is active. */
function inLists(campaign: Campaign, gone: Entity[]): Appearance[] {
  const linkers = linkersOf(campaign, gone);
  return gone.flatMap((entity) =>
    (linkers.get(entity.path) ?? []).flatMap((source): Appearance[] => {
      if (isGone(statusOf(source)) || recordsOf(campaign).has(source) || rostersOf(campaign).includes(source))
        return [];
      const { path } = entity;
      const field = keyIn(source, "leader", "leadership", "ruler");
      if (field && linkedIn(campaign, source, field).includes(entity)) return [{ path, source, field }];
      return mentionsIn(campaign, source)
        .filter(
          ({ path: named, start }) => named === path && opensEntry(source, start) && !isListedAsFormer(source, start),
        )
        .filter(({ start }) =>
          isUnderHeading(source, start, /^(active|living|current) (?!threads|quests|status|situation)|^active$/),
        )
        .map((span) => ({ path, source, span }));
    }),
  );
}

const goneOf = notesWhere(
  (campaign, entity) =>
    hasAnyType(campaign, entity, "entity") &&
    isGone(statusOf(entity)) &&
    !hasAnyType(campaign, entity, "thread", "clue"),
);

export const goneButActive: Rule = {
  name: "gone-but-active",
  mode: "canon",
  why: "Players remember who is gone. Take them out, or correct their status.",
  check(campaign) {
    const gone = goneOf(campaign);
    if (gone.length === 0) return [];
    const planned = new Set(inPlans(campaign, new Set(gone.map(({ path }) => path))));
    const shown = groupBy([...planned, ...inRelationships(campaign), ...inLists(campaign, gone)], ({ path }) => path);
    return gone.flatMap((entity): Fault[] => {
      const status = statusOf(entity);
      // A retired NPC can still be met, but a retired PC has left the story.
      const isOnStage = (one: Appearance): boolean => status !== "retired" || !planned.has(one) || entity.type === "pc";
      const places = shown.get(entity.path)?.filter(isOnStage) ?? [];
      if (places.length === 0) return [];
      const isPlanned = places.some((place) => planned.has(place));
      return [
        {
          subject: entity.path,
          cause: `${entity.path} gone`,
          severity: isPlanned && status !== "missing" ? "critical" : "warning",
          title: `${entity.name} is ${status}, but ${isPlanned ? "takes part in what you have planned" : "is still shown as active"}`,
          evidence: [...places.map((place) => evidenceAt(place, entity.note.name)), evidenceAt(statusPlace(entity))],
        },
      ];
    });
  },
};

export const docs = (): RuleDocs => ({
  finds:
    "Someone or something dead, missing, retired or destroyed that is cast in an unplayed scene or plan, still leads, rules or holds something, or is listed as active.",
  examples: [
    {
      when: "a dead man is cast in a scene",
      notes: {
        "NPCs/Osk": note({ status: "dead" }),
        "Scenes/Parley": note({ status: "ready", entities: ["[[Osk]]"] }),
      },
      quiet: {
        "the scene is a flashback": { "Scenes/Parley": note({ scene_type: "flashback", entities: ["[[Osk]]"] }) },
        "it was cut": { "Scenes/Parley": note({ status: "cut", entities: ["[[Osk]]"] }) },
      },
    },
    {
      when: "a plan has him act",
      notes: { "NPCs/Osk": "**Status:** Deceased", "Session 4 plan": "Osk meets the party at the gate." },
      quiet: { "only his body is there": { "Session 4 plan": "The body of Osk blocks the gate." } },
    },
    {
      when: "he still leads a faction",
      notes: { "NPCs/Osk": note({ status: "dead" }), "Factions/Lamplighters": note({ leadership: "[[Osk]]" }) },
      quiet: {
        "the faction is gone too": { "Factions/Lamplighters": note({ leadership: "[[Osk]]", status: "destroyed" }) },
      },
    },
  ],
});
