// Finds what the GM calls the campaign. Players read the title, so it comes only from places that name the whole.
import { groupBy } from "../basics/collections";
import { wordsOf } from "../text/fold";
import { spanAt } from "../text/spans";
import type { Note } from "../vault/note";
import { ancestorsOf, fileNameOf, isInside } from "../vault/paths";
import { fieldOf, textOf } from "../vault/values";
import { hasOwnName, plainFolderName, statedCampaign } from "./campaigns";
import { inAnyLanguage } from "./languages/languages";
import type { TypedNote } from "./note-types/typed-note";
import { bareWords, typeOfWords } from "./schema/vocabulary";
import { SESSION } from "./session-number";
import { namesSessions } from "./sessions/entries";

export interface TitleGuess {
  text: string;
  /** It completes "because …". */
  reason: string;
  /** The note that it was read from, if any. */
  note?: Note;
}

const HOME =
  /^(home ?(page)?|index|start( here| page|seite)?|welcome|overview|campaign( overview| home| hub)?|main( page)?|accueil|inicio|indice|ubersicht|dashboard|readme)$/;
const PLAIN_WORDS = new RegExp(
  `^(?:${SESSION}|${inAnyLanguage(({ names, headings }) => `${names.journal}|${names.campaigns}|${headings.notes}`)}|` +
    "my|our|the|a|to|of|and|for|new|current|dnd|d|5e|rpg|ttrpg|obsidian|vault|wiki|world|story|content|docs|src|files|" +
    "campaign|kampagne|campagne|campana|campagna|campanha|kampania|welcome|home|homepage|index|readme|dashboard|overview|" +
    "untitled|main|start|here|todo|gm|dm|binder|admin|misc|table|contents|test|\\d+)$",
);
const MOST_WORDS = 8;

/** A name such as "dnd-notes" or "Welcome" says what the vault is, and not which campaign. */
export function asTitle(written: string | undefined): string | undefined {
  const text = (written ?? "")
    .replace(/<[^>]*>|[*`[\]]|\p{Extended_Pictographic}|\ufe0f/gu, "")
    .replace(/^\s*(welcome to|d&?n?d( 5e)?\b[\s:-]*)/i, "")
    .replace(/\s*[:|–—-]\s[^:]*\b(vault|campaign|notes|wiki|obsidian)\b[^:]*$/i, "")
    .replace(/(( (campaign|session))? notes| campaign overview)\s*$/i, "")
    .trim();
  const spaced = text.includes(" ") ? text : text.replace(/[-_]+/g, " ");
  const words = wordsOf(spaced.replace(/^([DG]M)(?=[A-Z])/, "$1 ")).split(" ");
  const isPlain =
    words.every((word) => PLAIN_WORDS.test(word) || word === "") ||
    typeOfWords(bareWords(spaced)) ||
    namesSessions(spaced);
  return isPlain ||
    words.length > MOST_WORDS ||
    /[{}=%]|\bobsidian (notes|vault)|quartz|\bspoilers?\b|\b(do not|don.t) (read|enter)|keep out/i.test(spaced)
    ? undefined
    : spaced;
}

function titleOfHome(note: Note, isSecretHeading: (title: string) => boolean): string | undefined {
  const [first] = note.blocks.leaves;
  const heading = note.blocks.sections.find(({ start }) => start === first?.start);
  const isOpen = heading && !spanAt(note.secrets(isSecretHeading).spans, heading.start);
  return (
    asTitle(textOf(fieldOf(note.data, "title"))) ??
    (isOpen ? asTitle(heading.title.replace(/(%%|<!--).*/, "")) : undefined)
  );
}

/** `sessions` are the notes of the campaign's sessions, and `notes` all of its notes. */
export function guessTitle(
  notes: readonly TypedNote[],
  sessions: readonly Note[],
  isSecretHeading: (title: string) => boolean,
): TitleGuess | undefined {
  const homes = notes
    .filter(
      ({ note, type }) =>
        !note.problem && type !== "template" && type !== "reference" && HOME.test(bareWords(note.name)),
    )
    .map(({ note }) => note)
    .filter(({ path }) =>
      ancestorsOf(path).every(
        (folder) => typeOfWords(bareWords(fileNameOf(folder))) === undefined || /dashboard/i.test(folder),
      ),
    )
    .sort((a, b) => a.path.split("/").length - b.path.split("/").length);
  const fromHome = (isReadme: boolean): TitleGuess[] =>
    homes
      .filter(({ name, path }) => /^readme$/i.test(name) === isReadme && path.split("/").length <= (isReadme ? 1 : 3))
      .flatMap((note) => {
        const text = titleOfHome(note, isSecretHeading);
        return text ? { text, note, reason: `${note.path} opens with it` } : [];
      });

  const [stated = []] = [
    ...groupBy(
      sessions.flatMap((note) => statedCampaign(note) ?? []),
      wordsOf,
    ).values(),
  ].sort((a, b) => b.length - a.length);
  const statedTitle = stated.length * 2 > sessions.length ? asTitle(stated[0]) : undefined;
  const shared = ancestorsOf(sessions[0]?.path ?? "").filter((folder) =>
    sessions.every(({ path }) => path.startsWith(`${folder}/`)),
  );
  const holdsWorld = (one: string): boolean =>
    notes.some(({ note, type }) => isInside(note.path, one) && !/^session|^index$/.test(type ?? ""));
  const folder = shared.find(
    (one) => holdsWorld(one) && hasOwnName(one, isSecretHeading) && asTitle(plainFolderName(one)),
  );
  const guesses: (TitleGuess | undefined)[] = [
    statedTitle ? { text: statedTitle, reason: "the sessions name it as their campaign" } : undefined,
    ...fromHome(false),
    folder ? { text: plainFolderName(folder), reason: "the sessions lie in a folder of that name" } : undefined,
    ...fromHome(true),
  ];
  return guesses.find(Boolean);
}

/** A vault's own name serves if it reads as words, and is not somebody's ("Sam's vault") or made up by a program. */
export function titleFromVaultName(name: string): string | undefined {
  const title = asTitle(name.replace(/[-_ ](main|master)$/, ""))
    ?.replace(/\b(obsidian|vault|notes|dnd)\b/gi, "")
    .trim();
  const isWords = title?.split(/ +/).every((word) => /^(\p{Lu}?\p{Ll}+|\p{Lu}+|&)$/u.test(word));
  return isWords ? title?.replace(/^\p{Ll}| \p{Ll}(?=\p{Ll}{3})/gu, (start) => start.toUpperCase()) : undefined;
}
