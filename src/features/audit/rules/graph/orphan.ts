import type { Campaign } from "../../../../campaign/campaign";
import { isPlanned, sightingsOf } from "../../../../campaign/claims/cast";
import { mentionsIn } from "../../../../campaign/claims/reading/mentions";
import { auditedNotes, hasAnyType, notesOfType, runningText } from "../../../../campaign/claims/reading/notes";
import type { Entity } from "../../../../campaign/entity";
import { note, played, type RuleDocs } from "../../example";
import { linkedFiles, linkedPaths, troubledLinks } from "../../reading/links";
import { likelyMeant } from "../../reading/name-words";
import { auditedRelationships } from "../../reading/relationships";
import { rostersOf } from "../../reading/roster";
import type { Fault, Rule } from "../../rule";

/** With more of its places unlinked than this share, a vault keeps a gazetteer, and an unlinked place is no slip. */
const FEW_PLACES = 0.1;
/** A note with less text than this is a stub, and nothing prepared is lost with it. */
const PREPARED_LENGTH = 80;

/** The paths of the prepared places that no other note so much as names, where nearly all the others are linked. */
function cutOffPlaces(campaign: Campaign, orphans: readonly Entity[]): Set<string> {
  const places = orphans.filter((entity) => hasAnyType(campaign, entity, "location"));
  const all = notesOfType(campaign, "location").length;
  if (all < 4 || places.length > Math.max(1, all * FEW_PLACES)) return new Set();
  const prepared = places.filter((place) => runningText(place).replace(/\s+/g, " ").length >= PREPARED_LENGTH);
  if (prepared.length === 0) return new Set();
  const named = new Set(
    auditedNotes(campaign).flatMap((source) =>
      mentionsIn(campaign, source).flatMap(({ path }) => (path === source.path ? [] : path)),
    ),
  );
  return new Set(prepared.map(({ path }) => path).filter((path) => !named.has(path)));
}

export const orphan: Rule = {
  name: "orphan",
  mode: "graph",
  why: "Nothing will lead you to it during play. Link to it, or archive it.",
  check(campaign) {
    const notes = auditedNotes(campaign);
    const linked = linkedFiles(campaign);
    // In a vault with hardly any links, an unlinked note is normal.
    if (linked.size * 10 < notes.length) return [];
    const unlinked = new Map(notes.filter(({ path }) => !linked.has(path)).map((entity) => [entity.path, entity]));
    for (const { from, to } of unlinked.size > 0 ? auditedRelationships(campaign) : []) {
      if (to) for (const { path } of [from, to]) unlinked.delete(path);
    }

    // A note that a broken link probably means is reported as that link, and not as an orphan.
    for (const [{ target }] of troubledLinks(campaign, "broken"))
      unlinked.delete(likelyMeant(campaign, target)[0]?.path ?? "");

    const isOrphan = (entity: Entity): boolean => {
      if (entity.note.problem || hasAnyType(campaign, entity, "pc")) return false;
      // A bestiary is looked up, and not linked.
      if (hasAnyType(campaign, entity, "creature") && !hasAnyType(campaign, entity, "character")) return false;
      const linksOut = linkedPaths(campaign, entity).length > 0;
      if (entity.type === null)
        return !linksOut && !entity.path.startsWith("_") && !rostersOf(campaign).includes(entity);
      // Events, threads and the like are reached through the backlinks of what they are about.
      const isSubject = hasAnyType(campaign, entity, "character", "creature", "location", "faction", "item");
      const isTied =
        linksOut && (!isSubject || entity.note.propertyLinks.some(({ target }) => !/\.\w{3,4}$/.test(target)));
      return (
        hasAnyType(campaign, entity, "entity") &&
        !isTied &&
        sightingsOf(campaign, entity).length === 0 &&
        !isPlanned(campaign, entity)
      );
    };
    const orphans = [...unlinked.values()].filter(isOrphan);
    const cutOff = cutOffPlaces(campaign, orphans);
    return orphans.map(({ path, name }): Fault => ({
      subject: path,
      cause: `${path} alone`,
      severity: cutOff.has(path) ? "warning" : "info",
      title: `${name} is an orphan: nothing links to it`,
      evidence: [{ path }],
    }));
  },
};

export const docs = (): RuleDocs => ({
  finds:
    "A note that nothing links to, no session names and no relationship ties in. Reports and `_meta/index.md` do not count. It is a warning for a prepared place that no other note names, in a vault that links nearly all of its places.",
  examples: [
    {
      when: "only a report links to it",
      notes: {
        "NPCs/Maud": "",
        "Places/Saltmere": "",
        "Session 1": played("[[Saltmere]]"),
        "_QA/QA_full_2026-01-01": "[[Maud]]",
      },
      quiet: {
        "a session names her": { "Session 2": played("We met Maud.") },
        "she has a relationship": { "NPCs/Maud": note({ located_at: "[[Saltmere]]" }) },
      },
    },
  ],
});
