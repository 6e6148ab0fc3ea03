// What a change of folders, properties or types would do to what players see.
import { learnAudience } from "../../audience/questions";
import { playerAccess, type Level } from "../../audience/visibility";
import { unique } from "../../basics/collections";
import type { Pace } from "../../basics/pace";
import { hasType, type Campaign } from "../../campaign/campaign";
import type { Entity } from "../../campaign/entity";
import { sessionOf } from "../../campaign/sessions/sessions";

const SEEN_AS: Record<Level, string> = { hidden: "not see it", card: "see it as a card", full: "see it in full" };

function sessionFacts(campaign: Campaign, entity: Entity): string {
  const session = hasType(campaign, entity, "session") ? sessionOf(campaign, entity) : undefined;
  return `${session?.number} ${session?.played} ${session?.chapter?.number}`;
}

/**
 * How a note's visibility would change: under the vault's `reveal` setting, or else under "all", which is one flag
 * away.
 */
function effectOn(before: Campaign, old: Entity, after: Campaign, now: Entity): string | undefined {
  for (const [index, reveal] of unique([after.config.reveal, "all" as const]).entries()) {
    const { level } = playerAccess(after, reveal).of(now);
    if (level === playerAccess(before, reveal).of(old).level) continue;
    return `players would ${SEEN_AS[level]}${index > 0 ? ` under reveal: ${reveal}` : ""}`;
  }
  return undefined;
}

export interface Effects {
  /** By a note's old path, a clause that says what players would see of it. */
  seen: Map<string, string>;
  /** The same, and also the notes whose type, name or session number would change. */
  any: Map<string, string>;
}

/** `went` gives the new path of each note that moves. */
export async function effectsOf(
  before: Campaign,
  after: Campaign,
  pace: Pace,
  went = new Map<string, string>(),
): Promise<Effects> {
  for (const campaign of [before, after]) await learnAudience(campaign, pace);
  const effects: Effects = { seen: new Map(), any: new Map() };
  for (const old of before.entities) {
    await pace();
    const now = after.byPath.get(went.get(old.path) ?? old.path) ?? after.byPath.get(old.path);
    if (!now) continue;
    const effect = effectOn(before, old, after, now);
    if (effect) effects.seen.set(old.path, effect);
    const readsTheSame =
      old.type === now.type && old.name === now.name && sessionFacts(before, old) === sessionFacts(after, now);
    if (effect ?? !readsTheSame) effects.any.set(old.path, effect ?? "its type, name or number would change");
  }
  return effects;
}
