import type { Campaign } from "../../../../campaign/campaign";
import { keyIn, linkedIn } from "../../../../campaign/claims/reading/fields";
import { auditedNotes, notesAt, notesOfType } from "../../../../campaign/claims/reading/notes";
import { currentAsOf, sessionsSince } from "../../../../campaign/claims/reading/play";
import { isGone, statusOf } from "../../../../campaign/claims/reading/status";
import type { Entity } from "../../../../campaign/entity";
import { untilNamesChange } from "../../../../campaign/name-cache";
import { sessionNumberInWords } from "../../../../campaign/sessions/references";
import { sessionNumberIn } from "../../../../conventions/session-number";
import { wordsOf } from "../../../../text/fold";
import { evidenceAt } from "../../evidence";
import { note, quietSessions, type RuleDocs } from "../../example";
import type { Fault, Rule } from "../../rule";

const storyPaths = untilNamesChange((campaign) =>
  auditedNotes(campaign)
    .filter(({ type, path }) => type === "character-story" || /[ _]Story\.md$/.test(path))
    .map(({ path }) => path),
);

function isStoryOf(campaign: Campaign, story: Entity, pc: Entity): boolean {
  return (
    wordsOf(story.note.name) === `${wordsOf(pc.note.name)} story` || linkedIn(campaign, story, "character").includes(pc)
  );
}

function toldUpTo(campaign: Campaign, story: Entity): number | undefined {
  const told = story.note.blocks.sections.flatMap(({ title }) => sessionNumberIn(title) ?? []);
  return currentAsOf(campaign, story) ?? told.at(-1);
}

export const pcStory: Rule = {
  name: "pc-story",
  mode: "graph",
  why: "That player's arc is the one that you will lose track of.",
  check(campaign) {
    const stories = notesAt(campaign, storyPaths(campaign));
    const pcs = notesOfType(campaign, "pc").filter((pc) => !stories.includes(pc));
    const storyOf = (pc: Entity): Entity | undefined => stories.find((story) => isStoryOf(campaign, story, pc));
    if (!pcs.some(storyOf)) return [];
    return pcs.flatMap((pc): Fault[] => {
      const story = storyOf(pc);
      if (isGone(statusOf(pc))) return [];
      if (!story)
        return [
          {
            subject: pc.path,
            severity: "info",
            title: `${pc.name} is missing a story note`,
            evidence: [{ path: pc.path }],
          },
        ];
      const last = toldUpTo(campaign, story);
      if (last === undefined || sessionsSince(campaign, last) < 2) return [];
      const evidence = [evidenceAt({ source: story, field: keyIn(story, "asOfSession") }), { path: pc.path }];
      return [
        {
          subject: story.path,
          severity: "info",
          title: `The story note of ${pc.name} lags behind, at ${sessionNumberInWords(campaign, last)}`,
          evidence,
        },
      ];
    });
  },
};

export const docs = (): RuleDocs => ({
  finds:
    "An active PC with no `<Name>_Story` note where others have one, or whose story is two or more sessions behind.",
  examples: [
    {
      when: "one PC has none",
      notes: { "PCs/Pell": "", "PCs/Pell_Story": "", "PCs/Ysolde": "" },
      quiet: { "each has one": { "PCs/Ysolde_Story": "" } },
    },
    {
      when: "a story lags",
      notes: {
        "PCs/Pell": "",
        "PCs/Pell_Story": note({ type: "character-story", asOfSession: 1 }),
        ...quietSessions(1, 3),
      },
      quiet: { "it is one behind": { "PCs/Pell_Story": note({ type: "character-story", asOfSession: 2 }) } },
    },
  ],
});
