// What the GM has already planned for the next session.
import { unique } from "../../../basics/collections";
import { ofType, type Campaign } from "../../../campaign/campaign";
import type { Entity } from "../../../campaign/entity";
import { nextSession, sessionOf } from "../../../campaign/sessions/sessions";
import { sessionNumberIn } from "../../../conventions/session-number";
import { escapeMarkdown, shorten } from "../../../markdown/writing";
import { isUnreleased } from "../drafts/drafts";
import { readable } from "../facts/details";
import { acceptedSessions } from "../facts/story";
import { linkTo } from "../linking";
import { joinLines, labelled } from "../text";

const PLAN_LENGTH = 600;

export interface Plan {
  entity: Entity;
  /** Plain text. */
  text: string;
}

function plannedNotes(campaign: Campaign): Entity[] {
  const next = nextSession(campaign);
  const number = next?.number ?? Math.floor(acceptedSessions(campaign).at(-1)?.number ?? 0) + 1;
  const isForNext = (note: Entity): boolean =>
    (sessionOf(campaign, note)?.number ?? sessionNumberIn(note.name)) === number;
  const own = next ? [next, ...next.otherNotes].flatMap(({ entity, plan }) => (plan ? [entity, plan] : entity)) : [];
  const others = ["session-plan", "scene"].flatMap((type) => ofType(campaign, type)).filter(isForNext);
  return unique([...own, ...others]).filter((note) => !isUnreleased(note));
}

/** What the last session's note says under a heading such as "Next time". */
function leftForNextTime(campaign: Campaign): Plan[] {
  const last = acceptedSessions(campaign).at(-1);
  const lines = last?.night.parts.filter(({ kind }) => kind === "later").flatMap((part) => part.lines) ?? [];
  const text = lines.map(({ start, end }) => last?.entity.note.text.slice(start, end)).join("\n");
  return last ? [{ entity: last.entity, text }] : [];
}

export function plansForNextSession(campaign: Campaign): Plan[] {
  const plans = plannedNotes(campaign).map((entity) => ({ entity, text: entity.note.body }));
  return [...plans, ...leftForNextTime(campaign)]
    .map(({ entity, text }) => ({ entity, text: joinLines(readable(text)) }))
    .filter(({ text }) => text);
}

export function planEntry(campaign: Campaign, { entity, text }: Plan): string {
  return labelled(linkTo(campaign, entity), escapeMarkdown(shorten(text, PLAN_LENGTH)));
}
