import { readRealDate } from "../../campaign/real-dates";
import { isRecord } from "../../vault/collections";
import { capitalize } from "../../vault/text";
import { numberOf, textOf } from "../../vault/values";
import type { Properties } from "../../vault/yaml";
import { validated } from "../json";
import type { Format, Sheet } from "../table";

interface Member extends Properties {
  name: string;
  kills?: { date?: string; creature: string; method?: string | null }[];
}

const SCHEMA = {
  type: "array",
  items: {
    type: "object",
    required: ["name"],
    properties: {
      name: { type: "string", minLength: 1 },
      level: { type: ["number", "null"] },
      kills: {
        type: "array",
        items: {
          type: "object",
          required: ["creature"],
          properties: { creature: { type: "string" }, date: { type: "string" } },
        },
      },
    },
  },
};

const ABILITIES = ["str", "dex", "con", "int", "wis", "cha"];

function membersOf(json: unknown): unknown {
  return isRecord(json) ? json.members : json;
}

/** "Sleight of Hand +5" for each skill or save that the character is proficient in. */
function proficiencies(table: unknown): string[] {
  return Object.entries(isRecord(table) ? table : {}).flatMap(([key, entry]) => {
    const mod = isRecord(entry) && entry.prof && entry.prof !== "none" ? numberOf(entry.mod) : undefined;
    const name = capitalize(key.replace(/([a-z])([A-Z])/g, "$1 $2").replace(" Of ", " of "));
    return mod === undefined ? [] : [`${name} ${mod < 0 ? "" : "+"}${mod}`];
  });
}

function toSheet(member: Member): Sheet {
  const abilities = isRecord(member.abilities) ? member.abilities : {};
  const each = (keys: string[], from: Properties, read: (value: unknown) => unknown): Properties =>
    Object.fromEntries(keys.map((key) => [key, read(from[key])]));
  return {
    key: textOf(member.id) ?? member.name,
    name: member.name.trim(),
    player: textOf(member.player),
    image: textOf(member.image),
    properties: {
      ...each(["race", "class", "subclass", "background"], member, textOf),
      ...each(["level", "ac", "speed"], member, numberOf),
      hp: numberOf(isRecord(member.hp) ? member.hp.max : member.hp),
      ...each(ABILITIES, abilities, numberOf),
      saves: proficiencies(member.savingThrows),
      skills: proficiencies(member.skills),
    },
  };
}

export const party: Format = {
  name: "party",
  recognises({ json }) {
    const members = membersOf(json);
    return (
      Array.isArray(members) && (isRecord(json) || members.some((member) => isRecord(member) && "class" in member))
    );
  },
  read(source) {
    const members = validated<Member[]>(source, SCHEMA, membersOf(source.json));
    return {
      sheets: members.map(toSheet),
      kills: members.flatMap(({ name, kills = [] }) =>
        kills.map(({ date, creature, method }) => ({
          killer: name.trim(),
          date: readRealDate(date),
          creature,
          method: textOf(method),
        })),
      ),
    };
  },
};
