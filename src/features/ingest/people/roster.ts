// Works out who is behind each name in the exports. Names are compared by fingerprints of their words, so that names
// which only the ledger remembers can be matched too.
import { groupBy, memo, unique } from "../../../basics/collections";
import type { Campaign } from "../../../campaign/campaign";
import type { Entity } from "../../../campaign/entity";
import { currentPcs, namesOf, shortNamesOf } from "../../../campaign/people/party";
import { GM, IGNORED, isGm, playersOf, type Player } from "../../../campaign/people/players";
import { partsOfName } from "../../../campaign/people/real-names";
import { hashesOf, rememberedPeople, type Person } from "../../../campaign/people/remembered-people";
import { hash } from "../../../text/bytes";
import { fold, wordsOf } from "../../../text/fold";
import { pcsBySheet } from "../characters";
import type { Export, NameInExport } from "../export";

/** The character whom someone's rolls belong to, from a session on. */
export type Owner = Pick<Player, "character" | "pc" | "from">;

export interface Roster {
  /** Every name in the exports, once. */
  everyone: NameInExport[];
  /** Empty if nobody knows who that is. */
  ownersOf(someone: NameInExport): Owner[];
  /** For someone whom only the ledger remembers. */
  ownersOfPerson(tag: string, person: Person): Owner[];
}

export const TAG_LENGTH = 5;

/** A short hash that stands for a person in notes and in the ledger, in place of their name. */
export const tagOf = memo(({ name, sheet = "", viaGm }: NameInExport): string =>
  hash(`${wordsOf(name) || name} ${sheet} ${viaGm ? GM : ""}`).slice(-TAG_LENGTH),
);

export const rollersIn = memo(({ rolls = [] }: Export): NameInExport[] => unique(rolls.map(({ roller }) => roller)));

export const everyoneIn = memo((file: Export): NameInExport[] => {
  const { sheets = [], kills = [], packs = [], people = [] } = file;
  return unique([
    ...sheets.flatMap(({ player }) => (player ? { name: player } : [])),
    ...kills.map(({ killer }) => killer),
    ...packs.map(({ owner }) => owner),
    ...people,
    ...rollersIn(file),
  ]);
});

/** "GM", "Sam (GM)" or "DM Sam". */
export const GM_WORD = /\b(gm|dm|game ?master|dungeon ?master)\b/gi;

interface Handle {
  marks: string;
  owners: Owner[];
}

const spaced = (marks: readonly string[]): string => ` ${marks.join(" ")} `;
const handleOf = (name: string, owners: Owner[]): Handle => ({ marks: spaced(hashesOf(name)), owners });
const asPc = (pc: Entity): Owner[] => [{ character: pc.name, pc }];

/** The owners of the longest of the handles, unless it is two people's. */
function longest(handles: readonly Handle[]): Owner[] | undefined {
  const most = Math.max(...handles.map(({ marks }) => marks.length));
  const [best, ...tied] = handles.filter(({ marks }) => marks.length === most);
  const agrees = ({ owners }: Handle): boolean =>
    owners.some(({ pc, character }) => best?.owners.some((own) => own.pc === pc && own.character === character));
  return tied.every(agrees) ? best?.owners : [];
}

/** The first name of a full name, as marks. */
function firstNameOf({ real }: Pick<Person, "real">): string | undefined {
  return real.some(({ kind }) => kind === "surname") ? real[1]?.marks.join(" ") : undefined;
}

const isInitial = (part: string): boolean => /^\p{L}\.?$/u.test(part);

/** "Chris P." may be Chris Park, but is neither Chris T. nor Chris Tan. */
function differByInitial([, ...one]: string[], [, ...other]: string[]): boolean {
  const initialOf = (part = ""): string => fold(part).charAt(0);
  return isInitial(one.at(-1) ?? "") && !other.map(initialOf).includes(initialOf(one.at(-1)));
}

