import { isReadByPlayers, notesReadByPlayers } from "../../../../audience/questions";
import { memo } from "../../../../basics/collections";
import type { Entity } from "../../../../campaign/entity";
import { entityAt } from "../../../../campaign/sessions/references";
import { GM_NAME } from "../../../../text/secret-words";
import { mergeSpans, spanAt, type Span } from "../../../../text/spans";
import { lineEndingOf } from "../../../../text/strings";
import { atOffset, lineAround, textIn } from "../../evidence";
import { note, type RuleDocs } from "../../example";
import { matchesIn } from "../../reading/notes";
import { recordsOf } from "../../reading/play";
import type { Fault, Fix, Rule } from "../../rule";

const GM = `(?:${GM_NAME}|keeper)`;
const PLAYERS = "(?:players?|pcs?|party)";
const FOR_THE_GM = new RegExp(
  [
    String.raw`\b${GM}(?:['’]s)?[ -](?:only|notes?|eyes|secrets?|info|tips?)\b|\bnote to (?:self|the ${GM})\b|[([]${GM}[:\])]`,
    String.raw`^[\s>*_#-]{0,12}(?:${GM}|secrets?|spoilers?|twist|the truth|true identity|hidden (?:agenda|motiv|truth|reality|identity|consequence|goal)\w*|confidential)(?:\*\*)?(?::|\*\*\s*$)`,
    String.raw`\b(?:do not|don['’]t|never) (?:(?:tell|show|let) (?:\w+ )?${PLAYERS}|reveal\b)`,
    String.raw`\b${PLAYERS} (?:(?:do|does|must|should) not|\w+n['’]t|must never) (?:yet )?(?:know|learn|find out|suspect)`,
    String.raw`\b(?:keep|hide|withhold) (?:this|it|that) (?:secret |hidden )?from the (?:players|pcs)`,
    String.raw`\b(?:unbeknownst|unknown) to the ${PLAYERS}|\bif the (?:players|pcs) \w+`,
    String.raw`(\b(?:is|are) secretly\b|\bsecretly (?:an?|the|\w+s)\b|\*\*tactics\b)`,
  ].join("|"),
  "gim",
);

const suspectsIn = memo((entity: Entity) => matchesIn(entity, FOR_THE_GM));

/** A heading or a bare label covers what follows it. Other text covers its list item or paragraph. */
function blockAround({ note }: Entity, offset: number): Span {
  const line = lineAround(note, offset);
  const { sections, listItems, callouts, tables, leaves } = note.blocks;
  const text = textIn(note, line);
  const next = sections.find(({ start }) => start > offset)?.start ?? note.text.length;
  let end = sections.find(({ start }) => start === line.start)?.end ?? next;
  if (!/^#|^\W*[\w' ]+\W*:\W*$|^\*\*.*\*\*$/.test(text)) {
    const item = listItems.findLast((span) => span.start <= offset && offset < span.end);
    end = (item ?? spanAt(callouts, offset) ?? spanAt(tables, offset) ?? spanAt(leaves, offset) ?? line).end;
  }
  return { start: line.start, end: line.start + textIn(note, { start: line.start, end }).trimEnd().length };
}

function hide(entity: Entity, offsets: number[]): Fix {
  const { note, path } = entity;
  return {
    label: "Hide it from players",
    apply(draft) {
      for (const span of mergeSpans(offsets.map((offset) => blockAround(entity, offset)))) {
        draft.replace(
          path,
          span,
          ["<!-- gm-only -->", textIn(note, span), "<!-- /gm-only -->"].join(lineEndingOf(note.text)),
        );
      }
    },
  };
}

export const gmText: Rule = {
  name: "gm-text",
  mode: "canon",
  why: "No secret marker covers it, so it will be on the site.",
  async check(campaign, pace) {
    const faults: Fault[] = [];
    for (const entity of await notesReadByPlayers(campaign, pace)) {
      await pace();
      const offsets: number[] = [];
      let isPlain = false;
      for (const { 0: text, 1: vague, index } of suspectsIn(entity)) {
        const at = index + text.search(/\S/);
        // In the record of a session, what was done secretly was done at the table.
        if (
          (vague && recordsOf(campaign).has(entityAt(campaign, entity, at))) ||
          !isReadByPlayers(campaign, entity, at)
        )
          continue;
        offsets.push(at);
        isPlain ||= !vague;
      }
      if (offsets.length === 0) continue;
      faults.push({
        subject: entity.path,
        severity: isPlain ? "critical" : "warning",
        title: `Players can read text in ${entity.name} that looks meant for you`,
        evidence: offsets.map((at) => atOffset(entity, at)),
        fixes: [hide(entity, offsets)],
      });
    }
    return faults;
  },
};

export const docs = (): RuleDocs => ({
  finds: 'Text such as "GM note:", "**Secret:**" or "the players don\'t know" that players can read.',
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
        "the note is not published": { "NPCs/Maud": "The players do not know." },
      },
    },
  ],
});
