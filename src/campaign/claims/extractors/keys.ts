// The properties, labels and column titles that state a fact, and what each fact can be about.
import { cached } from "../../../basics/collections";
import { keyOf } from "../../../vault/values";
import type { Campaign } from "../../campaign";
import type { Entity } from "../../entity";
import type { Fact } from "../claim";
import { hasAnyType } from "../reading/notes";
import { STATUS_KEYS } from "../reading/status";
import { isUntypedName } from "../subjects";

const words = (list: string): string[] => list.split(" ");

/** Where two facts share a key, the subject's type decides. */
export const STATED: [fact: Fact, keys: string[], types: string[]][] = [
  ["age", words("age edad eta alter wiek idade"), words("character creature")],
  ["status", [...STATUS_KEYS, "current_status"], words("character creature faction location item")],
  [
    "place",
    words(
      "located_at location locations current_location currently_in currently_at whereabouts place residence lives_in",
    ),
    words("character creature item"),
  ],
  ["place", words("headquarters"), ["faction"]],
  [
    "holder",
    words("current_holder holder held_by carried_by possessed_by wielded_by current_owner owner"),
    words("item document"),
  ],
  ["allegiance", words("allegiance faction affiliation loyalty member_of"), ["character"]],
  ["ancestry", words("race ancestry heritage species lineage raza razza rasse rasa"), ["character"]],
  ["role", words("occupation profession job trade role"), ["character"]],
  ["class", ["class"], ["character"]],
  ["hair", words("hair hair_color hair_colour"), ["character"]],
  ["eyes", words("eyes eye_color eye_colour"), ["character"]],
  ["birthplace", words("birthplace place_of_birth born_in hometown"), ["character"]],
  ["born", words("born birth birth_date date_of_birth birth_year dob"), ["character"]],
  ["died", words("died death death_date date_died date_of_death"), ["character"]],
  ["leader", words("leader ruler led_by ruled_by mayor guildmaster"), words("faction location")],
  ["owner", words("owner proprietor owned_by run_by"), ["location"]],
  ["founder", words("founder founded_by"), words("faction location")],
  ["founded", words("founded established built"), words("faction location")],
  ["founded", words("forged made crafted"), ["item"]],
  ["founded", words("start started began"), ["event"]],
  ["fell", words("end ended"), ["event"]],
  ["fell", words("destroyed disbanded"), words("faction location item")],
];

/** The facts whose value is someone or something else. */
export const HAS_OTHER = /^(place|holder|allegiance|birthplace|leader|owner|founder)$/;

export const statedBy = cached((key) => STATED.filter(([, keys]) => keys.some((own) => keyOf(own) === keyOf(key))));

/** The labels of these mean the same whatever the note is, and so need no type. */
const OF_ANYONE = /^(age|ancestry|born|died|founded|leader|owner)$/;

export function canHave(campaign: Campaign, about: Entity, [fact, , types]: (typeof STATED)[number]): boolean {
  return (
    hasAnyType(campaign, about, ...types) || (OF_ANYONE.test(fact) && types[0] !== "event" && isUntypedName(about))
  );
}

/** The fact that a key states of a note. */
export function factOf(campaign: Campaign, key: string, about: Entity): Fact | undefined {
  return statedBy(key).find((stated) => canHave(campaign, about, stated))?.[0];
}
