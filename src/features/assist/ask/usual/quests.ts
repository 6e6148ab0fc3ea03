import { listed } from "../../../../text/phrasing";
import { descriptionIn } from "../../facts/prose";
import { inWords, whole, type UsualQuestion } from "./question";

const QUESTS = "(?:(?:side |plot )?(?:quests|threads|hooks)|missions|jobs|leads|loose ends)";
const OPEN =
  "(?:open|active|ongoing|current|unfinished|incomplete|unresolved|outstanding|pending|left|remaining|in progress)";
const MOST_LOOSE_ENDS = 12;
const LOOSE_END_LENGTH = 160;

export const openQuests: UsualQuestion = {
  patterns: whole(
    `(?:(?:what|which)(?: are)? |list |show(?: me)? |are there )?(?:the |our |all |any )?(?:${OPEN} )?${QUESTS}` +
      `(?: are there| are| remain| do we have| have we got| are we on)?(?: ${OPEN})?`,
    "quest (?:log|list)",
  ),
  async answer(known) {
    const [quests, ends] = [await known.quests(), await known.looseEnds()];
    // A note that only lists quests is none itself.
    const unfinished = quests.filter(
      ({ state, topic }) => state !== "done" && state !== "failed" && !ends.some(({ path }) => path === topic.path),
    );
    const open = unfinished.filter(({ state }) => state === "open");
    const unmarked = unfinished.filter(({ state }) => state !== "open");
    const [shown, more] = [ends.slice(0, MOST_LOOSE_ENDS), ends.length - MOST_LOOSE_ENDS];
    const lines = [
      open.length > 0 && `Open: ${listed(open.map(({ topic }) => topic.name))}.`,
      unmarked.length > 0 && `Not marked as open or done: ${listed(unmarked.map(({ topic }) => topic.name))}.`,
      ...shown.map(({ name, quote }) => `Open in ${name}: ${inWords(quote, LOOSE_END_LENGTH)}`),
      more > 0 && `And ${more} more.`,
    ].filter(Boolean);
    if (lines.length === 0 && quests.length === 0) return undefined;
    const notes = [...open, ...unmarked].map(({ topic: { path, name, body, properties } }) => ({
      ...{ path, name },
      quote: descriptionIn(body)[0] ?? properties,
    }));
    return { answer: lines.join("\n") || "Every quest is closed.", sources: [...notes, ...shown] };
  },
};
