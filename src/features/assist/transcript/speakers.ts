// Says which character each speaker's label stands for, and which parts of the label are a real name.
import { groupBy, unique } from "../../../basics/collections";
import { hasType, type Campaign } from "../../../campaign/campaign";
import { GM, IGNORED, isGm, playedIn, playersOf, type Player } from "../../../campaign/people/players";
import { wordsOf } from "../../../text/fold";
import { storyNamesIn } from "../linking";

export interface Speaker {
  /** As the file has it. It is shown to the GM, and never stored or sent. */
  label: string;
  /** The real name or handle in the label, word by word. Empty if it holds none. */
  names: string[];
  /** A character's name, GM, IGNORED, or "Speaker 2" for someone unknown. */
  character: string;
  known: boolean;
}

const PRONOUNS = /\b(s?he|they|it|ze|xe)\s*\/\s*\w+(\s*\/\s*\w+)?/gi;
const DEVICE = /(['’]s)?\s*\b(ipad|iphone|phone|laptop|macbook|tablet|android|galaxy|pc|guest|host|as)\b/gi;
const GM_WORD = /\b(gm|dm|game ?master|dungeon master|keeper)\b/i;
/** What a recorder calls someone whose name it does not know. */
const ANONYMOUS = /^(speaker|unknown( speaker)?|participant|player|narrator)[\s_-]*(\d*|[a-z])$/i;

/** The first name in a label, or the part of a handle that may be one: "noor" in "noor_92". */
export function callingName(names: readonly string[]): string | undefined {
  const [first] = names;
  return first && (/^\p{L}{3,}(?=[_.#\d])/u.exec(first)?.[0] ?? first);
}

export function namesIn(label: string): string[] {
  const bare = label.replace(PRONOUNS, " ").replace(DEVICE, " ").replace(new RegExp(GM_WORD, "gi"), " ");
  const inOrder = bare.replace(/^([^,()]+), *([^,()]+)/, "$2 $1");
  return ANONYMOUS.test(label)
    ? []
    : (inOrder.match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}'’_.#-]*[\p{L}\p{N}\p{M}]|\p{Lo}/gu) ?? []);
}

/** "Rafael (Oriel)" says who plays whom. A first name that a character shares does not: "Hob Marley" is somebody else. */
function characterIn(campaign: Campaign, label: string): { character?: string; rest: string } {
  const pieces = label.split(/[()[\]|/]| [-–—] | as /);
  for (const [i, piece] of pieces.map((some) => some.trim()).entries()) {
    const whole = storyNamesIn(campaign)(piece.toUpperCase()).find(({ start, end }) => end - start === piece.length);
    const pc = whole?.matches.find((entity) => hasType(campaign, entity, "pc"));
    if (pc) return { character: pc.name, rest: pieces.filter((_, other) => other !== i).join(" ") };
  }
  return { character: isGm(label) || GM_WORD.test(label) ? GM : undefined, rest: label };
}

/** The character of whoever goes by a name, unless two people do. */
function playedBy(players: readonly Player[], name: string | undefined, session?: number): string | undefined {
  const rows = players.filter(({ handle, character }) => character && name && wordsOf(handle) === wordsOf(name));
  const isShared = unique(rows.filter(({ from }) => !from).map(({ character }) => character)).length > 1;
  return isShared ? undefined : playedIn(rows, session)?.character;
}

/** `chosen` are the GM's answers for this run, and outrank the vault's list. */
export function castSpeakers(
  campaign: Campaign,
  labels: readonly string[],
  chosen: readonly Player[],
  session?: number,
): Speaker[] {
  const listed = playersOf(campaign);
  const byFirstName = listed.map((player) => ({ ...player, handle: namesIn(player.handle)[0] ?? "" }));
  const meant = (name?: string): string | undefined => playedBy(chosen, name) ?? playedBy(listed, name, session);
  const read = unique(labels).map((label) => {
    const { character, rest } = characterIn(campaign, label);
    return { label, character, names: namesIn(rest) };
  });
  const namesakes = groupBy(read, ({ names }) => wordsOf(callingName(names) ?? ""));
  let strangers = 0;
  return read.map(({ label, character, names }) => {
    const first = callingName(names);
    const surnames = namesakes.get(wordsOf(first ?? ""))?.flatMap((other) => other.names[1] ?? []) ?? [];
    const found =
      playedBy(chosen, label) ??
      character ??
      meant(label) ??
      meant(names.join(" ")) ??
      // Two people of one first name cannot be told apart by it.
      (unique(surnames).length < 2 ? (meant(first) ?? playedBy(byFirstName, first, session)) : undefined);
    return { label, names, character: found ?? `Speaker ${++strangers}`, known: found !== undefined };
  });
}

export function shownAs({ character }: Speaker): string {
  return character === IGNORED ? "Guest" : character;
}
