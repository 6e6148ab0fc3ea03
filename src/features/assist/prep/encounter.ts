// The model's stages of prep: a check against canon, the design, and a pass over the NPCs' lines.
import { named, type Campaign } from "../../../campaign/campaign";
import { sessionCalled } from "../../../campaign/sessions/sessions";
import { bullets, escapeMarkdown, oneLine, paragraphs, section, shorten } from "../../../markdown/writing";
import type { ModelRequest } from "../../../model/model";
import { listOf, oneOf, objectOf, TEXT, TEXTS, unless } from "../../../model/schemas";
import { hash } from "../../../text/bytes";
import { readable } from "../facts/readable";
import { acceptedSessions, gameToday, recordOf } from "../facts/story";
import { partyState } from "../grounding/notes";
import { createLinker } from "../linking";
import { findQuote } from "../quotes";
import { cleanAll, cleanerOf } from "../real-names";
import { joinLines, quoted } from "../text";
import { voiceOf, type Brief } from "./brief";
import CHECK_PROMPT from "./canon-check.md?raw";
import DESIGN_PROMPT from "./encounter.md?raw";
import { markdownOf, plansForNextSession } from "./plans";
import VOICES_PROMPT from "./voices.md?raw";

/** The data that each of the model's stages gets about one beat. */
export interface BeatContext {
  beat: string;
  earlier: string[];
  canon: { name: string; text: string }[];
  /** What the GM means to run, which has not happened yet. */
  plans: string[];
}

export interface CanonCheck {
  verdict: "CLEAR" | "FLAGS" | "GAPS";
  flags: { problem: string; quote: string; fix: string }[];
  gaps: string[];
}

export interface Encounter {
  title: string;
  purpose: string;
  readAloud: string;
  npcs: { name: string; wants: string; play: string; lines: string[] }[];
  developments: string[];
  clues: string[];
  outcomes: string[];
  invented: string[];
}

export interface Voices {
  npcs: { name: string; lines: string[] }[];
}

const NOTE_LENGTH = 2500;
const RECENT_SESSIONS = 3;

export function beatContext(campaign: Campaign, brief: Brief, beat: string, earlier: string[]): BeatContext {
  const { npcs, places, others, threads, clues } = brief;
  const canon = [
    ...[...npcs, ...places, ...others, ...threads, ...clues].map(({ name, note }) => ({ name, text: note.text })),
    ...acceptedSessions(campaign)
      .slice(-RECENT_SESSIONS)
      .map((session) => ({ name: `What happened in ${sessionCalled(session)}`, text: recordOf(session) })),
    { name: "The party", text: partyState(campaign) },
    { name: "The date in the game", text: gameToday(campaign) ?? "" },
    { name: "Deadlines", text: brief.deadlines.join("\n") },
  ];
  const extracts = canon.map(({ name, text }) => ({ name, text: shorten(readable(text), NOTE_LENGTH) }));
  const plans = plansForNextSession(campaign).map((plan) =>
    shorten(joinLines(readable(markdownOf(plan))), NOTE_LENGTH),
  );
  return cleanAll({ beat, earlier, plans, canon: extracts.filter(({ text }) => text) }, cleanerOf(campaign));
}

const idOf = ({ beat, earlier }: BeatContext, stage: string): string =>
  `prep/${earlier.length + 1}-${hash(beat)}-${stage}`;

function sourceOf({ canon }: BeatContext, quote: string): string | undefined {
  return canon.find(({ text }) => findQuote(text, quote))?.name;
}

function verdictOf({ flags, gaps }: CanonCheck): CanonCheck["verdict"] {
  if (flags.length > 0) return "FLAGS";
  return gaps.length > 0 ? "GAPS" : "CLEAR";
}

