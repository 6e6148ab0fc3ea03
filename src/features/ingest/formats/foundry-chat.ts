import { groupBy, isRecord, unique } from "../../../basics/collections";
import { flatMapPaced } from "../../../basics/paced";
import { isGm } from "../../../campaign/people/players";
import type { Die } from "../../../campaign/stats/dice-cell";
import { compareText } from "../../../text/strings";
import { numberOf, textOf } from "../../../vault/values";
import type { Format, LoggedRoll, NameInExport, ExportFile } from "../export";
import { readTime } from "../reading/dates";
import { unreadWarnings } from "../reading/dice";
import { documentsIn } from "../reading/foundry";
import { FLAG, hasKey, listOf, objectOf, TEXT, validated } from "../reading/json";
import { parseDocument } from "../reading/json-syntax";
import { mistake } from "../reading/limits";

interface Exported {
  _id?: string;
  /** `author` since version 12. */
  user?: string;
  author?: string;
  timestamp: string;
  speaker?: { actor?: string; alias?: string };
  whisper?: unknown[];
  blind?: boolean;
  content?: unknown;
  /** One `roll` before version 10. */
  rolls?: unknown[];
  roll?: unknown;
}

interface Message extends Exported {
  user: string;
  time: string;
  rolls: unknown[];
  place: string;
}

const MESSAGE = objectOf(
  {
    _id: TEXT,
    user: TEXT,
    author: TEXT,
    timestamp: TEXT,
    speaker: objectOf({ actor: TEXT, alias: TEXT }),
    whisper: listOf({}),
    blind: FLAG,
    content: {},
    rolls: listOf({}),
    roll: {},
  },
  "timestamp",
);

async function messagesIn(source: ExportFile): Promise<Message[]> {
  const messages = await flatMapPaced(documentsIn(source), source.pace, ({ document, place }): Message => {
    const message = validated<Exported>(source, MESSAGE, document, place);
    const time = readTime(message.timestamp);
    if (!time) throw mistake(source.path, `${place}/timestamp`, "expected a time");
    const rolls = message.rolls ?? (message.roll ? [message.roll] : []);
    return { ...message, user: message.author ?? message.user ?? "", time, rolls, place };
  });
  return messages.sort((a, b) => compareText(a.time, b.time));
}

/** The dice of a roll or of one of its terms, with those in its pools and brackets. */
function diceIn(term: unknown): Die[] {
  if (!isRecord(term)) return [];
  const sides = numberOf(term.faces);
  if (!sides) return [term.terms, term.rolls, term.roll, term.dice].flat().flatMap(diceIn);
  return [term.results]
    .flat()
    .filter(isRecord)
    .map(({ result, active, discarded }) => ({
      sides,
      value: numberOf(result),
      state: active === false || discarded ? "dropped" : "kept",
    }));
}

function readRoll(source: ExportFile, written: unknown, place: string): Pick<LoggedRoll, "label" | "dice" | "total"> {
  let roll = written;
  try {
    if (typeof written === "string") roll = parseDocument(source.path, written);
  } catch {
    // Reported below, at its place in the file.
  }
  if (!isRecord(roll)) throw mistake(source.path, place, "expected a roll as JSON");
  const formula = textOf(roll.formula)?.replace(/\+\s+(?=\+)|\+ 0\b(?!\.)/g, "");
  return { label: formula?.replace(/\s+/g, ""), dice: diceIn(roll), total: numberOf(roll.total) };
}

