// When a claim holds: on which game date, and in which session.
import { groupBy, memo } from "../../basics/collections";
import { sessionNumberIn } from "../../conventions/session-number";
import { spanAt } from "../../text/spans";
import { compareGameDates, dateReaderOf, isBefore, type GameDate } from "../calendar/game-dates";
import { follow, type Campaign } from "../campaign";
import type { Entity } from "../entity";
import { playedSessions, sessionOf } from "../sessions/sessions";
import { IS_DATE, LONG_AGO, type Claim } from "./claim";
import { targetsIn } from "./reading/fields";
import type { NotePlace } from "./reading/place";
import { recordsOf } from "./reading/play";
import { isRecollection } from "./reading/status";
import { claimsOf } from "./table";

export type Dated = Claim & { date: GameDate };

/** The claim with the date that is its value, if that can be read. */
export function withDate(campaign: Campaign, claim: Claim): Dated[] {
  // A remark may follow, as in "902, melted down".
  const { date } = dateReaderOf(campaign)(
    claim.value.replace(/(\d{3}(?: [A-Z]+)?)(?:, | in )\D+$/, "$1"),
    claim.context,
  );
  return date ? [{ ...claim, date }] : [];
}

/** Whether it is the date that an event, a scene or a session gives itself. */
const isOwnDate = ({ subject, source, entry }: Claim): boolean => !entry && subject.key === source.note.path;

/** Every date at which something is said to happen. */
export const datesOf = memo((campaign: Campaign): Dated[] =>
  claimsOf(campaign)
    .of("happened")
    .flatMap((claim) => withDate(campaign, claim)),
);

const datesBySource = memo((campaign: Campaign) => groupBy(datesOf(campaign), ({ source }) => source));

export function ownDateOf(campaign: Campaign, entity: Entity | undefined): Dated | undefined {
  return entity && datesBySource(campaign).get(entity)?.find(isOwnDate);
}

/** The entry of a timeline that a claim stands in, or else the date of its note. */
export function dateAround(campaign: Campaign, { source, span }: NotePlace): Dated | undefined {
  const entry = datesBySource(campaign)
    .get(source)
    ?.find((dated) => dated.entry && span && spanAt([dated.entry], span.start));
  return entry ?? ownDateOf(campaign, source);
}

/** When something happens, as far as the vault says. */
export interface Moment {
  spot: NotePlace;
  date?: GameDate;
  session?: number;
  /** Set for a session apart from the main story. Its place in the order says nothing about other series. */
  aside?: string;
}

function dateOfNote(campaign: Campaign, entity: Entity): GameDate | undefined {
  return (ownDateOf(campaign, entity) ?? ownDateOf(campaign, sessionOf(campaign, entity)?.entity))?.date;
}

/** A note may say when by a date, by a session or by an event. */
function writtenMoment(campaign: Campaign, spot: NotePlace, text: string): Moment | undefined {
  const named = text.includes("[") ? follow(campaign, targetsIn(text)[0] ?? "", spot.source.path) : undefined;
  const record = named && recordsOf(campaign).get(named);
  const session = record?.number ?? sessionNumberIn(targetsIn(text)[0] ?? "");
  const told = named ?? playedSessions(campaign).find(({ number }) => number === session)?.entity;
  const date = (told && dateOfNote(campaign, told)) ?? dateReaderOf(campaign)(text).date;
  return (session ?? date) === undefined ? undefined : { spot, session, date, aside: record?.aside };
}

/** What it says itself comes first, then its session, and then the event or the entry of a timeline that it is in. */
export function momentOf(campaign: Campaign, claim: Claim): Moment | undefined {
  const { source, session, attribute, value, when } = claim;
  const written = IS_DATE.test(attribute) ? value : when;
  // Another note may be speaking of a namesake.
  if (when === LONG_AGO)
    return attribute === "dies" && claim.subject.key === source.path ? { spot: claim, session: -Infinity } : undefined;
  const stated = written === undefined ? undefined : writtenMoment(campaign, claim, written);
  if (stated ?? IS_DATE.test(attribute)) return stated;
  if (session)
    return { spot: claim, session: session.number, aside: session.aside, date: dateOfNote(campaign, source) };
  const around = dateAround(campaign, claim);
  const isTold = around?.entry ?? (source.type === "event" && !isRecollection(source));
  return around && isTold ? { spot: claim, date: around.date } : undefined;
}

export function isLater(a: Moment, b: Moment): boolean {
  if (a.date && b.date && (isBefore(a.date, b.date) || isBefore(b.date, a.date))) return isBefore(b.date, a.date);
  return a.aside === b.aside && a.session !== undefined && b.session !== undefined && a.session > b.session;
}

export const byTime = (a: Moment, b: Moment): number =>
  a.session === b.session ? compareGameDates(a.date, b.date) : (a.session ?? Infinity) - (b.session ?? Infinity);
