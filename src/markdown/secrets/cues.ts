// A secret callout may say who is to read it and when: `> [!secret|to Wren, Osk|from session 7]`. To the parser it stays
// a secret like any other. It opens only in a copy of the note in which its mark has been replaced.
import { isSecretKind } from "../../text/secret-words";
import type { Span } from "../../text/spans";
import type { Blocks } from "../blocks";

/** As the GM wrote it. With no names it is for the whole table, and with no session it holds at once. */
export interface Cue {
  to: string[];
  from?: string;
}

export interface SecretCallout extends Span {
  /** From `[!` to `]`. */
  mark: Span;
  cue?: Cue;
}

/** The types of a callout that has been opened for the whole table, and for some players only. */
export const REVEALED = "@all";
export const CONFIDED = "@you";

const MARK = /^([^[\n]*)\[!((?:\[\[[^\]\n]*\]\]|[^\]\n])*)\]/;
const CLAUSE = /(?:^|[|,;\s])\s*(?:and )?(to|from)\b:?((?:\[\[.*?\]\]|(?![|,;\s]+(?:and )?(?:to|from)\b).)*)/gi;

export function isOpened(kind: string): boolean {
  return [REVEALED, CONFIDED].includes(kind.trim());
}

/** "Wren, [[Osk|the bard]] and Maud". */
export function namesIn(list: string): string[] {
  const names = list.replace(/\[\[.*?\]\]|( and | & )/gi, (whole, joint) => (joint ? "," : whole));
  return (names.match(/(?:\[\[.*?\]\]|[^,;|])+/g) ?? []).map((name) => name.trim()).filter(Boolean);
}

/** A clause that is empty or given twice is kept as nonsense, so that it opens nothing and the GM is told. */
function readCue(written: string): Cue | undefined {
  if (!/^\s*(to|from)\b/i.test(written)) return undefined;
  const cue: Cue = { to: [] };
  for (const [, word = "", value = ""] of written.matchAll(CLAUSE)) {
    if (word.toLowerCase() === "from")
      cue.from = [cue.from, value.trim()].filter((one) => one !== undefined).join(" / ");
    else cue.to.push(...(namesIn(value).length > 0 ? namesIn(value) : [""]));
  }
  return cue;
}

export function writeMark({ to, from }: Cue): string {
  return `[!${["secret", to.length > 0 && `to ${to.join(", ")}`, from && `from ${from}`].filter(Boolean).join("|")}]`;
}

export function secretCallouts(text: string, { callouts }: Blocks): SecretCallout[] {
  return callouts.flatMap(({ start, end }) => {
    const [whole, before = "", inside = ""] = MARK.exec(text.slice(start, end)) ?? [];
    const [kind = "", ...rest] = inside.split("|");
    if (whole === undefined || !isSecretKind(kind)) return [];
    return {
      start,
      end,
      mark: { start: start + before.length, end: start + whole.length },
      cue: readCue(rest.join("|")),
    };
  });
}

/** Each new mark is as long as the old one, so that every offset holds in both texts. */
export function withOpened(text: string, callouts: readonly SecretCallout[]): string {
  return callouts.reduce((opened, { mark: { start, end }, cue }) => {
    const kind = cue?.to.length ? CONFIDED : REVEALED;
    return `${opened.slice(0, start)}[!${kind.padEnd(end - start - 3)}]${opened.slice(end)}`;
  }, text);
}
