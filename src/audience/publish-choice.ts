// What a note, its folder and its type say about showing it, whatever the reveal setting.
import { cached, memo } from "../basics/collections";
import { hasType, type Campaign } from "../campaign/campaign";
import type { Entity } from "../campaign/entity";
import { hasPlayedStatus, sessionOf } from "../campaign/sessions/sessions";
import { META_FOLDER } from "../conventions/schema/meta-note";
import { isA } from "../conventions/schema/schema";
import { markedFoldersOf } from "../conventions/sorted-folders";
import { wordsOf } from "../text/fold";
import { listed } from "../text/phrasing";
import { isSecretTag } from "../text/secret-words";
import type { Note } from "../vault/note";
import { folderOf, isInside, pathKey } from "../vault/paths";
import { flagOf, keyOf, textOf } from "../vault/values";
import { cueOfNote, reaches, type Reveal } from "./cues";
import { isHousekeeping, whyMarkedPrivate } from "./private-marks";
import { revealOfNote } from "./revealed";
import { syncCopiesOf } from "./sync-secrets";

export interface PublishChoice {
  /** Why no setting can show it, if that is so. It completes "because …". */
  hiddenReason?: string;
  optsIn: boolean;
  /** Whether it opts in by `reveal_to` or `reveal_from`. */
  isRevealed: boolean;
  /** Whether it is marked to have a card, no more and no less. */
  isCard: boolean;
}

/** A key of its own, because other plugins take any value of `publish` for a yes. */
export const CARD_KEY = "publish_as";
export const OPTS_OUT = "it is marked not to be published";

const PUBLISH_KEYS = ["publish", "public", "dgpublish"];
/** The properties by which Excalidraw, Kanban and their like mark the files that they keep their data in. */
const PLUGIN_FILE = /^[a-z]+-plugin$/;
const INLINE_OPT_OUT =
  /\b((dg-)?publish|public)\W{0,2}::\W*(false|no)\b|\b(secret|gm[-_]?only|private)\W{0,2}::\W*(true|yes)\b/i;
const OF_A_SESSION = ["session", "session-play-notes", "session_wrap", "kill", "rolls"];

export function isPublishKey(field: string): boolean {
  return PUBLISH_KEYS.includes(keyOf(field));
}

/** Why a reveal does not reach the reader. It completes "because …". */
function whyNotYet({ problem, pcs, isDue }: Reveal): string {
  if (problem) return `its reveal cannot be understood: ${problem}`;
  return isDue ? `it is only for ${listed(pcs.map(({ name }) => name))}` : "it is kept for a later session";
}

/** True if it opts in, false if it opts out. One "no" outweighs any "yes". */
function publishMark({ note }: Pick<Entity, "note">): boolean | undefined {
  if (note.text.includes("::") && INLINE_OPT_OUT.test(note.text)) return false;
  let mark: boolean | undefined;
  for (const field in note.data) {
    const [key, value] = [keyOf(field), note.data[field]];
    if (PUBLISH_KEYS.includes(key) && flagOf(value) === true) mark = true;
    else if (PUBLISH_KEYS.includes(key) && textOf(value) !== undefined) return false;
  }
  return mark;
}

/** Whether the note itself says that it is not for players, whatever its type and its folder say. */
export function isMarkedHidden({ note }: Entity): boolean {
  return Boolean(note.problem) || isMarkedSecret(note) || cueOfNote(note) !== undefined;
}

function isMarkedSecret(note: Note): boolean {
  return publishMark({ note }) === false || note.tags.some(isSecretTag) || markedPrivate(note) !== undefined;
}

