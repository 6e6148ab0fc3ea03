import { PUBLIC_MARK, type Doubt } from "../../../../audience/doubtful-text";
import { notesReadByPlayers, withheldInDoubt } from "../../../../audience/questions";
import { unique } from "../../../../basics/collections";
import { lineAround, textIn } from "../../../../campaign/claims/reading/place";
import type { Entity } from "../../../../campaign/entity";
import { mergeSpans } from "../../../../text/spans";
import { lineEndingOf } from "../../../../text/strings";
import { atOffset } from "../../evidence";
import { note, type RuleDocs } from "../../example";
import type { Fault, Fix, Rule } from "../../rule";

function hide({ note, path }: Entity, doubts: Doubt[]): Fix {
  return {
    label: "Hide it from players",
    apply(draft) {
      for (const span of mergeSpans(doubts)) {
        const text = textIn(note, span).trimEnd();
        const lines = ["<!-- gm-only -->", text, "<!-- /gm-only -->"];
        draft.replace(path, { start: span.start, end: span.start + text.length }, lines.join(lineEndingOf(note.text)));
      }
    },
  };
}

function show({ note, path }: Entity, doubts: Doubt[]): Fix {
  // In a table the mark goes into the last cell.
  const ends = doubts
    .map(({ offset }) => lineAround(note, offset))
    .map((line) => line.start + textIn(note, line).replace(/[\s|]*$/, "").length);
  return {
    label: "Show it to players",
    apply(draft) {
      for (const end of unique(ends)) draft.replace(path, { start: end, end }, ` ${PUBLIC_MARK}`);
    },
  };
}

export const gmText: Rule = {
  name: "gm-text",
  mode: "canon",
  why: "It has no secret mark, but it is kept off the site until you say whether players may read it.",
  async check(campaign, pace) {
    const faults: Fault[] = [];
    for (const entity of await notesReadByPlayers(campaign, pace)) {
      await pace();
      const doubts = withheldInDoubt(campaign, entity);
      if (doubts.length === 0) continue;
      faults.push({
        subject: entity.path,
        severity: "warning",
        title: `Text in ${entity.name} looks meant for you, so players do not see it`,
        format1Title: `Players can read text in ${entity.name} that looks meant for you`,
        evidence: doubts.map(({ offset }) => atOffset(entity, offset)),
        fixes: [hide(entity, doubts), show(entity, doubts)],
      });
    }
    return faults;
  },
};

export const docs = (): RuleDocs => ({
  finds:
    'Unmarked text such as "**True Nature**", a password or "the players don\'t know", which is withheld from players.',
  examples: [
    {
      when: "a published note has an unmarked aside",
      notes: {
        "NPCs/Maud": note(
          { publish: true },
          "A clerk.\n\nThe players do not know that she forged the will.\n\nShe likes tea.",
        ),
      },
      quiet: {
        "it is marked": { "NPCs/Maud": note({ publish: true }, "A clerk. %% The players do not know. %%") },
        "it is declared public": { "NPCs/Maud": note({ publish: true }, "The players do not know her. %% public %%") },
        "the note is not published": { "NPCs/Maud": "The players do not know." },
      },
    },
  ],
});
