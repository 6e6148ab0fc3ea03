import type { Entity } from "../../../../campaign/entity";
import { related, type RuleDocs } from "../../example";
import { edgesOf } from "../../reading/relationships";
import type { Fault, Rule } from "../../rule";

const LEAST = 12;
const TIMES_THE_MEDIAN = 4;
/** A town with many residents, or a guild with many members, is as it should be. */
const GATHERING = [
  "located_at",
  "part_of",
  "member_of",
  "headquartered_at",
  "found_at",
  "leads_to",
  "participated_in",
  "current_holder",
];

export const overloadedHub: Rule = {
  name: "overloaded-hub",
  mode: "graph",
  why: "The few that matter are lost among the rest. Keep those, and let a place or faction imply the others.",
  check(campaign) {
    const degrees = new Map<Entity, number>();
    for (const { type, subject, object } of edgesOf(campaign)) {
      for (const end of GATHERING.includes(type) ? [subject] : [subject, object])
        degrees.set(end, (degrees.get(end) ?? 0) + 1);
    }
    const median = [...degrees.values()].sort((a, b) => a - b)[degrees.size >> 1] ?? 0;
    return [...degrees]
      .filter(([, degree]) => degree >= Math.max(LEAST, median * TIMES_THE_MEDIAN))
      .map(([{ path, name }, degree]): Fault => ({
        subject: path,
        severity: "info",
        title: `${name} is an overloaded hub`,
        detail: `It has ${degree} relationships, where the median is ${median}.`,
        evidence: [{ path }],
      }));
  },
};

export const docs = (): RuleDocs => {
  const names = [..."ABCDEFGHIJKL"];
  return {
    finds:
      "A note with twelve or more relationships, and four times the median. Residents, members and parts do not count.",
    examples: [
      {
        when: "one person knows everyone",
        notes: {
          Maud: related(...names.map((name): [string, string] => ["knows", name])),
          ...Object.fromEntries(names.map((name) => [name, ""])),
        },
        quiet: { "she knows a few": { Maud: related(["knows", "A"], ["knows", "B"]) } },
      },
    ],
  };
};
