// The table's records as a reader witnessed them: every kill, item and award counts, but none tells a secret name.
import type { Campaign } from "../campaign/campaign";
import type { Entity } from "../campaign/entity";
import type { Kill, Records } from "../campaign/stats/records";
import { fieldOf, textOf } from "../vault/values";
import type { Audience } from "./audience";
import type { Omission } from "./blocks/block";
import type { Page } from "./view";

/** Stands for a name in a list, in any language. */
export const UNNAMED = "???";

export interface Witness {
  campaign: Campaign;
  audience: Audience;
  pages: Map<string, Page>;
  onOmission: (omission: Omission) => void;
}

/** Whether there is a hidden note whose name must be left out of the note at `path`. If so, the GM is told. */
function leavesOut({ onOmission }: Witness, path: string, hidden: Entity | undefined): boolean {
  if (!hidden) return false;
  const reason = `It would give away ${hidden.path}, which is hidden. Write what the party knows it as, or show that note.`;
  onOmission({ path, block: "a hidden name", reason });
  return true;
}

/** A victim that was slain in disguise keeps it. */
function undisclosed({ campaign, audience }: Witness, kill: Kill): Kill {
  const entity = campaign.byPath.get(kill.id);
  if (!entity || !kill.creatureId || audience.recognises(entity, kill.creatureId)) return kill;
  const creature = audience.clean(textOf(fieldOf(entity.note.data, "creature", "victim")) ?? "");
  return { ...kill, creature, creatureId: undefined, kind: undefined };
}

function witnessedKill(witness: Witness, written: Kill): Kill {
  const { ofVictim, ofValue } = witness.audience.access.secretNames;
  const kill = { ...undisclosed(witness, written) };
  const hidesVictim = !kill.creatureId && leavesOut(witness, kill.id, ofVictim(kill.creature ?? ""));
  const hidesMethod = leavesOut(witness, kill.id, ofValue(kill.method ?? ""));
  if (hidesVictim) kill.creature = kill.kind = undefined;
  if (hidesMethod) kill.method = undefined;

  // The note's own name, its verse and its text may say who it was in any words.
  const page = witness.pages.get(kill.id);
  if (page && (hidesVictim || hidesMethod))
    Object.assign(page, { name: kill.creature ?? UNNAMED, aliases: [], facts: {}, body: undefined });
  return kill;
}

/** Also takes the secret names out of the kills' own pages. */
export function asWitnessed(witness: Witness, records: Records): Records {
  const { ofValue } = witness.audience.access.secretNames;
  const packs = [...records.packs].map(([pc, items]) => {
    const shown = items.map((item) => (leavesOut(witness, pc, ofValue(item.name)) ? { ...item, name: UNNAMED } : item));
    return [pc, shown] as const;
  });
  return {
    ...records,
    kills: records.kills.map((kill) => witnessedKill(witness, kill)),
    awards: records.awards.map((award) => (ofValue(award.title) ? { ...award, title: "" } : award)),
    packs: new Map(packs),
  };
}
