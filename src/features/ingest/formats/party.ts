import {
  SHEET_NUMBERS,
  SHEET_TEXTS,
  sheetProperties,
  ABILITIES,
  ABILITY_NAMES,
  type SheetValues,
} from "../../../campaign/stats/character-sheet";
import type { Format, CharacterSheet } from "../export";
import { dateReader } from "../reading/dates";
import { AMOUNT, hasKey, listOf, objectOf, TEXT, validated } from "../reading/json";

interface Member extends SheetValues {
  id?: string;
  name: string;
  player?: string;
  image?: string;

  kills?: { date?: string; creature: string; method?: string }[];
}

const each = <T>(keys: string[], valueOf: (key: string, index: number) => T): Record<string, T> =>
  Object.fromEntries(keys.map((key, index) => [key, valueOf(key, index)]));

const MEMBERS = listOf(
  objectOf(
    {
      ...each(["id", "name", "player", "image", ...SHEET_TEXTS], () => TEXT),
      ...each(SHEET_NUMBERS, () => AMOUNT),
      hp: { type: ["object", "number", "string"], properties: { max: AMOUNT } },
      abilities: objectOf(each([...ABILITIES, ...ABILITY_NAMES], () => AMOUNT)),
      savingThrows: {},
      skills: {},
      kills: listOf(objectOf({ date: TEXT, creature: TEXT, method: TEXT }, "creature")),
    },
    "name",
  ),
);
const WRAPPED = objectOf({ members: MEMBERS }, "members");

function toSheet(member: Member): CharacterSheet {
  const { id, name, player, image } = member;
  return { key: id && `party:${id}`, name, player, image, properties: sheetProperties(member) };
}

export const party: Format = {
  id: "party",
  recognises: ({ json }) =>
    Array.isArray(json)
      ? json.some((member) => hasKey(member, "class", "race", "kills", "player") && !hasKey(member, "timestamp"))
      : hasKey(json, "members"),
  read(source) {
    const isBare = Array.isArray(source.json);
    const members = isBare
      ? validated<Member[]>(source, MEMBERS)
      : validated<{ members: Member[] }>(source, WRAPPED).members;
    const dates = members.flatMap(({ kills = [] }) => kills.map(({ date }) => date));
    const dateOf = dateReader(source.path, dates);
    const kills = members.flatMap((member, index) => {
      const killer = { name: member.name, sheet: member.id && `party:${member.id}`, isCharacter: true };
      return (member.kills ?? []).map(({ date, creature, method }, nth) => {
        const place = `${isBare ? "" : "/members"}/${index}/kills/${nth}/date`;
        return { killer, date: dateOf(date, place), creature, method };
      });
    });
    return { sheets: members.map(toSheet), kills };
  },
};
