import { isRecord } from "../../../basics/collections";
import { compareText } from "../../../text/strings";
import { fieldOf, flagOf, keyOf, numberOf, textOf } from "../../../vault/values";
import type { Properties } from "../../../vault/yaml";
import { dateReader } from "../reading/dates";
import { AMOUNT, hasKey, listOf, objectOf, TEXT, validated } from "../reading/json";
import { ABILITIES, ABILITY_NAMES, SKILLS, spaced } from "../reading/sheet";
import type { Format, Sheet } from "../table";

interface Member extends Properties {
  id?: string;
  name: string;
  player?: string;
  image?: string;
  hp?: { max?: number } | number | string;
  abilities?: Record<string, number | undefined>;
  kills?: { date?: string; creature: string; method?: string }[];
}

const TEXTS = ["race", "class", "subclass", "background"];
const NUMBERS = ["level", "ac", "speed"];
const each = <T>(keys: string[], valueOf: (key: string, index: number) => T): Record<string, T> =>
  Object.fromEntries(keys.map((key, index) => [key, valueOf(key, index)]));

const MEMBERS = listOf(
  objectOf(
    {
      ...each(["id", "name", "player", "image", ...TEXTS], () => TEXT),
      ...each(NUMBERS, () => AMOUNT),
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

/** "Sleight of Hand +5" for each skill or save that the character is proficient in. */
function proficiencies(table: unknown): string[] {
  const rank = (key: string): number => ABILITIES.indexOf(keyOf(key).slice(0, 3));
  const entries = Object.entries(isRecord(table) ? table : {}).sort(([a], [b]) => compareText(keyOf(a), keyOf(b)));
  if (entries.every(([key]) => rank(key) !== -1)) entries.sort(([a], [b]) => rank(a) - rank(b));
  return entries.flatMap(([key, entry]) => {
    const proficiency = isRecord(entry) ? textOf(fieldOf(entry, "prof")) : undefined;
    if (!isRecord(entry) || !proficiency || /^none$/i.test(proficiency) || flagOf(proficiency) === false) return [];
    const name = Object.values(SKILLS).find((skill) => keyOf(skill) === keyOf(key)) ?? spaced(key);
    const mod = numberOf(fieldOf(entry, "mod"));
    return mod === undefined ? name : `${name} ${mod < 0 ? "" : "+"}${mod}`;
  });
}

function toSheet(member: Member): Sheet {
  const { id, name, player, image, hp, abilities = {} } = member;
  const properties = {
    ...each([...TEXTS, ...NUMBERS], (key) => member[key]),
    hp: numberOf(isRecord(hp) ? hp.max : hp),
    ...each(ABILITIES, (key, index) => abilities[key] ?? abilities[ABILITY_NAMES[index] ?? ""]),
    saves: proficiencies(member.savingThrows),
    skills: proficiencies(member.skills),
  };
  return { key: id && `party:${id}`, name, player, image, properties };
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
