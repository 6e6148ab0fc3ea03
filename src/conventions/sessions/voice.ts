// Whether text tells what happened at the table or plans what may happen, judged by its grammar and not its topic.
import { memo, sum } from "../../basics/collections";
import { wordsOf } from "../../text/fold";
import { ENGLISH } from "../languages/english";
import type { Language } from "../languages/language";
import { wholeWords } from "../languages/languages";

/** Weighted counts of sentences, which add up over sections, notes and series. */
export interface Voice {
  sentences: number;
  /** Those that report. */
  told: number;
  /** Those that report what the party did. History and backstory are in the past tense too, but lack these. */
  deeds: number;
  /** Those that instruct the GM, or look ahead. */
  planned: number;
  /** The part of `planned` that only speaks to the players, as text to read aloud does, and as some recaps do too. */
  addressed: number;
  /** Those that say "we", as a player does, and those that say "the party", as a GM does. */
  we: number;
  party: number;
}

export interface Setting {
  quoted: boolean;
  task?: "open" | "done";
}

export const SILENT: Voice = { sentences: 0, told: 0, deeds: 0, planned: 0, addressed: 0, we: 0, party: 0 };

export function addVoices(voices: readonly Voice[]): Voice {
  const total = (key: keyof Voice): number => sum(voices.map((voice) => voice[key]));
  return {
    sentences: total("sentences"),
    told: total("told"),
    deeds: total("deeds"),
    planned: total("planned"),
    addressed: total("addressed"),
    we: total("we"),
    party: total("party"),
  };
}

/** What "the party arrives" counts for, since both plans and accounts say so. */
const PRESENT_DEED = 0.2;

const DIFFICULTY = /\b(dc|cd|sg|dd|dv|dif|tn) ?\d\d?\b/;
const GAME_FIGURES = /\b(cr|ac|hp) \d|\b\d+ ?(hp|hit points)\b|\b\d+[dwk](4|6|8|10|12|20)\b/;
const SPEECH = /"[^"]*"|“[^”]*”|«[^»]*»|„[^“”]*[“”]/g;
/** "is locked" and "a ruined tower" describe, and do not report. */
const ENGLISH_ADJECTIVE = /\b(is|are|be|being|an?|the|gets?) \w+ed\b/g;

const patternsOf = memo(
  ({ grammar: { we, you, they, party, past, condition, modal, direction, aside, speech } }: Language) => ({
    we: wholeWords(we),
    you: wholeWords(you),
    they: wholeWords(they),
    party: wholeWords(party),
    past: wholeWords(past),
    aside: wholeWords(aside),
    speech: wholeWords(speech),
    modal: wholeWords(modal),
    condition: new RegExp(`^(?:${condition})(?= |$)`),
    partyCondition: wholeWords(`(?:${condition})(?: \\w+)? (?:${party}|${they})`),
    partyModal: wholeWords(`(?:${party}|${they})(?: \\w+)? (?:${modal})`),
    direction: new RegExp(`^(?:${direction})(?= |$)`),
  }),
);

/** What is known of the text around a sentence. */
export interface Speakers {
  language?: Language;
  /** The folded words of the player characters' names. */
  partyNames: ReadonlySet<string>;
}

