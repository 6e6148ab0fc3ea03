// Who says so: tells narration from rumour, lie, plan, dream and memory.
import type { Voice } from "../claim";
import { spelledOut } from "./marks";
import type { Sentence } from "./sentence";
import { anyOf } from "./words";

const word = (words: string): RegExp => new RegExp(`\\b${anyOf(words)}\\b`, "i");

const REMEMBERS = `remember\\w* memor(?:y|ies|ial) recall\\w* recount\\w* reminisc\\w+ flash_?backs? dream\\w* nightmares?
  visions? hallucinat\\w+ illusions? imagin\\w+ seance mourn\\w* eulogy previously formerly backstory`;
const REPORTS = `asks?_(?:how|if|why|about) says? said tells? told claim\\w* rumou?r\\w* hear[sd]?(?!_(?:an?|some\\w*|noises?)_(?!rumo|story)) believ\\w+ thinks? thought according_to lies? lied
  lying pretend\\w* fak\\w+ insist\\w* suspect\\w* assum\\w+ fear\\w* legends? stor(?:y|ies) tales? gossip word_is swears?
  bluff\\w* boast\\w* wonder\\w* guess\\w* reads writes wrote convinc\\w+ posing poses disguis\\w+ theory`;
const INTENDS = `if unless whether until will would might could may should must plans? planned planning wants? wanted going_to
  hopes? threat\\w+ tr(?:y|ies|ied|ying) attempt\\w* intend\\w* or_else in_case maybe perhaps \\w+'ll \\w+'d prophe\\w+ todo`;

/** These set the voice of what follows them. */
const LEADS: [RegExp, Voice][] = [
  [word(`${REMEMBERS} used_to back_when once(?!_more|_again) always`), "memory"],
  [word(REPORTS), "hearsay"],
  [word(INTENDS), "plan"],
];

/** These set the voice of the whole sentence, wherever they stand. */
const ANYWHERE: [RegExp, Voice][] = [
  [
    word(`flash_?back in_(?:a|the|his|her|our|my|their|\\S+'s)_(?:\\w+_)?(?:dreams?|visions?|memory|nightmares?|play|story)
      before_\\S+_(?:died|death) last_words posthumous\\w* (?:just|only|all|was)_an?_(?:dream|illusion|vision) used_to`),
    "memory",
  ],
  [
    word(`supposedly allegedly reportedly apparently presum\\w+ seemingly probably possibly or_so rumou?r\\w* a_lie lying
      untrue not_true not_really fake[sd]? impost[eo]r disguised? doppelganger (?:we|i)_think according_to
      they_say so_\\S+_(?:says|claims)`),
    "hearsay",
  ],
  [/\?|~~/, "hearsay"],
];

const DENIED = /(?:\b(?:not|never|no|nobody|almost|nearly|without|fails? to|failed to)|n't)(?: \S+){0,2} $/;
/** "To kill Osk" is only an aim, unless they manage it. */
const AIM = /(?:^| )(?!(?:manage[sd]?|able|had|forced) )\S+ \(?to (?:\w+ and )?$/;
const QUOTED = /^[^"“]*(?:["“][^"”]*["”][^"“]*)*["“][^"”]*$/;

const VISION = word("dream\\w* nightmares? vision\\w* flash_?backs? hallucinat\\w+");

/** A dream that one sentence begins goes on to the end of its line, unless someone wakes. */
function isInVision(sentence: Sentence | undefined): boolean {
  if (!sentence || /\b(a?w[ao]ke[sn]?|awaken\w*)\b/.test(sentence.shape)) return false;
  return VISION.test(sentence.shape) || isInVision(sentence.previous);
}

/** The voice of what starts at an offset of the sentence's shape. Undefined if the sentence denies it. */
export function voiceAt(sentence: Sentence, at: number): Voice | undefined {
  // A doubtful name may be a word such as "Rumour".
  const inWords = (piece: string): string => spelledOut(sentence, piece, ({ subject }) => subject?.doubtful === true);
  const before = sentence.shape.slice(0, at);
  const lead = inWords(before.split(/;|,? (?:but|and then|then) /).at(-1) ?? "").replace("at once", "");
  if (DENIED.test(lead)) return undefined;
  if (sentence.frame !== "narration") return sentence.frame;
  if (isInVision(sentence.previous)) return "memory";
  const whole = inWords(sentence.shape);
  const [, voice] = LEADS.find(([words]) => words.test(lead)) ?? ANYWHERE.find(([words]) => words.test(whole)) ?? [];
  return (
    voice ??
    (QUOTED.test(before)
      ? "hearsay"
      : AIM.test(lead) && /^(?!an? |the |our )[a-z]/.test(sentence.shape.slice(at))
        ? "plan"
        : "narration")
  );
}

const HEADINGS: [RegExp, Voice][] = [
  [word(`flash_?backs? memor(?:y|ies) dreams? visions? previously`), "memory"],
  [word(`rumou?rs? gossip legends? lies theor(?:y|ies) cover disguise hearsay`), "hearsay"],
  [word(`what_if possible outcomes? endings? ideas?`), "plan"],
];

/** The voice of what stands under headings, and under bullets such as "Osk tells us:". */
export function frameOf(headings: readonly string[], parents: readonly string[]): Voice {
  const under = (texts: readonly string[], voices: typeof LEADS): Voice | undefined =>
    voices.find(([words]) => texts.some((text) => words.test(text)))?.[1];
  return under(headings, HEADINGS) ?? under(parents, LEADS) ?? "narration";
}