export function checkRequest(context: BeatContext): ModelRequest<CanonCheck> {
  return {
    id: idOf(context, "check"),
    tier: "deep",
    prompt: CHECK_PROMPT,
    slice: context,
    schema: objectOf({
      flags: listOf(objectOf({ problem: TEXT, quote: TEXT, fix: TEXT })),
      gaps: TEXTS,
      verdict: oneOf(["CLEAR", "FLAGS", "GAPS"]),
    }),
    expectedTokens: 400,
    check: (answer) => [
      ...unless(answer.verdict === verdictOf(answer), `With these flags and gaps the verdict is ${verdictOf(answer)}.`),
      ...answer.flags.flatMap(({ quote }, i) =>
        unless(sourceOf(context, quote), `The quote of flag ${i + 1} is not in canon.`),
      ),
    ],
  };
}

export function designRequest(context: BeatContext, check?: CanonCheck): ModelRequest<Encounter> {
  return {
    id: idOf(context, "design"),
    tier: "deep",
    prompt: DESIGN_PROMPT,
    slice: { ...context, check },
    schema: objectOf({
      title: TEXT,
      purpose: TEXT,
      readAloud: TEXT,
      npcs: listOf(objectOf({ name: TEXT, wants: TEXT, play: TEXT, lines: TEXTS })),
      developments: TEXTS,
      clues: TEXTS,
      outcomes: TEXTS,
      invented: TEXTS,
    }),
    expectedTokens: 1400,
    check: ({ title, readAloud, outcomes }) =>
      unless(
        title.trim() && readAloud.trim() && outcomes.length > 0,
        "Give a title, a text to read aloud and outcomes.",
      ),
  };
}

export function voicesRequest(campaign: Campaign, context: BeatContext, encounter: Encounter): ModelRequest<Voices> {
  const npcs = encounter.npcs.map((npc) => {
    const [known] = named(campaign, npc.name);
    return { ...npc, voice: known && voiceOf(known), note: known && shorten(readable(known.note.body), NOTE_LENGTH) };
  });
  return {
    id: idOf(context, "voices"),
    tier: "fast",
    prompt: VOICES_PROMPT,
    slice: { purpose: encounter.purpose, npcs },
    schema: objectOf({ npcs: listOf(objectOf({ name: TEXT, lines: TEXTS })) }),
    expectedTokens: 400,
    check: (answer) =>
      unless(
        answer.npcs.length === npcs.length && npcs.every(({ name }) => answer.npcs.some((npc) => npc.name === name)),
        "Return each of the given NPCs once, under the same name.",
      ),
  };
}

export function withVoices(encounter: Encounter, { npcs }: Voices): Encounter {
  const voiced = encounter.npcs.map((npc) => ({ ...npc, ...npcs.find(({ name }) => name === npc.name) }));
  return { ...encounter, npcs: voiced };
}

export function checkText(campaign: Campaign, context: BeatContext, { verdict, flags, gaps }: CanonCheck): string {
  const link = createLinker(campaign);
  const flagged = flags.map(
    ({ problem, quote, fix }) =>
      `**Flag:** ${link(`${problem} ${sourceOf(context, quote) ?? ""}: “${quote}”`)} **Fix:** ${link(fix)}`,
  );
  const findings = bullets([...flagged, ...gaps.map((gap) => `**Gap:** ${link(gap)}`)]);
  return section(
    `Canon check: ${verdict}`,
    findings || "Nothing in the notes that were read contradicts this beat.",
    3,
  );
}

export function encounterText(campaign: Campaign, encounter: Encounter): string {
  const link = createLinker(campaign);
  const list = (title: string, items: string[]): string => section(title, bullets(items.map(link)), 4);
  const npcs = encounter.npcs.map(({ name, wants, play, lines }) =>
    paragraphs(
      `**${createLinker(campaign)(oneLine(name))}** ${link(oneLine(`Wants: ${wants}`))}`,
      link(oneLine(play)),
      bullets(lines.map((line) => `“${escapeMarkdown(line)}”`)),
    ),
  );
  return paragraphs(
    `### ${escapeMarkdown(oneLine(encounter.title))}`,
    link(encounter.purpose),
    quoted(`[!quote] Read aloud\n${escapeMarkdown(encounter.readAloud)}`),
    section("Who is here", paragraphs(...npcs), 4),
    list("What can happen", encounter.developments),
    list("What can be learned", encounter.clues),
    list("What follows", encounter.outcomes),
    list("New to canon", encounter.invented),
  );
}
