import { factText, type Page, type PlayerView } from "../../../audience/player-view";
import { ALLEGIANCES } from "../../../audience/prose/fields";
import { SOURCE } from "../../../audience/prose/sources";
import { capitalize } from "../../../text/phrasing";
import { describedAs, firstDeed, whereMet } from "../epithets";
import {
  cardOf,
  cardSources,
  firstAndLast,
  isA,
  killLines,
  killsOf,
  killSource,
  momentExcerpts,
  momentsOf,
  sessionsById,
  type Excerpt,
  type KillLine,
} from "../slices";
import { line, type Line, type Subject, type Transformer } from "../transformer";
import prompt from "./npcs.md?raw";

interface Slice {
  person: ReturnType<typeof cardOf>;
  record: Excerpt[];
  kills: KillLine[];
}

function subjectOf(view: PlayerView, npc: Page): Subject<Slice> {
  const { excerpts, sources } = momentExcerpts(firstAndLast(momentsOf(view).get(npc.id) ?? [], 2, 6));
  const deaths = (killsOf(view).get(npc.id) ?? []).slice(-2);
  return {
    page: npc,
    slice: { person: cardOf(npc), record: excerpts, kills: killLines(view, deaths) },
    sources: [...sources, ...cardSources(npc), ...deaths.map((kill) => killSource(view, kill))],
    cast: npc.appearances.slice(-8).flatMap((id) => sessionsById(view).get(id)?.cast ?? []),
  };
}

function firstNamed(view: PlayerView, { name, appearances }: Page): Line | undefined {
  const session = sessionsById(view).get(appearances[0] ?? "");
  return session && line(`Enters the tale in session ${session.number}`, SOURCE.firstNamed(name, session.number));
}

export const npcs: Transformer<Slice> = {
  name: "npcs",
  prompt,
  fields: { epithet: { longest: 70, headline: true }, allegiance: { longest: 7, choices: ALLEGIANCES } },
  // One at a time, since there may be thousands.
  *subjects(view) {
    for (const page of view.pages.values())
      if (isA(page, "npc") && page.appearances.length > 0) yield subjectOf(view, page);
  },
  // Whose side someone is on takes judgement, so the plain writer does not say.
  plain({ page }, view) {
    const npc = page as Page;
    const occupation = capitalize(factText(npc, "occupation") ?? "");
    const [death] = killsOf(view).get(npc.id) ?? [];
    const slain = death && line(`Slain by ${view.pages.get(death.by)?.name}`, killSource(view, death));
    return {
      epithet:
        describedAs(view, npc) ??
        line(occupation, ...cardSources(npc)) ??
        firstDeed(view, npc) ??
        whereMet(view, npc) ??
        slain ??
        firstNamed(view, npc),
    };
  },
};
