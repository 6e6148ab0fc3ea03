import type { PlayerView } from "../../../audience/player-view";
import { killSource, likeKills, killerOf } from "../../../audience/prose/lookups";
import { sentencesNaming, isNamedVictim } from "../../../audience/prose/naming-sentences";
import { wholeText } from "../../../audience/prose/sentences";
import type { Kill } from "../../../campaign/stats/records";
import { sentenceToSend } from "../slices";
import type { Subject, Transformer } from "../transformer";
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

function subjectOf(view: PlayerView, kill: Kill, earlier: number): Subject<Slice> {
  const { id, creature = "", creatureId = "", method, count } = kill;
  const naming = sentencesNaming(view).get(creatureId) ?? [];
  const scene = naming.filter(({ session }) => session.number === kill.session).slice(0, 2);
  const facts = { killer: killerOf(view, kill), victim: creature, method, count };
  return {
    page: view.pages.get(id),
    slice: {
      ...facts,
      victim_is_a_person: isNamedVictim(view, kill),
      earlier_of_this_kind: earlier,
      scene: scene.map(({ sentence }) => sentenceToSend(sentence)),
    },
    inputs: facts,
    sources: [killSource(view, kill), ...scene.map(({ sentence }) => wholeText(sentence))],
    cast: [],
  };
}

export const kills: Transformer<Slice> = {
  name: "kills",
  prompt,
  fields: { verse: { longest: 220 }, annotation: { longest: 140, optional: true } },
  subjects: (view) =>
    [...likeKills(view).values()].flatMap((alike) =>
      alike.flatMap((kill, earlier) => (kill.creature ? [subjectOf(view, kill, earlier)] : [])),
    ),
};
