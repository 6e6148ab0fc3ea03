import type { PlayerView } from "../../../audience/player-view";
import { wholeText } from "../../../audience/prose/sentences";
import { groupBy, memo } from "../../../basics/collections";
import { srdCreature } from "../../../campaign/stats/bestiary";
import type { Kill } from "../../../campaign/stats/records";
import { withArticle } from "../../../text/english";
import { compareText } from "../../../text/strings";
import { asGear } from "../gear";
import { isSomeone, killerOf, killSource, momentsOf, shown } from "../slices";
import { line, type Subject, type Transformer } from "../transformer";
import prompt from "./kills.md?raw";

interface Slice {
  killer: string;
  victim: string;
  victim_is_a_person: boolean;
  method?: string;
  count: number;
  /** How many of this kind the killer had slain before. */
  earlier_of_this_kind: number;
  /** What the session's record says of the victim. */
  scene: string[];
}

const likeKills = memo((view: PlayerView) => {
  const byDate = view.kills.every(({ date }) => date);
  const sooner = (a: Kill, b: Kill): number =>
    byDate ? compareText(a.date ?? "", b.date ?? "") : (a.session ?? 0) - (b.session ?? 0);
  // Of two alike on one day, the second has "(2)" added to its name.
  const inOrder = [...view.kills].sort((a, b) => sooner(a, b) || a.id.length - b.id.length);
  return groupBy(inOrder, ({ by, creature }) => `${by}\n${creature}`);
});

function subjectOf(view: PlayerView, kill: Kill, earlier: number): Subject<Slice> {
  const { id, creature = "", creatureId = "", method, count } = kill;
  const moments = momentsOf(view).get(creatureId) ?? [];
  const scene = moments.filter(({ session }) => session === kill.session).slice(0, 2);
  const facts = { killer: killerOf(view, kill), victim: creature, method, count };
  return {
    page: view.pages.get(id),
    slice: {
      ...facts,
      victim_is_a_person: isSomeone(view, kill),
      earlier_of_this_kind: earlier,
      scene: scene.map(({ sentence }) => shown(sentence)),
    },
    inputs: facts,
    sources: [killSource(view, kill), ...scene.map(({ sentence }) => wholeText(sentence))],
    cast: [],
  };
}

/** Each says who, whom and how, and no more. */
const VERSES: ((killer: string, victim: string, how: string) => string)[] = [
  (killer, victim, how) => `${killer} felled ${victim}${how}.`,
  (killer, victim, how) => `${killer} brought down ${victim}${how}.`,
  (killer, victim, how) => `${killer} made an end of ${victim}${how}.`,
];

function how(method: string | undefined): string {
  if (!method) return "";
  if (/^(with|by|using) /i.test(method)) return ` ${method.charAt(0).toLowerCase()}${method.slice(1)}`;
  if (method.split(" ").length > 3) return ` (${method})`;
  return ` with ${asGear(method)}`;
}

function whom({ victim, victim_is_a_person, count, earlier_of_this_kind }: Slice): string {
  if (victim_is_a_person || /^(the|an?) /i.test(victim)) return victim;
  if (count !== 1) return `${victim} × ${count}`;
  const kind = srdCreature(victim) ? victim.toLowerCase() : victim;
  return earlier_of_this_kind > 0 ? `another ${kind}` : withArticle(kind);
}

export const kills: Transformer<Slice> = {
  name: "kills",
  prompt,
  fields: { verse: { longest: 220 }, annotation: { longest: 140, optional: true } },
  subjects: (view) =>
    [...likeKills(view).values()].flatMap((alike) =>
      alike.flatMap((kill, earlier) => (kill.creature ? [subjectOf(view, kill, earlier)] : [])),
    ),
  plain({ slice, sources: [kill = ""] }) {
    const verse = VERSES[(slice.earlier_of_this_kind + slice.victim.length) % VERSES.length];
    return { verse: line(verse?.(slice.killer, whom(slice), how(slice.method)), kill) };
  },
};
