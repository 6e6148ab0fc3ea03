// Remembers the exports' real names, so that they are known in a text that comes before or after the export.
import { named, type Campaign } from "../../../campaign/campaign";
import { isCapitalized } from "../../../campaign/names/mentions";
import { namesOf } from "../../../campaign/people/party";
import { playedIn } from "../../../campaign/people/players";
import { spellingsOf } from "../../../campaign/people/real-names";
import { hashesOf, PEOPLE_ID, rememberedPeople, type Spelling } from "../../../campaign/people/remembered-people";
import { srdCreature } from "../../../campaign/stats/bestiary";
import { FUNCTION_WORDS } from "../../../text/english";
import { wordsOf } from "../../../text/fold";
import { remember } from "../../../vault/ledger";
import type { NameInExport } from "../export";
import type { Filing } from "../merging/filing";
import { isUntouchedStub } from "../stubs";
import { GM_WORD, tagOf, type Owner, type Roster } from "./roster";

const NO_NAME =
  /^((new )?(player|guest|user|actor|foundry|anonymous|unknown|party|test)\b.*|he him|she her|they them|any|\w?|\d+)$/;

const DEVICE = /(['’]s)?\b ?(i?phone|ipad|laptop|tablet|mobile)\b/gi;

/** The real names within "DM (Sam) (GM)" or "Simone Duarte - Brakka". */
function realSpellings(campaign: Campaign, { name, isCharacter, viaGm }: NameInExport, isKnown: boolean): Spelling[] {
  if (isCharacter || viaGm) return [];
  const isOfStory = (part: string): boolean =>
    named(campaign, part).some((entity) => !isUntouchedStub(campaign, entity)) || srdCreature(part) !== undefined;
  const parts = name
    .replace(GM_WORD, "")
    .replace(DEVICE, "")
    .split(/[()[\]|"“”]|\s(?:[-–—/]|as)\s|@.*/);
  return parts
    .map((part) => part.replace(/^[^\p{L}\p{N}]+|[^\p{L}\p{N}]+$/gu, ""))
    .filter((part) => !NO_NAME.test(wordsOf(part)) && !FUNCTION_WORDS.has(wordsOf(part)) && !isOfStory(part))
    .flatMap((part) => spellingsOf(part, isKnown || !isCapitalized(part) ? "given" : "unconfirmed"));
}

export function rememberPeople({ campaign }: Filing, roster: Roster): void {
  const { ledger } = campaign;
  const people = rememberedPeople(ledger);
  const owners = new Map<string, Owner[]>(
    [...people].map(([tag, person]) => [tag, roster.ownersOfPerson(tag, person)]),
  );
  for (const someone of roster.everyone) {
    const theirs = roster.ownersOf(someone);
    const isSettled = someone.viaGm || someone.sheet !== undefined || someone.name.search(GM_WORD) !== -1 || undefined;
    const real = realSpellings(campaign, someone, theirs.length > 0);
    people.set(tagOf(someone), { marks: hashesOf(someone.name), real, isSettled });
    owners.set(tagOf(someone), theirs);
  }

  for (const [tag, person] of people) {
    const owner = playedIn(owners.get(tag) ?? []);
    const ownMarks = new Set(owner?.pc ? namesOf(campaign, owner.pc).flatMap(hashesOf) : []);
    const isCharacters = ({ marks }: Spelling): boolean => marks.every((mark) => ownMarks.has(mark));
    const real = person.real.filter((spelling) => !isCharacters(spelling));
    remember(
      ledger,
      PEOPLE_ID,
      tag,
      JSON.stringify({ ...person, real, character: owner?.character ?? person.character }),
    );
  }
}
