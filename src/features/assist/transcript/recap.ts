// The model's two stages: notes on each stretch of the transcript, then one record from all the notes.
import { inParts, unique } from "../../../basics/collections";
import type { Campaign } from "../../../campaign/campaign";
import { bullets, escapeMarkdown, oneLine, paragraphs, section } from "../../../markdown/writing";
import { createCitationCheck } from "../../../model/citations/check";
import { CITED, CITED_PROPERTIES, citingRule, joinCited, type Cited } from "../../../model/citations/cited";
import type { SourceLine } from "../../../model/citations/evidence";
import type { ModelRequest } from "../../../model/model";
import { listOf, objectOf, TEXT, unless, WHOLE } from "../../../model/schemas";
import { wordsOf } from "../../../text/fold";
import { createLinker } from "../linking";
import { findQuote, inventedNumbers } from "../quotes";
import { quoted } from "../text";
import EXTRACT_PROMPT from "./extract.md?raw";
import type { Turn } from "./read";
import SYNTHESISE_PROMPT from "./synthesise.md?raw";

interface Met extends Cited {
  name: string;
}

export interface Extract {
  events: Cited[];
  npcs: Met[];
  decisions: Cited[];
  quotes: { speaker: string; text: string }[];
}

export interface Recap {
  /** Paragraphs. */
  recap: Cited[][];
  scenes: { title: string; summary: Cited[] }[];
  npcs: Met[];
  decisions: Cited[];
  /** Numbers from 1, so that the model chooses quotes and cannot change them. */
  quotes: number[];
}

const PART_LENGTH = 20_000;
const SENTENCES = listOf(CITED);
const NPCS = listOf(objectOf({ name: TEXT, ...CITED_PROPERTIES }));

const textsOf = (sentences: readonly Cited[]): string[] => sentences.map(({ text }) => text);
const metLine = ({ name, text }: Met): string => `${name}: ${text}`;

/** Checks sentences against a source. A person's name is checked with what is said of them. */
function checkerOf(
  lines: readonly SourceLine[],
  names: string[],
): { faults: (sentence: Cited | Met) => string[]; sound: <Told extends Cited>(sentences: Told[]) => Told[] } {
  const check = createCitationCheck({ lines, names });
  const faults = (sentence: Cited | Met): string[] =>
    check("name" in sentence ? { ...sentence, text: `With ${metLine(sentence)}` } : sentence);
  return { faults, sound: (sentences) => sentences.filter((sentence) => faults(sentence).length === 0) };
}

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
    const { faults, sound } = checkerOf(part, names);
    return {
      id: `transcript/${number}-part-${i + 1}`,
      tier: "fast",
      prompt: `${EXTRACT_PROMPT}\n${citingRule("the `transcript`")}`,
      slice: { names, transcript },
      identity: transcript,
      schema: objectOf({
        events: SENTENCES,
        npcs: NPCS,
        decisions: SENTENCES,
        quotes: listOf(objectOf({ speaker: TEXT, text: TEXT })),
      }),
      expectedTokens: 1800,
      check: ({ events, npcs, decisions, quotes }) => [
        ...[...events, ...npcs, ...decisions].flatMap(faults),
        ...quotes.flatMap((quote, n) =>
          unless(spoken(part, quote), `Quote ${n + 1} is in no line. Copy it exactly, or drop it.`),
        ),
      ],
      salvage: ({ events, npcs, decisions, quotes }) => ({
        events: sound(events),
        npcs: sound(npcs),
        decisions: sound(decisions),
        quotes,
      }),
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
  names: string[],
): ModelRequest<Recap> {
  const notes = extracts.map(({ events, npcs, decisions }) => ({
    events: textsOf(events),
    npcs: npcs.map(metLine),
    decisions: textsOf(decisions),
  }));
  const lines = notes.flatMap((part) => Object.values(part).flat()).map((text) => ({ text }));
  const { faults, sound } = checkerOf([...lines, ...quotes], names);
  return {
    id: `transcript/${number}-recap`,
    tier: "deep",
    prompt: `${SYNTHESISE_PROMPT}\n${citingRule("the `notes`")}`,
    slice: { notes, quotes: quotes.map((quote, i) => ({ number: i + 1, ...quote })) },
    schema: objectOf({
      recap: listOf(SENTENCES),
      scenes: listOf(objectOf({ title: TEXT, summary: SENTENCES })),
      npcs: NPCS,
      decisions: SENTENCES,
      quotes: listOf(WHOLE),
    }),
    expectedTokens: 3000,
    check: ({ recap, scenes, npcs, decisions, quotes: chosen }) => [
      ...unless(joinCited(recap.flat()), "The recap is empty."),
      ...[...recap.flat(), ...scenes.flatMap(({ summary }) => summary), ...npcs, ...decisions].flatMap(faults),
      ...chosen.flatMap((n) => unless(quotes[n - 1], `There is no quote ${n}.`)),
      ...inventedNumbers(scenes.map(({ title }) => title).join("\n"), JSON.stringify([number, notes, quotes])),
    ],
    salvage: (told) => ({
      ...told,
      recap: told.recap.map(sound),
      scenes: told.scenes
        .map(({ title, summary }) => ({ title, summary: sound(summary) }))
        .filter(({ summary }) => summary.length > 0),
      npcs: sound(told.npcs),
      decisions: sound(told.decisions),
    }),
  };
}

/** The model's notes on the stretches, for the GM to read before the record is written from them. */
export function extractsText(campaign: Campaign, extracts: readonly Extract[]): string {
  const link = createLinker(campaign);
  const parts = extracts.map(({ events, decisions }, i) =>
    section(`Part ${i + 1}`, bullets(textsOf([...events, ...decisions]).map(link)), 3),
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
    section("Recap", paragraphs(...recap.map((paragraph) => link(oneLine(joinCited(paragraph)))))),
    section(
      "Scenes",
      bullets(scenes.map(({ title, summary }) => `**${escapeMarkdown(oneLine(title))}**: ${link(joinCited(summary))}`)),
    ),
    section("NPCs met", bullets(npcs.map((met) => createLinker(campaign)(metLine(met))))),
    section("Decisions", bullets(textsOf(decisions).map(link))),
    section(
      "Quotes",
      paragraphs(...chosen.map(({ speaker, text }) => quoted(escapeMarkdown(`“${text}” — ${speaker}`)))),
    ),
  );
}
