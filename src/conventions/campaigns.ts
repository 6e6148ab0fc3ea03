// Finds the campaigns or tables that share one vault, and says which of them a note belongs to.
import { groupBy, unique } from "../basics/collections";
import { wordsOf } from "../text/fold";
import { withoutExportId } from "../text/strings";
import type { Note } from "../vault/note";
import { ancestorsOf, fileNameOf, folderOf } from "../vault/paths";
import { fieldOf, textOf } from "../vault/values";
import { inAnyLanguage, wholeWords } from "./languages/languages";
import type { TypedNote } from "./note-types/typed-note";
import { bareWords, typeOfWords } from "./schema/vocabulary";
import { namesSideStory } from "./sessions/entries";
import { dividesSeries, type Group } from "./sessions/grouping";
import { readSessionName } from "./sessions/names";

export interface CampaignGuess {
  name: string;
  /** Its folder, or its name if only a property tells its notes apart. */
  place: string;
  reason: string;
}

const HOLDS_CAMPAIGNS = wholeWords(inAnyLanguage(({ names }) => names.campaigns));
const CAMPAIGN_KEYS = ["campaign", "kampagne", "campagne", "campaña", "campagna", "campanha", "kampania", "kampanj"];
const CHARACTER_TYPES = ["pc", "npc"];

/** A folder's name without what only sorts it. */
export function plainFolderName(folder: string): string {
  return withoutExportId(fileNameOf(folder))
    .replace(/^[^\p{L}\p{N}]*(\d+([.-]\d+)*[\s._-]+(?=\p{L}|-))?[^\p{L}\p{N}]*/u, "")
    .replace(/_/g, " ")
    .trim();
}

export function statedCampaign(note: Note): string | undefined {
  return textOf(fieldOf(note.data, ...CAMPAIGN_KEYS));
}

/** Whether a folder is named for a story, and not for a kind of note or a part of a story. */
export function hasOwnName(folder: string, isSecretHeading: (title: string) => boolean): boolean {
  const name = plainFolderName(folder);
  const isKind = typeOfWords(bareWords(name)) !== undefined || readSessionName(name).title === "";
  return !isKind && !dividesSeries(name) && !namesSideStory(name) && !isSecretHeading(name);
}

function byFolder(
  groups: readonly Group[],
  notes: readonly TypedNote[],
  isSecret: (title: string) => boolean,
): CampaignGuess[] {
  const namesOfFolders = (types: readonly string[]): Set<string> =>
    new Set(
      unique(notes.filter(({ type }) => types.includes(type ?? "")).map(({ note }) => folderOf(note.path)))
        .flatMap((folder) => ancestorsOf(`${folder}/`))
        .map((folder) => bareWords(fileNameOf(folder))),
    );
  const [withCharacters, withParty] = [namesOfFolders(CHARACTER_TYPES), namesOfFolders(["pc"])];
  const withSessions = unique(groups.flatMap(({ entries }) => ancestorsOf(entries[0]?.note.path ?? "")));

  const siblings = [
    ...groupBy(
      withSessions.filter((folder) => hasOwnName(folder, isSecret)),
      folderOf,
    ),
  ];
  for (const [parent, folders] of siblings.sort(([a], [b]) => a.length - b.length)) {
    const isListed = HOLDS_CAMPAIGNS.test(wordsOf(fileNameOf(parent)));
    const holds = (names: Set<string>) => (folder: string) => names.has(bareWords(fileNameOf(folder)));
    // The parts of one story may each have their own NPCs, but then the party is kept outside them.
    const hasOneParty = withParty.size > 0 && !folders.some(holds(withParty));
    const own = isListed ? folders : hasOneParty ? [] : folders.filter(holds(withCharacters));
    const reason = isListed ? `it has sessions of its own in ${parent}` : "it has its own sessions and characters";
    if (own.length > 1) return own.map((place) => ({ name: plainFolderName(place), place, reason }));
  }
  return [];
}

function byProperty(groups: readonly Group[]): CampaignGuess[] {
  const stated = groups.flatMap(({ entries }) => entries.flatMap(({ note }) => statedCampaign(note) ?? []));
  const names = [...groupBy(stated, bareWords).values()].filter((uses) => uses.length > 1).map(([name = ""]) => name);
  return names.length > 1
    ? names.map((name) => ({ name, place: name, reason: "its sessions name it as their campaign" }))
    : [];
}

/** Empty for a vault with one campaign. `confirmed` are the GM's own folders. */
export function findCampaigns(
  groups: readonly Group[],
  notes: readonly TypedNote[],
  confirmed: readonly string[],
  isSecretHeading: (title: string) => boolean,
): CampaignGuess[] {
  if (confirmed.length === 1) return [];
  const listed = confirmed.map((place) => ({ name: plainFolderName(place), place, reason: "you said so" }));
  const claimed = groups.filter(({ claim }) => claim !== "none");
  const guessed =
    [byFolder(claimed, notes, isSecretHeading), byProperty(claimed)].find(({ length }) => length > 0) ?? [];
  return [...listed, ...guessed.filter(({ place }) => !confirmed.includes(place))];
}

/** A note belongs to the campaign that its property or one of its folders names. Any other note is shared. */
export function campaignFinder(campaigns: readonly CampaignGuess[]): (note: Note) => string | undefined {
  if (campaigns.length === 0) return () => undefined;
  const names = new Map(campaigns.map(({ name }) => [bareWords(name), name]));
  return (note) => {
    const signs = [statedCampaign(note) ?? "", ...ancestorsOf(note.path).map(plainFolderName)];
    return signs.map((sign) => names.get(bareWords(sign))).find(Boolean);
  };
}
