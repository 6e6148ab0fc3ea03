import { audienceFor } from "../../../../audience/audience";
import { questStateOf, type QuestState } from "../../../../audience/quest-state";
import { GM } from "../../../../audience/reader";
import type { Entity } from "../../../../campaign/entity";
import { listed } from "../../../../text/phrasing";
import { readable } from "../../facts/details";
import { current, looseEnds } from "../../facts/story";
import { sourceAt, type UsualQuestion } from "./question";

const QUESTS = "(?:quests|threads|missions|jobs|leads|loose ends)";
const OPEN = "(?:open|active|ongoing|current|unfinished|unresolved|outstanding|left|remaining|in progress)";

export const openQuests: UsualQuestion = {
  patterns: [
    new RegExp(
      `^(?:(?:what|which) (?:are )?|list |show )?(?:the |our |all )?(?:${OPEN} ${QUESTS}|loose ends)(?: are there| do (?:we|they) have)?$`,
    ),
    new RegExp(`^(?:what|which) ${QUESTS} (?:are|remain|do (?:we|they) have)(?: still| currently)?(?: ${OPEN})?$`),
  ],
  async answer(campaign, _, pace) {
    const audience = await audienceFor(campaign, GM, "all", pace);
    const quests = current(campaign, "thread");
    const thatAre = (state: QuestState): Entity[] =>
      quests.filter((quest) => questStateOf(campaign, audience, quest) === state);
    const [open, unknown] = [thatAre("open"), thatAre("unknown")];
    const lists: [string, string[]][] = [
      ["Open", open.map(({ name }) => name)],
      ["Not marked as open or done", unknown.map(({ name }) => name)],
      ["Loose ends", looseEnds(campaign).map((end) => readable(end).replace(/\.$/, ""))],
    ];
    const answer = lists.flatMap(([label, names]) => (names.length > 0 ? `${label}: ${listed(names)}.` : [])).join(" ");
    const isAllClosed = quests.length > 0 && thatAre("done").length + thatAre("failed").length === quests.length;
    if (!answer && !isAllClosed) return undefined;
    const sources = [...open, ...unknown].flatMap((quest) => {
      const first = quest.note.blocks.leaves.find(({ kind }) => kind === "paragraph");
      return first ? sourceAt(quest, first.start) : [];
    });
    return { answer: answer || "Every quest is closed.", sources };
  },
};
