// What a change of folders, properties or types would do to what players see.
import type { Campaign } from "../campaign/campaign";
import type { Entity } from "../campaign/entity";
import { hasType } from "../campaign/campaign";
import { sessionOf } from "../campaign/sessions";
import { decideExposure, type Level } from "../campaign/view/visibility";
import { memo, unique } from "../vault/collections";

const SEEN_AS: Record<Level, string> = { hidden: "not see it", card: "see it as a card", full: "see it in full" };

/** Under the vault's own setting first. "all" counts too, since one flag or one edit turns it on. */
const exposuresOf = memo((campaign: Campaign) =>
  unique([campaign.config.reveal, "all" as const]).map((reveal) => ({
    reveal,
    exposure: decideExposure(campaign, reveal),
  })),
);

function sessionStanding(campaign: Campaign, entity: Entity): string {
  const session = hasType(campaign, entity, "session") ? sessionOf(campaign, entity) : undefined;
  return `${session?.number} ${session?.played} ${session?.chapter?.number}`;
}

function effectOn(before: Campaign, old: Entity, after: Campaign, now: Entity): string | undefined {
  for (const [index, { reveal, exposure }] of exposuresOf(after).entries()) {
    const { level } = exposure.of(now);
    if (level === exposuresOf(before)[index]?.exposure.of(old).level) continue;
    return `players would ${SEEN_AS[level]}${index > 0 ? ` under reveal: ${reveal}` : ""}`;
  }
  return undefined;
}

export interface Effects {
  /** By a note's old path, a clause that says what players would see of it. */
  seen: Map<string, string>;
  /** The same, and also for a note that would be read differently. */
  any: Map<string, string>;
}

/** `went` gives the new path of each note that moves. */
export function effectsOf(before: Campaign, after: Campaign, went = new Map<string, string>()): Effects {
  const effects: Effects = { seen: new Map(), any: new Map() };
  for (const old of before.entities) {
    const now = after.byPath.get(went.get(old.path) ?? old.path) ?? after.byPath.get(old.path);
    if (!now) continue;
    const effect = effectOn(before, old, after, now);
    if (effect) effects.seen.set(old.path, effect);
    const readsTheSame =
      old.type === now.type && old.name === now.name && sessionStanding(before, old) === sessionStanding(after, now);
    if (effect ?? !readsTheSame) effects.any.set(old.path, effect ?? "its type, name or number would change");
  }
  return effects;
}