/** First names that belong to two people, such as Sam Jones and Sam Okafor. */
export function sharedFirstNames(campaign: Campaign, names: readonly string[]): Set<string> {
  const characters = new Set(currentPcs(campaign).flatMap(({ name }) => hashesOf(name)));
  const people = unique(names)
    .map((name) => partsOfName(name) ?? [])
    .filter((parts) => parts.length > 1 && !hashesOf(parts.join(" ")).some((mark) => characters.has(mark)));
  const firstOf = ([first = ""]: string[]): string => hashesOf(first).join(" ");

  const full = new Map<string, string | undefined>();
  for (const person of rememberedPeople(campaign.ledger).values())
    full.set(person.real[0]?.marks.join() ?? "", firstNameOf(person));
  for (const parts of people)
    if (/^(\S{3,}|\p{Lu}\p{Ll})$/u.test(parts.at(-1) ?? "")) full.set(hashesOf(parts.join(" ")).join(), firstOf(parts));
  const bySurname = [...groupBy(full.values(), (first) => first)].flatMap(([first, bearers]) =>
    first && bearers.length > 1 ? first : [],
  );
  const byInitial = [...groupBy(people, firstOf)].flatMap(([first, bearers]) =>
    bearers.some((one) => bearers.some((other) => differByInitial(one, other))) ? first : [],
  );
  return new Set([...bySurname, ...byInitial]);
}

export function createRoster(campaign: Campaign, exports: readonly Export[]): Roster {
  const all = exports.flatMap(everyoneIn);
  const players = playersOf(campaign).filter(({ pc, character }) => pc || character === GM || character === IGNORED);
  const tagged = groupBy(players, ({ tag }) => tag);
  const listed = [...groupBy(tagged.get(undefined) ?? [], ({ handle }) => wordsOf(handle) || handle).values()].map(
    (rows) => handleOf(rows[0]?.handle ?? "", rows),
  );
  const pcHandles = (names: (pc: Entity) => string[]): Handle[] =>
    currentPcs(campaign).flatMap((pc) => names(pc).map((name) => handleOf(name, asPc(pc))));
  const pcNames = pcHandles((pc) => namesOf(campaign, pc));
  const firstNames = pcHandles((pc) => namesOf(campaign, pc).flatMap((name) => shortNamesOf(name).slice(0, 1)));
  const otherNames = pcHandles((pc) => namesOf(campaign, pc).flatMap(shortNamesOf));
  const shared = sharedFirstNames(
    campaign,
    all.flatMap(({ name, isCharacter, viaGm }) => (isCharacter || viaGm ? [] : name)),
  );
  const remembered = rememberedPeople(campaign.ledger);
  const bySheet = pcsBySheet(campaign);

  const exactly = (handles: Handle[], marks: string[]): Owner[] | undefined =>
    marks.length > 0 ? longest(handles.filter((handle) => handle.marks === spaced(marks))) : undefined;
  const chosen = (tag: string, marks: string[]): Owner[] | undefined => tagged.get(tag) ?? exactly(listed, marks);

  function byPart(tag: string, marks: string[]): Owner[] {
    const within = (handles: Handle[]): Handle[] =>
      handles.filter((handle) => handle.marks.trim() && spaced(marks).includes(handle.marks));
    // A first name that two players share goes to the one who had it first, if either did.
    const isTheirs = (handle: Handle): boolean =>
      !shared.has(handle.marks.trim()) ||
      handle.owners.some(({ character }) => character === remembered.get(tag)?.character);
    const mentioned = within(listed).filter(isTheirs);
    return (
      longest([...mentioned, ...within(pcNames)]) ?? longest(within(firstNames)) ?? exactly(otherNames, marks) ?? []
    );
  }

  const alone = memo((someone: NameInExport): Owner[] => {
    const { name, sheet, isCharacter, viaGm } = someone;
    const [tag, marks] = [tagOf(someone), hashesOf(name)];
    const pc = bySheet(sheet);
    const isOwnName = isCharacter && !viaGm ? exactly(pcNames, marks) : undefined;
    const sure = (pc ? asPc(pc) : isOwnName) ?? chosen(tag, marks) ?? exactly(pcNames, marks);
    if (sure) return sure;
    return viaGm || isGm(name) || name.search(GM_WORD) !== -1 ? [{ character: GM }] : byPart(tag, marks);
  });

  const byAccount = groupBy(all, ({ account }) => account);
  const ownersOf = memo((someone: NameInExport): Owner[] => {
    const others = someone.account ? (byAccount.get(someone.account) ?? []) : [];
    return [someone, ...[...others].reverse()].map(alone).find((owners) => owners.length > 0) ?? [];
  });

  return {
    everyone: [...new Map(all.map((someone) => [tagOf(someone), someone])).values()],
    ownersOf,
    ownersOfPerson: (tag, { marks, isSettled }) =>
      chosen(tag, marks) ?? exactly(pcNames, marks) ?? (isSettled ? [] : byPart(tag, marks)),
  };
}
