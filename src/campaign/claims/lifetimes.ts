// When someone died or disappeared, and when they are there in person.
import { addTo, groupBy, memo } from "../../basics/collections";
import { sessionNumberIn } from "../../conventions/session-number";
import { asLink } from "../../markdown/links";
import { wordsOf } from "../../text/fold";
import { spanAt } from "../../text/spans";
import { escapeRegExp } from "../../text/strings";
import { fieldOf, numberOf, textOf } from "../../vault/values";
import { compareGameDates, dateReaderOf, dateTextOf, isBefore, type GameDate } from "../calendar/game-dates";
import { follow, hasType, type Campaign } from "../campaign";
import type { Entity } from "../entity";
import { isShortFor } from "../names/spotting";
import { playedSessions } from "../sessions/sessions";
import type { Claim, Subject } from "./claim";
import { dateOf, distinctHappenings, namedIn } from "./happenings";
import { keyIn, targetsIn } from "./reading/fields";
import { labelledLines } from "./reading/labels";
import { NOT_IN_PERSON, wordsAround } from "./reading/mentions";
import { matchesIn } from "./reading/notes";
import type { NotePlace } from "./reading/place";
import { recordsOf, sessionInField, sightingsOf, type Appearance } from "./reading/play";
import { isGone, isRecollection, statusOf, statusPlace } from "./reading/status";
import { claimsOf, isStated } from "./table";

const END_KEYS =
  "died death_date date_died date_of_death died_on died_in death death_session died_session session_died killed_in disappeared disappeared_on missing_since".split(
    " ",
  );
const VANISHES = /^ (disappear(s|ed)|vanishe[sd]|(goes|went) missing)\b/;

/** "Killed by the cult in Session 3", "She died on 3 May 1814", "Missing since [[The Fire]]". */
const OWN_END =
  /(?:(?:^|[.:*] |\b(?:s?he|they) (?:was |were )?|\bwas )(?:killed|slain|murdered|executed)(?= (?:by|in|on|at|during)\b)|\b(?:died|dead|disappeared|vanished|missing))[^.\n]{0,60}?(?:\b(?:in|on|during|since|at) (?:the )?|\()(\[\[[^\]\n]+\]\](?=\.|\)|$)|session \d+|\d{3,4}-\d\d-\d\d|(?:\d+\w* (?:of )?\w+|\w+ \d+\w*),? \d{3,4})/gim;

/** When something happens, as far as the vault says. */
export interface Moment {
  spot: NotePlace;
  date?: GameDate;
  session?: number;
  /** Set for a session apart from the main story. Its place in the order says nothing about other series. */
  aside?: string;
}

type Appearing = Moment & { spot: Appearance };

export function isLater(a: Moment, b: Moment): boolean {
  if (a.date && b.date && (isBefore(a.date, b.date) || isBefore(b.date, a.date))) return isBefore(b.date, a.date);
  return a.aside === b.aside && a.session !== undefined && b.session !== undefined && a.session > b.session;
}

const datedAppearances = memo((campaign: Campaign) => {
  const byPath = new Map<string, Appearing[]>();
  for (const happening of distinctHappenings(campaign)) {
    const { source, entry, date } = happening;
    if (!entry && !hasType(campaign, source, "event")) continue;
    for (const spot of namedIn(campaign, happening)) addTo(byPath, spot.path, { spot, date });
  }
  return byPath;
});

function appearancesOf(campaign: Campaign, path: string): Appearing[] {
  const inPlay = (sightingsOf(campaign).get(path) ?? []).map(({ session, appearance }) => ({
    spot: appearance,
    session: session.number,
    aside: session.aside,
    date: dateOf(campaign, appearance.source),
  }));
  return [...inPlay, ...(datedAppearances(campaign).get(path) ?? []).sort((a, b) => compareGameDates(a.date, b.date))];
}

/** Where their own note says when: in a property, a line such as `**Died:** 3 May 1814`, or a sentence. */
function statedEnd(source: Entity): { spot: NotePlace; text: string } | undefined {
  const { data } = source.note;
  const field = keyIn(source, ...END_KEYS, ...(statusOf(source) === "missing" ? ["last_seen"] : []));
  const value = field ? data[field] : undefined;
  if (field && /session/i.test(field) && numberOf(value) !== undefined)
    return { spot: { source, field }, text: `Session ${numberOf(value)}` };
  if (field) return { spot: { source, field }, text: asLink(value)?.target ?? dateTextOf(value) ?? "" };
  const line = labelledLines(source).find(({ label }) => END_KEYS.includes(label.replace(/ /g, "_")));
  if (line) return { spot: { source, span: line }, text: line.value };
  if (!isGone(statusOf(source))) return undefined;
  const inStatus = /\((?:\D+ (?:on|in) |died )?(.*)\)/.exec(textOf(fieldOf(data, "status")) ?? "")?.[1];
  if (inStatus) return { spot: statusPlace(source), text: inStatus };
  const [told] = matchesIn(source, OWN_END);
  return told && { spot: { source, span: { start: told.index, end: told.index } }, text: told[1] ?? "" };
}

