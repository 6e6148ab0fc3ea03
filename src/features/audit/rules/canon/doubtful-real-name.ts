import { isReadByPlayers, notesReadByPlayers } from "../../../../audience/questions";
import { groupBy, memo } from "../../../../basics/collections";
import { isInText } from "../../../../campaign/claims/reading/notes";
import { textIn } from "../../../../campaign/claims/reading/place";
import type { Entity } from "../../../../campaign/entity";
import { untilNamesChange } from "../../../../campaign/name-cache";
import { opensSentence } from "../../../../campaign/names/mentions";
import { playersOf } from "../../../../campaign/people/players";
import { realNamesIn, type RealName, type RealNameFinder } from "../../../../campaign/people/real-names";
import { fold } from "../../../../text/fold";
import { spanAt } from "../../../../text/spans";
import { atOffset } from "../../evidence";
import { note, played, type RuleDocs } from "../../example";
import { rewrite } from "../../fixes";
import type { Fault, Rule } from "../../rule";

/** Scanners are cached by the list of players, since each snapshot of the campaign makes a new name finder. */
const scanners = untilNamesChange(() => new Map<string, (entity: Entity) => RealName[]>());

function scannerFor(find: RealNameFinder): (entity: Entity) => RealName[] {
  return memo((entity: Entity) =>
    find(entity.note.text).filter(
      ({ doubtful, start }) => doubtful && isInText(entity, start) && !spanAt(entity.note.links, start),
    ),
  );
}

export const doubtfulRealName: Rule = {
  name: "doubtful-real-name",
  mode: "canon",
  why: "It may be just a word, or a character, so it is not replaced. If it does mean the person, their name is on the site.",
  async check(campaign, pace) {
    const players = playersOf(campaign);
    if (players.length === 0) return [];
    const key = JSON.stringify(players);
    const scan = scanners(campaign).get(key) ?? scannerFor(realNamesIn(campaign));
    scanners(campaign).set(key, scan);

    const spots = [];
    for (const source of await notesReadByPlayers(campaign, pace)) {
      await pace();
      for (const span of scan(source)) if (isReadByPlayers(campaign, source, span.start)) spots.push({ source, span });
    }
    return [...groupBy(spots, ({ source, span }) => fold(textIn(source.note, span)))].map(([word, uses]): Fault => {
      const replacement = uses[0]?.span.replacement ?? "";
      return {
        subject: word,
        // At the start of a sentence it is most often the word.
        severity: uses.every(({ source, span }) => opensSentence(source.note.text, span.start)) ? "info" : "warning",
        title: `A word that players can read may be the real name of the person behind ${replacement}`,
        evidence: uses.map(({ source, span }) => atOffset(source, span.start)),
        fixes: [rewrite(uses, replacement, `Write ${replacement} in its place`)],
      };
    });
  },
};

export const docs = (): RuleDocs => ({
  finds: "A real name that was left in text that players read, because it is also a word or a character's name.",
  examples: [
    {
      when: "a sentence opens with such a name",
      notes: { "PCs/Pell": note({ player: "Will" }), "Session 1": played("Will the bell ring?") },
      quiet: { "it is plainly the word": { "Session 1": played("The door will open.") } },
    },
  ],
});