const INLINE_ROLL = /\bdata-roll=["']((?:%7B|\{)[^"]*?)["'][\s>]/gi;
const SECRET_BLOCK = /<(\w+)[^>]*(?:class="[^"]*\bsecret\b|data-visibility="(?:gm|none))[^]*/i;
const SHOWS_A_ROLL = /class=["'][^"'<>]*\b(dice-total|inline-result)\b/;

/** Old versions of Foundry encoded with `escape`, which writes letters beyond ASCII in its own way. */
function decoded(encoded: string): string {
  try {
    return decodeURIComponent(encoded);
  } catch {
    return encoded.replace(/%(?:u([\da-f]{4})|([\da-f]{2}))/gi, (_, wide?: string, narrow?: string) =>
      String.fromCharCode(parseInt(wide ?? narrow ?? "", 16)),
    );
  }
}

type Thrown = Pick<LoggedRoll, "label" | "dice" | "total"> & { key: string };

/** A message's own rolls, and those in its text. `isWhole` is false if it shows a roll that could not be read. */
function rollsOf(source: ExportFile, { rolls, content, place }: Message): { thrown: Thrown[]; isWhole: boolean } {
  const own = rolls.map((roll, index) => ({ key: `${index}`, ...readRoll(source, roll, `${place}/rolls/${index}`) }));
  const text = typeof content === "string" ? content.replace(SECRET_BLOCK, "") : "";
  const inline = [...text.matchAll(INLINE_ROLL)].map(([, encoded = ""], index): Thrown | undefined => {
    try {
      return { key: `inline ${index}`, ...readRoll(source, decoded(encoded), place) };
    } catch {
      return undefined;
    }
  });
  // A module's card may show the message's own roll again.
  const isRepeat = (roll: Thrown): boolean =>
    own.some(({ label, total }) => label === roll.label && total === roll.total);
  const all = [...own, ...inline.filter((roll) => roll !== undefined).filter((roll) => !isRepeat(roll))];
  const lacksDice = all.some(({ label = "", dice }) => dice.length === 0 && /(\b|[1-9]\d*)d[\df]/i.test(label));
  const isWhole = !inline.includes(undefined) && !lacksDice && (all.length > 0 || !SHOWS_A_ROLL.test(text));
  return { thrown: all.filter(({ dice }) => dice.length > 0), isWhole };
}

/** The log does not list its users. A GM calls themselves one, or is whom blind rolls go to. */
function gmsIn(messages: Message[]): Set<unknown> {
  const named = messages.filter(({ speaker }) => !speaker?.actor && isGm(speaker?.alias ?? ""));
  const told = messages.flatMap(({ blind, whisper = [] }) => (blind ? whisper : []));
  return new Set([...named.map(({ user }) => user), ...told]);
}

/** Who is behind each message. Many name no speaker, and then their user's other messages tell. */
function createSpeakers(messages: Message[]): (message: Message) => NameInExport {
  const gms = gmsIn(messages);
  const byUser = groupBy(messages, ({ user }) => user);
  const lastNames = new Map(
    messages.flatMap(({ speaker }) => (speaker?.alias ? [[speaker.actor, speaker.alias]] : [])),
  );

  function speakerOf(user: string, actor?: string, alias?: string): NameInExport {
    const viaGm = gms.has(user);
    const name = lastNames.get(actor);
    if (actor) return { name: name ?? `Actor ${actor}`, sheet: `foundry:${actor}`, isCharacter: !!name, viaGm };
    if (viaGm) return { name: "GM" };
    const actors = unique((byUser.get(user) ?? []).flatMap(({ speaker }) => speaker?.actor ?? []));
    return actors.length === 1 ? speakerOf(user, actors[0]) : { name: alias ?? `Foundry:${user}` };
  }

  const known = new Map<string, NameInExport>();
  return ({ user, speaker: { actor, alias } = {} }) => {
    const key = `${user} ${actor ?? alias}`;
    const someone = known.get(key) ?? speakerOf(user, actor, alias);
    known.set(key, someone);
    return someone;
  };
}

export const foundryChat: Format = {
  id: "foundry-chat",
  recognises: (source) =>
    documentsIn(source).some(({ document }) => hasKey(document, "speaker") && hasKey(document, "timestamp")),
  async read(source) {
    const messages = await messagesIn(source);
    const speakerOf = createSpeakers(messages);
    const open = messages.filter(({ whisper = [], blind }) => whisper.length === 0 && !blind);
    const unread: string[] = [];
    const rolls = await flatMapPaced(open, source.pace, (message) => {
      const { thrown, isWhole } = rollsOf(source, message);
      if (!isWhole) unread.push(message.place.trim() || "/");
      return thrown.map(({ key, ...roll }) => ({
        roller: speakerOf(message),
        identity: { message: `${message._id ?? message.user + message.time} ${key}` },
        time: message.time,
        ...roll,
      }));
    });
    return { rolls, warnings: unreadWarnings(source.path, unread.length, unread[0]) };
  },
};
