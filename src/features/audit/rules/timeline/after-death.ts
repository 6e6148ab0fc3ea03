import { addTo, memo } from "../../../../basics/collections";
import {
  compareGameDates,
  dateReaderOf,
  dateTextOf,
  isBefore,
  type GameDate,
} from "../../../../campaign/calendar/game-dates";
import { follow, hasType, type Campaign } from "../../../../campaign/campaign";
import type { Entity } from "../../../../campaign/entity";
import { isShortFor } from "../../../../campaign/names/spotting";
import { playedSessions } from "../../../../campaign/sessions/sessions";
import { sessionNumberIn } from "../../../../conventions/session-number";
import { asLink } from "../../../../markdown/links";
import { wordsOf } from "../../../../text/fold";
import { escapeRegExp } from "../../../../text/strings";
import { fieldOf, numberOf, textOf } from "../../../../vault/values";
import { evidenceAt, type NotePlace } from "../../evidence";
import { note, played, type RuleDocs } from "../../example";
import { cameBack } from "../../reading/conflicts";
import { keyIn, targetsIn } from "../../reading/fields";
import { dateOf, distinctHappenings, namedIn } from "../../reading/happenings";
import { labelledLines } from "../../reading/labels";
import { isInPerson, NOT_IN_PERSON, wordsAround } from "../../reading/mentions";
import { matchesIn, notesOfType } from "../../reading/notes";
import { recordsOf, sightingsOf, sessionInField, type Appearance } from "../../reading/play";
import { HEDGE, tellsOfDeath } from "../../reading/statements";
import { isGone, isRecollection, statusOf, statusPlace } from "../../reading/status";
import type { Fault, Rule } from "../../rule";

const END_KEYS =
  "died death_date date_died date_of_death died_on died_in death death_session died_session session_died killed_in disappeared disappeared_on missing_since".split(
    " ",
  );
const VANISHES = /^ (disappear(s|ed)|vanishe[sd]|(goes|went) missing)\b/;

/** "Killed by the cult in Session 3", "She died on 3 May 1814", "Missing since [[The Fire]]". */
const OWN_END =
  /(?:(?:^|[.:*] |\b(?:s?he|they) (?:was |were )?|\bwas )(?:killed|slain|murdered|executed)(?= (?:by|in|on|at|during)\b)|\b(?:died|dead|disappeared|vanished|missing))[^.\n]{0,60}?(?:\b(?:in|on|during|since|at) (?:the )?|\()(\[\[[^\]\n]+\]\](?=\.|\)|$)|session \d+|\d{3,4}-\d\d-\d\d|(?:\d+\w* (?:of )?\w+|\w+ \d+\w*),? \d{3,4})/gim;

/** When something happens, as far as the vault says. */
interface Moment {
  spot: NotePlace;
  date?: GameDate;
  session?: number;
  /** Set for a session apart from the main story. Its place in the order says nothing about other series. */
  aside?: string;
}

type Appearing = Moment & { spot: Appearance };

