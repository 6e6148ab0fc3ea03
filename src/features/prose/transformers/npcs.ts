import type { Page, PlayerView } from "../../../audience/player-view";
import { ALLEGIANCES } from "../../../audience/prose/fields";
import { factsOf, killsOf, factSources, killSource, sessionsById, isA } from "../../../audience/prose/lookups";
import { sentencesNaming } from "../../../audience/prose/naming-sentences";
import { namingExcerpts, firstAndLast, killLines, type Excerpt, type KillLine } from "../slices";
import type { Subject, Transformer } from "../transformer";
import prompt from "./npcs.md?raw";

interface Slice {
  person: ReturnType<typeof factsOf>;
  record: Excerpt[];
  kills: KillLine[];
}

function subjectOf(view: PlayerView, npc: Page): Subject<Slice> {
  const { excerpts, sources } = namingExcerpts(firstAndLast(sentencesNaming(view).get(npc.id) ?? [], 2, 6));
  const deaths = (killsOf(view).get(npc.id) ?? []).slice(-2);
  return {
    page: npc,
    slice: { person: factsOf(npc), record: excerpts, kills: killLines(view, deaths) },
    sources: [...sources, ...factSources(npc), ...deaths.map((kill) => killSource(view, kill))],
    cast: npc.appearances.slice(-8).flatMap((id) => sessionsById(view).get(id)?.cast ?? []),
  };
}

export const npcs: Transformer<Slice> = {
  name: "npcs",
  prompt,
  fields: { epithet: { longest: 70, headline: true }, allegiance: { longest: 7, choices: ALLEGIANCES } },
  // They are yielded one at a time, since there may be thousands.
  *subjects(view) {
    for (const page of view.pages.values())
      if (isA(page, "npc") && page.appearances.length > 0) yield subjectOf(view, page);
  },
};