/** The text may be a date, a session or an event. */
function momentOf(campaign: Campaign, { spot, text }: { spot: NotePlace; text: string }): Moment | undefined {
  const named = follow(campaign, targetsIn(text)[0] ?? text, spot.source.path);
  const session = (named && recordsOf(campaign).get(named)?.number) ?? sessionNumberIn(text);
  const when = named ?? playedSessions(campaign).find(({ number }) => number === session)?.entity;
  const date = (when && dateOf(campaign, when)) ?? dateReaderOf(campaign)(text).date;
  return (session ?? date) === undefined
    ? undefined
    : { spot, session, date, aside: named && recordsOf(campaign).get(named)?.aside };
}

/** "The Death of Osk", as an event's name or in a timeline, or "[[Osk]] (killed)" among those who took part. */
function isNamedForEnd({ source, span }: Appearance, entity: Entity): boolean {
  const ofEnd =
    statusOf(entity) === "missing"
      ? /\bdisappearance of (the )?/i
      : /\b(death|murder|assassination|execution|killing) of (the )?/i;
  const victim = source.type === "event" && ofEnd.test(source.name) ? source.name.split(/ of (?:the )?/)[1] : undefined;
  if (victim && (victim === entity.name || isShortFor(victim, entity.name))) return true;
  if (!span)
    return new RegExp(String.raw`${escapeRegExp(entity.note.name)}\]\] \((killed|died|dies|slain|murdered)\b`).test(
      source.note.text,
    );
  const { before, after } = wordsAround(source, span);
  if (statusOf(entity) === "missing" && VANISHES.test(after)) return true;
  return source.type !== "session" && /^\W*(the )?\w+ of $/i.test(before) && ofEnd.test(before);
}

const happeningsBySource = memo((campaign: Campaign) => groupBy(distinctHappenings(campaign), ({ source }) => source));

/** A date in its sentence comes first, then its session, and then the event or the entry of a timeline that it is in. */
function momentOfClaim(campaign: Campaign, claim: Claim): Moment {
  const { source, span, session, attribute, value, when } = claim;
  const written = attribute === "died" ? value : when;
  const date = written ? dateReaderOf(campaign)(written).date : undefined;
  if (date || attribute === "died") return { spot: claim, date };
  if (session) return { spot: claim, session: session.number, aside: session.aside, date: dateOf(campaign, source) };
  const around = happeningsBySource(campaign)
    .get(source)
    ?.find(({ entry }) =>
      entry ? span && spanAt([entry], span.start) : source.type === "event" && !isRecollection(source),
    );
  return { spot: claim, date: around?.date };
}

const byTime = (a: Moment, b: Moment): number =>
  a.session === b.session ? compareGameDates(a.date, b.date) : (a.session ?? Infinity) - (b.session ?? Infinity);

function momentsOf(campaign: Campaign, subject: Subject, ...attributes: Claim["attribute"][]): Moment[] {
  return claimsOf(campaign)
    .about(subject)
    .filter((claim) => attributes.includes(claim.attribute) && isStated(claim))
    .map((claim) => momentOfClaim(campaign, claim))
    .filter(({ session, date }) => (session ?? date) !== undefined)
    .sort(byTime);
}

/** What their own note says comes first, and then what the story tells. */
export function endOf(campaign: Campaign, subject: Subject): Moment | undefined {
  const entity = campaign.byPath.get(subject.key);
  const status = entity && statusOf(entity);
  const ends = momentsOf(
    campaign,
    subject,
    ...(status === "missing" ? (["vanishes"] as const) : (["dies", "died"] as const)),
  );
  // A hero may fall several times, and only the last is for good.
  const told = subject.kind === "pc" ? ends.at(-1) : ends[0];
  if (!entity || status === "alive" || status === "active") return told;
  const asOf = status === "dead" || status === "missing" ? sessionInField(campaign, entity, "asOfSession") : undefined;
  const stated = statedEnd(entity);
  return (
    (stated && momentOf(campaign, stated)) ??
    told ??
    appearancesOf(campaign, entity.path).find(({ spot }) => isNamedForEnd(spot, entity)) ??
    (asOf === undefined ? undefined : { spot: statusPlace(entity), session: asOf })
  );
}

/** A cast list does not say in what state they attend, but its entry or the text may. */
function isAttending(campaign: Campaign, { source, path }: Appearance): boolean {
  if (isRecollection(source)) return false;
  const name = campaign.byPath.get(path)?.note.name ?? "";
  const lines = source.note.text.split("\n").filter((line) => line.includes(name.split(" ").at(-1) ?? name));
  return !lines.some((line) => NOT_IN_PERSON.test(wordsOf(line)));
}

/** Where they act or are met in play, are listed as present, or take part in something that has a date. */
export function inPerson(campaign: Campaign, subject: Subject): Moment[] {
  const listed = appearancesOf(campaign, subject.key).filter(({ spot }) => !spot.span && isAttending(campaign, spot));
  return [...listed, ...momentsOf(campaign, subject, "acts")].sort(byTime);
}