/** The gm-apprentice tools tick paths under "Publishing" and "Excluded". */
function manifestMarks(campaign: Campaign): Map<string, boolean> {
  const note = campaign.vault.notes.get(`${META_FOLDER}/publish-manifest.md`);
  const marks = new Map<string, boolean>();
  for (const publishing of [true, false]) {
    for (const { title, contentStart, end } of note?.blocks.sections ?? []) {
      if (!wordsOf(title).startsWith(publishing ? "publishing" : "excluded")) continue;
      for (const [, tick, path = ""] of note?.text
        .slice(contentStart, end)
        .matchAll(/^\s*[-*] (?:\[(.)\] )?`?(.+?\.md)/gm) ?? []) {
        if (!publishing || tick?.toLowerCase() === "x") marks.set(pathKey(path), publishing);
      }
    }
  }
  return marks;
}

function isPrivateFolder({ config, conventions }: Campaign, folder: string): boolean {
  const path = `${folder}/`;
  const isOpen = (marked: string): boolean =>
    isInside(`${config.campaign_folder}/`, marked) || conventions.sortedFolders.has(marked);
  const aside = [config.inbox_folder, config.archive_folder, config.attachments_folder, ...config.hidden_folders];
  return !markedFoldersOf(path).every(isOpen) || aside.some((other) => isInside(path, other));
}

const markedPrivate = memo(whyMarkedPrivate);

/** Reads the marks of each note, once. */
export const publishChoicesIn = memo((campaign: Campaign): ((entity: Entity) => PublishChoice) => {
  const { schema } = campaign;
  const manifest = manifestMarks(campaign);
  // Thousands of notes share a few folders, types and tags.
  const isPrivate = cached((folder) => isPrivateFolder(campaign, folder));
  const isOfSession = cached((type) => OF_A_SESSION.some((ancestor) => isA(schema, type, ancestor)));
  const hidesNote = cached(isSecretTag);
  const isPluginKey = cached((key) => PLUGIN_FILE.test(key));

  function veto(entity: Entity): string | undefined {
    const { path, note, type } = entity;
    if (note.problem) return note.problem.isMerge ? "it holds an unresolved merge" : "its properties cannot be read";
    const cuesOtherwise = (copy: Note): boolean => JSON.stringify(cueOfNote(copy)) !== JSON.stringify(cueOfNote(note));
    if (syncCopiesOf(campaign, note).some((copy) => isMarkedSecret(copy) || cuesOtherwise(copy)))
      return "a sync's copy of it is marked as secret";
    const reveal = revealOfNote(campaign, note);
    if (reveal && !reaches(campaign, reveal)) return whyNotYet(reveal);
    if (note.tags.some(hidesNote)) return "it is tagged as secret";
    if (/\.excalidraw\.md$/i.test(path) || Object.keys(note.data).some(isPluginKey))
      return "it holds another plugin's data";
    if (campaign.vault.exportIgnored.has(note.path)) return "an .export-ignore file lists it";
    if (entity.canon === "DRAFT" && schema.exclusions.drafts) return "it is a draft, and exclude_drafts is set";
    if (entity.canon === "SUPERSEDED") return "it is superseded";
    if (schema.types.get(type ?? "")?.players === "never") return `it is of type ${type}`;
    if (isPrivate(folderOf(path))) return "its folder is private";
    if (hasType(campaign, entity, "scene") && !hasPlayedStatus(entity)) return "the scene has not been played";
    const session = isOfSession(type ?? "") ? sessionOf(campaign, entity) : undefined;
    if (!session || session.played) return undefined;
    return session.entity === entity ? session.night.verdict.reason : "its session has not been played";
  }

  return memo((entity: Entity): PublishChoice => {
    const marks = [publishMark(entity), manifest.size > 0 ? manifest.get(pathKey(entity.note.path)) : undefined];
    const hiddenReason = veto(entity) ?? markedPrivate(entity.note) ?? (marks.includes(false) ? OPTS_OUT : undefined);
    const isRevealed = !hiddenReason && cueOfNote(entity.note) !== undefined;
    const isCard = textOf(entity.note.data[CARD_KEY])?.toLowerCase() === "card";
    return { hiddenReason, optsIn: isRevealed || marks.includes(true), isRevealed, isCard };
  });
});

const secretFolders = memo(({ config, schema }: Campaign) =>
  cached((folder) => {
    const published = config.publish_folders.filter((other) => isInside(`${folder}/`, other));
    const below = folder.slice(Math.max(0, ...published.map(({ length }) => length + 1)));
    return below !== "" && below.split("/").some(schema.isSecretHeading);
  }),
);

/** `GM Notes.md`, `TODO.md` and `Secrets/` say what they hold, unless the GM has published that very folder. */
export function isCalledSecret(campaign: Campaign, { path, note }: Entity): boolean {
  return secretFolders(campaign)(folderOf(path)) || campaign.schema.isSecretHeading(note.name) || isHousekeeping(note);
}
