import { named, type Campaign } from "../../campaign/campaign";
import { exportedNames, rememberName } from "../../campaign/people/party";
import { creatureFacts, factsFor, isSrdName, srdCreature, type CreatureFacts } from "../../campaign/stats/bestiary";
import { usesXp } from "../../campaign/stats/records";
import { folderFor } from "../../conventions/schema/schema";
import { hash } from "../../text/bytes";
import { singularsOf } from "../../text/english";
import { wordsOf } from "../../text/fold";
import { inDigits } from "../../text/numbers";
import type { Export } from "./export";
import type { Filing } from "./merging/filing";

const NEEDS_RATING = "## Needs\n\n- A challenge rating in `cr`. Until it has one, killing it is worth no XP.";

export function creatureId(name: string): string {
  return `creature-${hash(wordsOf(name) || name)}`;
}

/** A monster in the vault's rules reference, which players are not shown. */
function inRules(campaign: Campaign, name: string): CreatureFacts | undefined {
  const entity = campaign.byPath.get(campaign.vault.resolve(name, "") ?? "");
  return entity?.type === "reference" ? creatureFacts(name, entity.note.data) : undefined;
}

/** "goblins" is the Goblin, if the vault or the SRD has one. Any other name stays as it was typed. */
function creatureMeant(campaign: Campaign, typed: string): string {
  const forms = [typed, ...singularsOf(typed)];
  const own = forms.find((form) => named(campaign, form).length > 0);
  const known = own ?? forms.find(isSrdName);
  if (known === undefined) return typed;
  const spelled = named(campaign, known).find(({ name }) => wordsOf(name) === wordsOf(known))?.name;
  return spelled ?? (own ? known : known.replace(/(?:^| )\p{Ll}/gu, (start) => start.toUpperCase()));
}

/** "3 goblins" are three of the Goblin, unless a note has that very name. */
export function victimsMeant(campaign: Campaign, typed: string): { creature: string; count?: number } {
  // "Three goblins" are a count, and "Nine Fingers" is a name.
  const counted = typed.replace(/^\w+(?= \p{Ll})/u, inDigits);
  const [, count, rest] = /^([1-9]\d{0,2}) ?[x×]? (.+)$/.exec(counted) ?? [];
  if (!rest || named(campaign, typed).length > 0) return { creature: creatureMeant(campaign, typed) };
  return { creature: creatureMeant(campaign, rest), count: Number(count) };
}

/** Gives each victim a note, with the facts that the GM's own monster or the SRD has. */
export function fileCreatures(filing: Filing, exports: readonly Export[], victims: readonly string[]): void {
  const { campaign } = filing;
  const own = new Map(
    exports.flatMap(({ creatures = [] }) => creatures).map((creature) => [wordsOf(creature.name), creature]),
  );
  for (const [id, name] of new Map([...victims].reverse().map((victim) => [creatureId(victim), victim]))) {
    if (named(campaign, name).length > 0 || exportedNames(campaign.ledger, id).length > 0) continue;
    const monster = own.get(wordsOf(name)) ?? inRules(campaign, name);
    const facts = monster?.cr ? factsFor(monster.kind, monster.cr) : srdCreature(name);
    const rated = {
      canon_status: facts ? "AUTHORITATIVE" : "STUB",
      creature_type: facts?.kind ?? null,
      cr: facts?.cr ?? null,
    };
    const note = usesXp(campaign)
      ? { initial: rated, body: facts ? "" : NEEDS_RATING }
      : { initial: { canon_status: "STUB" } };
    if (filing.file({ id, type: "creature", folder: folderFor(campaign.schema, "creature"), name, ...note }))
      rememberName(campaign.ledger, id, name);
  }
}