function isLater(a: Moment, b: Moment): boolean {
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

function appearancesOf(campaign: Campaign, { path }: Entity): Appearing[] {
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

function tellsOfEnd({ source, span }: Appearance, entity: Entity): boolean {
  const isMissing = statusOf(entity) === "missing";
  const ofEnd = isMissing
    ? /\bdisappearance of (the )?/i
    : /\b(death|murder|assassination|execution|killing) of (the )?/i;
  const victim = source.type === "event" && ofEnd.test(source.name) ? source.name.split(/ of (?:the )?/)[1] : undefined;
  if (victim && (victim === entity.name || isShortFor(victim, entity.name))) return true;
  if (!span)
    return new RegExp(String.raw`${escapeRegExp(entity.note.name)}\]\] \((killed|died|dies|slain|murdered)\b`).test(
      source.note.text,
    );
  const around = wordsAround(source, span);
  if (HEDGE.test(around.before + around.after)) return false;
  if (source.type !== "session" && /^\W*(the )?\w+ of $/i.test(around.before) && ofEnd.test(around.before)) return true;
  return isMissing ? VANISHES.test(around.after) : tellsOfDeath(around) || /^ dead\b/.test(around.after);
}

function endOf(campaign: Campaign, entity: Entity): Moment | undefined {
  const status = statusOf(entity);
  // If the note has them alive, it is the note that contradicts the story.
  if (status === "alive" || status === "active") return undefined;
  const told = appearancesOf(campaign, entity).find(({ spot }) => tellsOfEnd(spot, entity));
  const asOf = status === "dead" || status === "missing" ? sessionInField(campaign, entity, "asOfSession") : undefined;
  const stated = statedEnd(entity);
  const stamped = asOf === undefined ? undefined : { spot: statusPlace(entity), session: asOf };
  return (stated && momentOf(campaign, stated)) ?? told ?? stamped;
}

function isThere({ source, span, field, path }: Appearance, campaign: Campaign): boolean {
  if (isRecollection(source) && source.type !== "timeline") return false;
  if (span) return isInPerson(source, span);
  // A cast list does not say in what state they attend, but its entry or the text may.
  const name = campaign.byPath.get(path)?.note.name ?? "";
  const lines = source.note.text.split("\n").filter((line) => line.includes(name.split(" ").at(-1) ?? name));
  return field !== undefined && !lines.some((line) => NOT_IN_PERSON.test(wordsOf(line)));
}

export const afterDeath: Rule = {
  name: "after-death",
  mode: "timeline",
  why: "Players do not forget a death. If it is a memory, a ghost or a flashback, say so in the sentence.",
  check: (campaign) =>
    notesOfType(campaign, "character").flatMap((entity): Fault[] => {
      const end = endOf(campaign, entity);
      if (!end || cameBack(campaign, entity)) return [];
      const later = appearancesOf(campaign, entity).filter(
        (moment) => isLater(moment, end) && isThere(moment.spot, campaign),
      );
      if (later.length === 0) return [];
      const what = statusOf(entity) === "missing" ? "disappearance" : "death";
      const evidence = [...later.map(({ spot }) => evidenceAt(spot, entity.note.name)), evidenceAt(end.spot)];
      if (end.spot.source !== entity) evidence.push({ path: entity.path });
      return [
        { subject: entity.path, severity: "critical", title: `${entity.name} is seen after their ${what}`, evidence },
      ];
    }),
};

export const docs = (): RuleDocs => ({
  finds:
    "Someone who acts, is met or is listed as present after they died or disappeared. The time of that comes from `died`, `death_date`, `missing_since` and the like, or from a session or timeline that tells of it.",
  examples: [
    {
      when: "a dead man speaks in a later session",
      notes: {
        "NPCs/Osk": note({ status: "dead" }),
        "Session 2": played("[[Osk]] died on the quay."),
        "Session 3": played("[[Osk]] hands the party a key."),
      },
      quiet: {
        "he is remembered": { "Session 3": played("Pell remembers how [[Osk]] laughed.") },
        "it is his corpse": { "Session 3": played("They search [[Osk]]'s corpse.") },
        "it is a flashback": { "Session 3": played("## Flashback\n\n[[Osk]] hands the party a key.") },
      },
    },
    {
      when: "his own note says when he died",
      notes: {
        "NPCs/Osk": note({ status: "dead" }, "Killed by the cult in Session 1."),
        "Session 2": played("Osk brings a letter."),
      },
      quiet: { "it is a letter from him": { "Session 2": played("A letter from Osk arrives.") } },
    },
    {
      when: "he attends a later event",
      notes: {
        "NPCs/Osk": note({ died: "3 May 1814" }),
        "Events/Regatta": note({ date: "June 1814", participants: ["[[Osk]] (judge)"] }),
      },
      quiet: {
        "it may have been earlier": { "Events/Regatta": note({ date: "Spring 1814", participants: ["[[Osk]]"] }) },
      },
    },
  ],
});
