import { memo } from "../../../basics/collections";
import { wordsOf } from "../../../text/fold";
import { fieldOf, flagOf, textOf } from "../../../vault/values";
import type { Entity } from "../../entity";
import { isOver } from "../../quests";
import { propertiesOf } from "../../sessions/references";
import { keyIn, wordsIn } from "./fields";
import { labelledLines, type Labelled } from "./labels";
import type { NotePlace } from "./place";

const STATUS_WORDS = {
  alive: /^(alive|living|viv[oa]|vivante?)\b/,
  active: /^(active|intact|activ[oa])\b/,
  dead: /^(dead|deceased|killed|slain|died|murdered|muert[oa]|mort[oae]?)\b/,
  missing: /^(missing|disappeared|vanished)\b/,
  retired: /^retired\b/,
  destroyed: /^(destroyed|disbanded|razed|defunct|demolished|burn(ed|t) down|sunk)\b/,
};

export type Status = keyof typeof STATUS_WORDS;
export const STATUS_KEYS = ["status", "vital_status", "life_status", "condition", "state", "estado"];

export function readStatus(text: string): Status | undefined {
  const words = wordsOf(text);
  if (/\b(or|presumed|believed|supposedly|officially|thought|faked)\b/.test(words) || /[/?]/.test(text))
    return undefined;
  return (Object.keys(STATUS_WORDS) as Status[]).find((status) => STATUS_WORDS[status].test(words));
}

export function isGone(status: Status | undefined): boolean {
  return status !== undefined && status !== "alive" && status !== "active";
}

function statusLines(entity: Entity): Labelled[] {
  return labelledLines(entity).filter(({ label }) => label === "status" || label === "current status");
}

/** From its properties, or else from its one `**Status:**` line. */
export const statusOf = memo((entity: Entity): Status | undefined => {
  const { data } = entity.note;
  const stated = textOf(fieldOf(data, ...STATUS_KEYS));
  if (stated) return readStatus(stated);
  if (flagOf(fieldOf(data, "dead", "deceased")) || fieldOf(data, "alive") === false) return "dead";
  const lines = statusLines(entity);
  return lines.length === 1 ? readStatus(lines[0]?.value ?? "") : undefined;
});

const AT_REST = /^(missed|met|averted|paused|on hold|retired|played|cut|revealed|discovered)\b/;

/** Whether a thread, a deadline or a mystery needs no more attention. */
export function isClosed(entity: Entity): boolean {
  const written = statusLines(entity)[0]?.value;
  const known = fieldOf(entity.note.data, "discovered", "revealed");
  return (
    isOver(entity, written) ||
    AT_REST.test(wordsIn(entity, "status", "state")) ||
    (known !== undefined && flagOf(known) !== false)
  );
}

export function statusPlace(source: Entity): NotePlace {
  const field = keyIn(source, ...STATUS_KEYS, "dead", "deceased", "alive");
  return field ? { source, field } : { source, span: statusLines(source)[0] };
}

/** Whether a session, scene or event is a look back, or is about the dead, by its name, kind or tags. */
export function isRecollection(entity: Entity): boolean {
  const data = propertiesOf(entity);
  const tags = entity.part ? [] : entity.note.tags;
  const kind = textOf(fieldOf(data, "scene_type", "event_type", "session_type")) ?? "";
  return (
    flagOf(fieldOf(data, "flashback")) === true ||
    /\b(flashbacks?|prequel|memor(y|ies|ial)|dreams?|visions?|funeral|burial|wake|seance|autopsy|inquest|haunting|ghost)\b/.test(
      wordsOf([entity.name, kind, ...tags].join(" ")),
    )
  );
}
