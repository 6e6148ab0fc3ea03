import { singularsOf } from "../../text/english";
import { wordsOf } from "../../text/fold";
import { fieldOf, numberOf, textOf } from "../../vault/values";
import type { Properties } from "../../vault/yaml";
import SRD from "./srd-creatures.txt?raw";

export interface CreatureFacts {
  kind?: string;
  /** "1/4" or "3". */
  cr?: string;
  xp?: number;
}

const XP_BY_FRACTION: Record<string, number> = { "1/8": 25, "1/4": 50, "1/2": 100 };
const FRACTIONS: Record<string, string> = {
  "0.125": "1/8",
  "0.25": "1/4",
  "0.5": "1/2",
  "⅛": "1/8",
  "¼": "1/4",
  "½": "1/2",
};
// prettier-ignore
const XP_BY_CR = [
  10, 200, 450, 700, 1100, 1800, 2300, 2900, 3900, 5000, 5900, 7200, 8400, 10000, 11500, 13000, 15000, 18000, 20000,
  22000, 25000, 33000, 41000, 50000, 62000, 75000, 90000, 105000, 120000, 135000, 155000,
];

export function factsFor(kind: string | undefined, written: string | undefined): CreatureFacts {
  const rating = /\d+\/\d+|\d+(\.\d*[1-9])?|[⅛¼½]/.exec(written ?? "")?.[0] ?? "";
  const cr = FRACTIONS[rating] ?? (rating || undefined);
  return { kind, cr, xp: cr === undefined ? undefined : (XP_BY_FRACTION[cr] ?? XP_BY_CR[Number(cr)]) };
}

/** A challenge rating of 0 is worth 10 XP, except for these, which cannot attack. */
const HARMLESS = ["giant fly", "sea horse", "seahorse", "shrieker fungus"];

let srd: Map<string, CreatureFacts> | undefined;

function srdCreatures(): Map<string, CreatureFacts> {
  return (srd ??= new Map(
    SRD.split("\n")
      .filter((line) => /^\w/.test(line))
      .flatMap((line) => {
        const [kind, creatures = ""] = line.split(": ");
        const entries = creatures.split("; ").map((entry) => entry.split("="));
        return entries.map(([creature = "", cr]) => [wordsOf(creature), factsFor(kind, cr)] as const);
      }),
  ));
}

export const isSrdName = (name: string): boolean => srdCreatures().has(wordsOf(name));

export function srdCreature(name: string): CreatureFacts | undefined {
  const known = wordsOf([name, ...singularsOf(name)].find(isSrdName) ?? "");
  const facts = srdCreatures().get(known);
  return HARMLESS.includes(known) ? { ...facts, xp: 0 } : facts;
}

/** What a creature's note says, else what the SRD does. */
export function creatureFacts(name: string, note: Properties = {}): CreatureFacts {
  const known = srdCreature(name);
  const own = factsFor(
    textOf(fieldOf(note, "creature_type")),
    textOf(fieldOf(note, "cr", "challenge_rating", "challenge")),
  );
  const isRerated = own.cr !== undefined && own.cr !== known?.cr;
  const xp = numberOf(textOf(fieldOf(note, "xp"))?.replace(/[, ]|xp/gi, "")) ?? (isRerated ? own.xp : known?.xp);
  return { kind: own.kind ?? known?.kind, cr: own.cr ?? known?.cr, xp };
}