export function voiceOf(sentence: string, { quoted, task }: Setting, speakers: Speakers): Voice {
  const is = patternsOf(speakers.language ?? ENGLISH);
  const words = wordsOf(quoted ? sentence : sentence.replace(SPEECH, " "));
  if (!words.includes(" ") && !task) return SILENT;

  const isPast = is.past.test(words.replace(ENGLISH_ADJECTIVE, ""));
  const isWe = !quoted && is.we.test(words);
  const isYou = is.you.test(words);
  const isParty = is.party.test(words);
  const opensWithPc = words.split(" ", 2).some((word) => speakers.partyNames.has(word));

  const addresses = isYou && !isPast && !quoted ? 0.5 : 0;
  const instructs = Math.max(
    is.partyCondition.test(words) && (!isPast || is.partyModal.test(words)) ? 1 : 0,
    is.partyModal.test(words) && !isPast ? (isParty ? 1 : 0.5) : 0,
    DIFFICULTY.test(words) ? 1 : 0,
    isYou && !isPast && quoted ? 0.8 : 0,
    task === "open" ? 0.7 : task ? 0.4 : 0,
    is.direction.test(words) && !isPast ? 0.6 : 0,
    is.condition.test(words) && !isPast ? 0.5 : 0,
    GAME_FIGURES.test(words) && !isPast ? 0.4 : 0,
    is.modal.test(words) && !isPast ? 0.2 : 0,
  );
  const planned = Math.max(instructs, addresses);
  // Players who write "we should go back" are not preparing a game.
  if (isWe) return { ...SILENT, sentences: 1, told: 0.9, deeds: 0.9, planned: planned / 5, we: 1 };
  const addressed = instructs < 0.5 ? addresses : 0;
  if (planned >= 0.5) return { ...SILENT, sentences: 1, planned, addressed, party: Number(isParty) };

  // A GM seldom plans what one character does, but often that "the party arrives".
  // A log leaves its "we" out: "bribed the guard".
  const opensWithVerb =
    !quoted && is.past.test(words.slice(0, words.indexOf(" "))) && /^\P{L}*\p{Ll}|[^.]\s*$/u.test(sentence);
  const isActor = isParty || isYou || opensWithPc || opensWithVerb;
  const deeds = isPast ? (isActor ? 1 : is.they.test(words) ? 0.5 : 0) : opensWithPc ? 0.7 : isParty ? PRESENT_DEED : 0;
  return { ...SILENT, sentences: 1, told: Math.max(deeds, isPast ? 0.5 : 0), deeds, planned, party: Number(isParty) };
}

/** Whether a sentence in a GM's account is their own thought: "He will burn the town", "Where do they go next?" */
export function isAside(sentence: string, { quoted }: Setting, speakers: Speakers): boolean {
  const is = patternsOf(speakers.language ?? ENGLISH);
  const own = sentence.replace(SPEECH, " ").trim();
  const words = wordsOf(own);
  if (quoted || is.speech.test(words) || is.you.test(words)) return false;
  return is.aside.test(words) || (!is.past.test(words) && (own.endsWith("?") || is.partyCondition.test(words)));
}

/** The shares of sentences that settle it. They were chosen on public campaign vaults. */
const PLAN_SHARE = 0.12;
const TOLD_SHARE = 0.25;
const DEED_SHARE = 0.1;

export function readsAsPlan({ sentences, told, planned }: Voice): boolean {
  return planned >= 0.6 && planned >= sentences * PLAN_SHARE && planned * 2 > told;
}

/** The same, if saying "you" is no sign of a plan. */
export function withoutAddress(voice: Voice): Voice {
  return { ...voice, planned: voice.planned - voice.addressed };
}

/** Whether it reads as a plan for no other reason than that it says "you". */
export function onlyAddresses(voice: Voice): boolean {
  return voice.addressed > 0 && !readsAsPlan(withoutAddress(voice));
}

/** Whether saying "you" is at least half of what makes it sound like a plan. */
export function mostlyAddresses({ planned, addressed }: Voice): boolean {
  return addressed > 0 && addressed * 2 >= planned;
}

export function readsAsAccount({ sentences, told, deeds, planned }: Voice): boolean {
  return deeds >= 0.7 && told >= sentences * TOLD_SHARE && deeds >= sentences * DEED_SHARE && told >= planned * 3;
}

/** Whether it is all in the past and plans nothing, though it does not say who the party is. */
export function onlyReports({ sentences, told, planned }: Voice): boolean {
  return told >= sentences * 0.3 && planned <= sentences * 0.05;
}

/** Whether it looks ahead to nothing, and has a deed that is more than an outline's "the party arrives". */
export function plansNothing({ sentences, deeds, planned, party }: Voice): boolean {
  return deeds - party * PRESENT_DEED >= 1 && planned <= sentences * 0.05;
}

/** The stricter test, for text that stands beside prep with no heading to vouch for it. */
export function plainlyReports({ sentences, told, deeds, planned }: Voice): boolean {
  return deeds >= Math.max(1, sentences * DEED_SHARE * 3) && told >= sentences * TOLD_SHARE * 2 && told >= planned * 5;
}

/** Whether it reports more than it plans, which is enough where a heading or a folder says that it is a record. */
export function leansToAccount({ sentences, told, planned }: Voice): boolean {
  return planned <= sentences * PLAN_SHARE && told >= planned;
}
