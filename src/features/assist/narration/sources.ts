// All that a narration is written from. It comes from the player view, since players will read the result.
import { plainText } from "../../../audience/player-text";
import { factText, type Page, type PlayerView, type SessionView } from "../../../audience/player-view";
import { writtenNumberOf } from "../../../campaign/sessions/references";
import { parseBlocks } from "../../../markdown/blocks";
import { shorten } from "../../../markdown/writing";
import { wordsOf } from "../../../text/fold";
import { textParts } from "../text";

export interface Narrator {
  name: string;
  about: string;
  voice?: string;
  examples?: string;
}

export interface NarrationSources {
  number: number;
  /** What the GM calls the session, if not by this number. */
  called?: string;
  /** The session's record, in parts. */
  recap: string[];
  /** The record and whatever else players can read of the session, in parts. */
  sources: string[];
  canon: { name: string; text: string }[];
  party: Narrator[];
}

const PART_LENGTH = 30_000;
const NOTE_LENGTH = 1200;
const VOICE_LENGTH = 4000;
const MOST_CAST = 40;
const EARLIER_SESSIONS = 3;
const ABOUT = ["epithet", "pronouns", "race", "ancestry", "class", "subclass", "background", "occupation", "creed"];

function nameWithoutNumber(session: SessionView): string | undefined {
  return writtenNumberOf(session) === undefined ? session.page.name : undefined;
}

function about(page: Page): string {
  const facts = ABOUT.flatMap((field) => (page.facts[field] ? [`${field}: ${factText(page, field)}`] : []));
  return shorten([page.name, ...facts, plainText(page.body?.markdown ?? "")].join("\n").trim(), NOTE_LENGTH);
}

function sectionOf(page: Page | undefined, title: RegExp): string | undefined {
  const text = page?.body?.markdown ?? "";
  const found = parseBlocks(text).sections.find((section) => title.test(wordsOf(section.title)));
  return found && plainText(text.slice(found.contentStart, found.end));
}

/** A voice is a property of the PC, a section of its published note, or a published note called "<PC> voice". */
function narratorOf(pc: Page, voiceNotes: readonly Page[]): Narrator {
  const names = [pc.name, pc.name.split(" ")[0] ?? ""].map((name) => `${wordsOf(name)} voice`);
  const own = voiceNotes.find(({ name }) => names.includes(wordsOf(name.replace(/['’]s\b/, ""))));
  const voice = [factText(pc, "voice"), sectionOf(pc, /^voice\b/), plainText(own?.body?.markdown ?? "")];
  const examples = [...(pc.facts.style_examples ?? []).map(({ text }) => text), sectionOf(pc, /^(style )?examples\b/)];
  const joined = (texts: (string | undefined)[]): string | undefined =>
    shorten(texts.filter(Boolean).join("\n\n"), VOICE_LENGTH) || undefined;
  return { name: pc.name, about: about(pc), voice: joined(voice), examples: joined(examples) };
}

/** `documents` are the ids of the session's transcript and wrap-up. Only those that players can read are used. */
export function narrationSources(
  view: PlayerView,
  session: SessionView,
  documents: readonly string[],
): NarrationSources {
  const record = plainText(session.record.markdown);
  const further = [session.page.id, ...documents].map((id) => plainText(view.pages.get(id)?.body?.markdown ?? ""));
  const sources = further.some((text) => text.includes(record)) ? further : [record, ...further];
  const earlier = view.sessions.slice(0, view.sessions.indexOf(session)).slice(-EARLIER_SESSIONS);
  const cast = session.cast.filter((page) => !view.party.includes(page)).slice(0, MOST_CAST);
  const voiceNotes = [...view.pages.values()].filter(({ name }) => /voice$/i.test(name));
  return {
    number: session.number,
    called: nameWithoutNumber(session),
    recap: textParts(record, PART_LENGTH),
    sources: textParts(sources.join("\n"), PART_LENGTH),
    canon: [
      ...[...view.party, ...cast].map((page) => ({ name: page.name, text: about(page) })),
      ...earlier.map((one) => ({
        name: nameWithoutNumber(one) ?? `Session ${one.number}`,
        text: shorten(plainText(one.record.markdown), NOTE_LENGTH),
      })),
    ],
    party: view.party.map((pc) => narratorOf(pc, voiceNotes)),
  };
}
