// Text that has no secret mark but reads as if it were meant for the GM. Players do not see it until the GM has said
// that they may, by putting `%% public %%` in it. The audit asks.
import { countWhile, memo } from "../basics/collections";
import type { Entity } from "../campaign/entity";
import { GM_NAME } from "../text/secret-words";
import { mergeSpans, spanAt, type Span } from "../text/spans";
import { lineEnd } from "../text/strings";
import type { Note } from "../vault/note";

export const PUBLIC_MARK = "%% public %%";

export interface Doubt extends Span {
  /** Where the words stand that raised it. */
  offset: number;
}

const GM = `(?:${GM_NAME}|keeper)`;
const PLAYERS = "(?:players?|pcs?)";
const ANYONE = "(?:players?|pcs?|party|characters|heroes)";
const LEARN = "(?:know|learn|find out|suspect|reali[sz]e)";
const PASSWORD = "pass(?:word|phrase|code|wort)|mot de passe|contrase[ñn]a|wachtwoord|has[łl]o|l[öo]senord|salasana";
const labelled = (words: string): string =>
  String.raw`^[ \t>*_#|=-]{0,12}(?:the )?(?:${words})(?:[*_=]*[ \t]*(?::|\||[-–—] )|[*_=]*[ \t]*\r?$)`;

/** A record of play would not say these. */
const IN_ANY_NOTE = [
  String.raw`\b${GM}(?:['’]s)?[ -](?:only|eyes)\b(?![ \t]+[a-zà-ž])|\b${GM}(?:['’]s)?[ -](?:notes?|secrets?|info|tips?)[*_]*:`,
  String.raw`\bnote to (?:self|the ${GM})\b|[([]${GM}[\])][*_]*:`,
  String.raw`\b(?:do not|don['’]t|never) (?:tell|show|let|reveal (?:\w+ )?to) (?:\w+ )?${PLAYERS}\b`,
  String.raw`\b${PLAYERS} (?:(?:do|does|must|should) not|(?:do|does|must|should)n['’]t|must never) (?:yet )?${LEARN}`,
  String.raw`\b${PLAYERS} (?:are|is|remain) (?:still )?(?:unaware|not aware)|\bwhat the ${ANYONE} (?:do|does)(?: not|n['’]t) ${LEARN}`,
  String.raw`\b(?:keep|hide|withhold) (?:this|it|that) (?:secret |hidden )?from the ${PLAYERS}`,
  String.raw`\b(?:unbeknownst|unknown) to the ${ANYONE}\b`,
  String.raw`(?:\(|(?:^|[^[])\[)(?:secret|spoilers?)(?:\)|\](?![(\]]))`,
  "die spieler wissen (?:das |es |noch )*nicht|les (?:joueurs|pj) (?:ne (?:le )?savent pas|l?['’]?ignorent)",
  "los (?:jugadores|pjs?) (?:a[úu]n |todav[íi]a )?no (?:lo )?saben|i giocatori non (?:lo )?sanno|os jogadores (?:ainda )?n[ãa]o sabem",
  "de spelers weten (?:dit |het |nog )*niet|gracze (?:jeszcze )?nie wiedz|spelarna vet inte|spillerne ve[dt] ikke|pelaajat eiv[äa]t tied",
];
/** In a record these tell of what the table did, heard or found out. */
const OUTSIDE_RECORDS = [
  labelled(
    String.raw`(?:plot )?twist|confidential|(?:true|real) (?:nature|identity|name|form|motiv\w+|purpose|goals?|allegiance)`,
  ),
  labelled(
    `truth|${PASSWORD}|wahre (?:natur|identit[äa]t)|v[ée]ritable (?:nature|identit[ée])|verdadera (?:naturaleza|identidad)`,
  ),
  String.raw`^[ \t>*_-]{0,12}(?:${GM_NAME}[*_]*:|[([]${GM}[\])](?![(\]]))|\b(?:${PASSWORD})[*_]* (?:is|ist|est|es)\b`,
  String.raw`\b(?:do not|don['’]t|never) (?:reveal (?:this|until|yet)|(?:tell|show|let) the party)\b`,
  String.raw`\bparty (?:(?:do|does|must|should) not|(?:do|does|must|should)n['’]t) (?:yet )?${LEARN}`,
  String.raw`\bif the (?:players|pcs) \w+|\b(?:is|are) secretly\b|\*\*tactics\b`,
];
// With the `u` flag as well as `i`, a word boundary is many times slower, and these read every note.
const IN_RECORDS = new RegExp(IN_ANY_NOTE.join("|"), "gim");
const ELSEWHERE = new RegExp([...IN_ANY_NOTE, ...OUTSIDE_RECORDS].join("|"), "gim");
const IS_PUBLIC = /%% *public *%%|<!-- *public *-->/i;
const BARE_LABEL = /^\W*[\p{L}'’ ]+\W*:\W*$|^\*\*[^*]*\*\*$/u;

const outermostOf = memo((spans: readonly Span[]) => mergeSpans(spans));

/** `spans` are in order, and may nest. A long note has too many to try each. */
function innermostAt(spans: readonly Span[], offset: number): Span | undefined {
  if (!spanAt(outermostOf(spans), offset)) return undefined;
  let index = countWhile(spans, ({ start }) => start <= offset) - 1;
  while ((spans[index]?.end ?? Infinity) <= offset) index--;
  return spans[index];
}

/** A heading or a bare label covers what follows it. Other text covers its list item, callout, row or paragraph. */
function blockAround({ text, blocks }: Note, offset: number): Span {
  const line = { start: text.lastIndexOf("\n", offset) + 1, end: Math.min(lineEnd(text, offset) + 1, text.length) };
  const next = blocks.sections[countWhile(blocks.sections, ({ start }) => start < line.start)];
  const section = next?.start === line.start ? next : undefined;
  const [item, callout] = [innermostAt(blocks.listItems, offset), innermostAt(blocks.callouts, offset)];
  const table = spanAt(blocks.tables, offset);
  const around = section ?? item ?? callout ?? (table?.start === line.start ? table : undefined);
  if (around || table || !BARE_LABEL.test(text.slice(line.start, line.end).trim()))
    return around ?? spanAt(blocks.leaves, offset) ?? line;
  return { start: line.start, end: next?.start ?? text.length };
}

function findDoubts(note: Note, pattern: RegExp): Doubt[] {
  return [...note.body.matchAll(pattern)].flatMap(({ 0: words, index }) => {
    const offset = note.bodyStart + index + words.search(/\S/);
    if (spanAt(note.code, offset)) return [];
    const { start, end } = blockAround(note, offset);
    const line = note.text.slice(note.text.lastIndexOf("\n", offset) + 1, lineEnd(note.text, offset));
    return IS_PUBLIC.test(line) ? [] : { start, end, offset };
  });
}

const inRecord = memo((note: Note) => findDoubts(note, IN_RECORDS));
const elsewhere = memo((note: Note) => findDoubts(note, ELSEWHERE));

export function doubtsIn({ note, type }: Entity): Doubt[] {
  return /^(session|index|kill|rolls)/.test(type ?? "") ? inRecord(note) : elsewhere(note);
}
