import { addTo, groupBy, unique } from "../../../../basics/collections";
import { hasType, type Campaign } from "../../../../campaign/campaign";
import { notesNamed } from "../../../../campaign/claims/reading/fields";
import { notesOfType } from "../../../../campaign/claims/reading/notes";
import { isCut } from "../../../../campaign/claims/reading/play";
import { isClosed } from "../../../../campaign/claims/reading/status";
import type { Entity } from "../../../../campaign/entity";
import { hasPlayedStatus } from "../../../../campaign/sessions/sessions";
import { listed } from "../../../../text/phrasing";
import { clue, note, type RuleDocs } from "../../example";
import { cluesOf, leadsOf } from "../../reading/clues";
import { dominators } from "../../reading/dominators";
import type { Fault, Rule } from "../../rule";

const START = "start";
type Node = Entity | typeof START;

/** What players can get to from each scene, clue and conclusion. What nothing leads to is open from the start. */
function pathsOf(campaign: Campaign): Map<Node, Entity[]> {
  const next = new Map<Node, Entity[]>();
  for (const from of notesOfType(campaign, "scene", "conclusion")) next.set(from, leadsOf(campaign, from));
  for (const { entity, leadsTo, scenes, foundAt, lost, discovered } of cluesOf(campaign)) {
    if (lost) continue;
    next.set(entity, notesNamed(campaign, entity, leadsTo));
    const holders = scenes.length > 0 ? scenes : notesNamed(campaign, entity, foundAt);
    for (const holder of discovered ? [START as Node] : holders) addTo(next, holder, entity);
  }
  for (const [from, to] of next) {
    if (from !== START && isCut(from)) next.delete(from);
    else
      next.set(
        from,
        to.filter((entity) => !isCut(entity)),
      );
  }
  const reached = new Set<Node>([...next.values()].flat());
  for (const node of [...next.keys()])
    if (node !== START && (!reached.has(node) || hasPlayedStatus(node))) addTo(next, START, node);
  return next;
}

export const bottleneck: Rule = {
  name: "bottleneck",
  mode: "clues",
  why: "If players skip or botch that scene, the story stops. Give them a way around it.",
  check(campaign) {
    const scenes = notesOfType(campaign, "scene");
    if (scenes.length === 0) return [];
    const next = pathsOf(campaign);
    const nearest = dominators<Node>(START, next);
    const openings = new Set(next.get(START));
    const waysIn = groupBy([...next.values()].flatMap(unique), (entity) => entity);
    const isScene = (entity: Entity): boolean => hasType(campaign, entity, "scene");

    const blocked = new Map<Entity, Entity[]>();
    const endings = scenes.filter((scene) => next.get(scene)?.length === 0);
    for (const goal of [...notesOfType(campaign, "conclusion").filter((entity) => !isClosed(entity)), ...endings]) {
      for (let gate = nearest.get(goal); gate && gate !== START; gate = nearest.get(gate)) {
        // An ending may be a side branch, so its gate counts only where several paths funnel into it.
        if (
          !isScene(gate) ||
          openings.has(gate) ||
          (isScene(goal) && (waysIn.get(gate)?.length ?? 0) < 2 && endings.length > 1)
        )
          continue;
        addTo(blocked, gate, goal);
        break;
      }
    }
    return [...blocked].map(([gate, goals]): Fault => {
      const isMereChain = goals.every(isScene) && (waysIn.get(gate)?.length ?? 0) < 2;
      return {
        subject: gate.path,
        severity: isMereChain ? "info" : "warning",
        title: `Every path to ${listed(goals.map(({ name }) => name))} runs through the scene ${gate.name}`,
        evidence: [gate, ...goals].map(({ path }) => ({ path })),
      };
    });
  },
};

export const docs = (): RuleDocs => ({
  finds:
    "An unplayed scene, other than an opening one, through which every path to a conclusion or an ending runs, by `leads_to` and `found_at`.",
  examples: [
    {
      when: "two paths meet in one scene",
      notes: {
        "Scenes/Quay": note({ leads_to: ["[[Office]]"] }),
        "Scenes/Tavern": note({ leads_to: ["[[Office]]"] }),
        "Scenes/Office": "",
        "Clues/Ink": clue("Maud did it", "Office"),
        "Conclusions/Maud did it": "",
      },
      quiet: {
        "a clue lies outside it": { "Clues/Boots": clue("Maud did it", "Quay") },
        "it has been played": { "Scenes/Office": note({ status: "played" }) },
      },
    },
  ],
});
