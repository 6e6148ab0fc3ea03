// The model's two stages: notes on each stretch of the transcript, then one record from all the notes.
import { inParts, unique } from "../../../basics/collections";
import type { Campaign } from "../../../campaign/campaign";
import { bullets, escapeMarkdown, oneLine, paragraphs, section } from "../../../markdown/writing";
import type { ModelRequest } from "../../../model/model";
import { listOf, objectOf, TEXT, TEXTS, unless, WHOLE } from "../../../model/schemas";
import { wordsOf } from "../../../text/fold";
import { createLinker } from "../linking";
import { findQuote, inventedNumbers } from "../quotes";
import { quoted } from "../text";
import EXTRACT_PROMPT from "./extract.md?raw";
import type { Turn } from "./read";
import SYNTHESISE_PROMPT from "./synthesise.md?raw";

interface Met {
  name: string;
  what: string;
}

export interface Extract {
  events: string[];
  npcs: Met[];
  decisions: string[];
  quotes: { speaker: string; text: string }[];
}

export interface Recap {
  recap: string[];
  scenes: { title: string; summary: string }[];
  npcs: Met[];
  decisions: string[];
  /** Numbers from 1, so that the model chooses quotes and cannot change them. */
  quotes: number[];
}

const PART_LENGTH = 20_000;
const NPCS = listOf(objectOf({ name: TEXT, what: TEXT }));

/** The words as the transcript has them, with whoever really said them. */
function spoken(turns: readonly Turn[], { speaker, text }: Extract["quotes"][number]): Turn | undefined {
  const found = turns.flatMap((turn) => {
    const words = findQuote(turn.text, text);
    return words ? [{ speaker: turn.speaker, text: words }] : [];
  });
  return found.find((turn) => wordsOf(turn.speaker ?? "") === wordsOf(speaker)) ?? found[0];
}

/** `names` help with spelling. They are left out of what identifies a request, so a new note does not void an answer. */
export function extractRequests(number: number, turns: readonly Turn[], names: string[]): ModelRequest<Extract>[] {
  return inParts(turns, PART_LENGTH, ({ text }) => text.length + 20).map((part, i) => {
    const transcript = part.map(({ speaker, text }) => `${speaker}: ${text}`).join("\n");
    return {
      id: `transcript/${number}-part-${i + 1}`,
      tier: "fast",
      prompt: EXTRACT_PROMPT,
      slice: { names, transcript },
      identity: transcript,
      schema: objectOf({
        events: TEXTS,
        npcs: NPCS,
        decisions: TEXTS,
        quotes: listOf(objectOf({ speaker: TEXT, text: TEXT })),
      }),
      check: ({ quotes }) =>
        quotes.flatMap((quote, n) =>
          unless(spoken(part, quote), `Quote ${n + 1} is in no line. Copy it exactly, or drop it.`),
        ),
    };
  });
}

export function quotesOf(turns: readonly Turn[], extracts: readonly Extract[]): Turn[] {
  return extracts.flatMap(({ quotes }) => quotes.flatMap((quote) => spoken(turns, quote) ?? []));
}

export function recapRequest(
  number: number,
  extracts: readonly Extract[],
  quotes: readonly Turn[],
): ModelRequest<Recap> {
  const notes = extracts.map(({ events, npcs, decisions }) => ({ events, npcs, decisions }));
  return {
    id: `transcript/${number}-recap`,
    tier: "deep",
    prompt: SYNTHESISE_PROMPT,
    slice: { notes, quotes: quotes.map((quote, i) => ({ number: i + 1, ...quote })) },
    schema: objectOf({
      recap: TEXTS,
      scenes: listOf(objectOf({ title: TEXT, summary: TEXT })),
      npcs: NPCS,
      decisions: TEXTS,
      quotes: listOf(WHOLE),
    }),
    expectedTokens: 1300,
    check: ({ quotes: chosen, ...told }) => [
      ...unless(told.recap.join("").trim(), "The recap is empty."),
      ...chosen.flatMap((n) => unless(quotes[n - 1], `There is no quote ${n}.`)),
      ...inventedNumbers(JSON.stringify(told), JSON.stringify([number, notes, quotes])),
    ],
  };
}

/** The model's notes on the stretches, for the GM to read before the record is written from them. */
export function extractsText(campaign: Campaign, extracts: readonly Extract[]): string {
  const link = createLinker(campaign);
  const parts = extracts.map(({ events, decisions }, i) =>
    section(`Part ${i + 1}`, bullets([...events, ...decisions].map(link)), 3),
  );
  return section("GM notes taken from the transcript", paragraphs(...parts));
}

export function recapText(
  campaign: Campaign,
  { recap, scenes, npcs, decisions, quotes }: Recap,
  said: readonly Turn[],
): string {
  const link = createLinker(campaign);
  const chosen = unique(quotes).flatMap((n) => said[n - 1] ?? []);
  return paragraphs(
    section("Recap", paragraphs(...recap.map((paragraph) => link(oneLine(paragraph))))),
    section(
      "Scenes",
      bullets(scenes.map(({ title, summary }) => `**${escapeMarkdown(oneLine(title))}**: ${link(summary)}`)),
    ),
    section("NPCs met", bullets(npcs.map(({ name, what }) => createLinker(campaign)(`${name}: ${what}`)))),
    section("Decisions", bullets(decisions.map(link))),
    section(
      "Quotes",
      paragraphs(...chosen.map(({ speaker, text }) => quoted(escapeMarkdown(`“${text}” — ${speaker}`)))),
    ),
  );
}
