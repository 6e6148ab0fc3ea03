// How the plugin refers to a session, which may be only a heading in a note, and may have no number of the GM's.
import { groupBy, memo } from "../../basics/collections";
import { sessionName } from "../../conventions/session-number";
import { spellLabel } from "../../conventions/sessions/names";
import type { Properties } from "../../vault/yaml";
import type { Campaign } from "../campaign";
import type { Entity } from "../entity";
import { sessionNotes } from "./session";
import { sessionCalled, sessionsOf, type Session } from "./sessions";

type Numbered = Pick<Session, "number" | "label">;

/** The session's number if the GM wrote that very number. Any other only says where it comes in the order. */
export function writtenNumberOf({ number, label }: Numbered): number | undefined {
  return Number(label?.short) === number ? number : undefined;
}

/**
 * For a finding's title: "session 7", or else the GM's own label or name for it. A dismissal holds a fingerprint of the
 * title, so a session with a written number is always called by that.
 */
export function sessionInWords(session: Session): string {
  return writtenNumberOf(session) === undefined ? sessionCalled(session) : `session ${session.number}`;
}

/** The same for a place in the order of sessions. */
export function sessionNumberInWords(campaign: Campaign, number: number): string {
  const session = sessionsOf(campaign).find((one) => one.number === number);
  return session ? sessionInWords(session) : `session ${number}`;
}

/** For the name of a note that belongs to a session: "Session 07", or else the GM's own label or name for it. */
export function sessionInFileName(session: Session): string {
  if (writtenNumberOf(session) !== undefined) return sessionName(session.number);
  return spellLabel(session.label) ?? session.entity.name;
}

/** A session under a heading has no properties. Those of its note are not about it. */
export function propertiesOf({ note, part }: Entity): Properties {
  return part ? {} : note.data;
}

/** What follows the note's name in a link to the entity: "#Session 7" for a heading, and otherwise nothing. */
export function headingAnchor({ name, part }: Pick<Entity, "name" | "part">): string {
  return part ? `#${name.replace(/[#|^:\\\s]+/g, " ").trim()}` : "";
}

const headingSessions = memo((campaign: Campaign) => {
  const entities = sessionNotes(campaign).flatMap(({ entity }) => (entity.part ? entity : []));
  return { byNote: groupBy(entities, ({ note }) => note), byPath: new Map(entities.map((one) => [one.path, one])) };
});

/** The session under a heading that holds an offset of a note, or else the note itself. */
export function entityAt(campaign: Campaign, whole: Entity, offset: number): Entity {
  const sessions = headingSessions(campaign).byNote.get(whole.note);
  return sessions?.find(({ part }) => part && part.start <= offset && offset < part.end) ?? whole;
}

/** The file behind an entity's path. */
export function fileOf(campaign: Campaign, path: string): string {
  return headingSessions(campaign).byPath.get(path)?.note.path ?? path;
}
