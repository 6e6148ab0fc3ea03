import { compareGameDates, dateReaderOf, dateTextOf, isBefore, type GameDate } from "../../../campaign/calendar";
import { hasType, type Campaign } from "../../../campaign/campaign";
import type { Entity } from "../../../campaign/entity";
import { sessionNumberIn } from "../../../campaign/session-number";
import { addTo, memo } from "../../../vault/collections";
import { wordsOf } from "../../../vault/text";
import { fieldOf, textOf } from "../../../vault/values";
import { atSpot, type Spot } from "../../evidence";
import { note, played, type RuleDocs } from "../../example";
import { cameBack } from "../../reading/conflicts";
import { keyIn, linkedIn } from "../../reading/fields";
import { dateOf, distinctHappenings, namedIn } from "../../reading/happenings";
import { labelledLines } from "../../reading/labels";
import { isInPerson, NOT_IN_PERSON, wordsAround } from "../../reading/mentions";
import { notesOfType } from "../../reading/notes";
import { recordsOf, sightingsOf, stampIn, type Appearance } from "../../reading/play";
import { HEDGE, tellsOfDeath } from "../../reading/statements";
import { isRecollection, statusOf, statusSpot } from "../../reading/status";
import type { Fault, Rule } from "../../rule";

const END_KEYS =
  "died death_date date_of_death died_on died_in death death_session died_session session_died killed_in disappeared disappeared_on missing_since".split(
    " ",
  );
const VANISHES = /^ (disappear(s|ed)|vanishe[sd]|(goes|went) missing)\b/;

/** When something happens, as far as the vault says. */
interface Moment {
  spot: Spot;
  date?: GameDate;
  session?: number;
}

type Appearing = Moment & { spot: Appearance };

function isLater(a: Moment, b: Moment): boolean {
  if (a.date && b.date && (isBefore(a.date, b.date) || isBefore(b.date, a.date))) return isBefore(b.date, a.date);
  return a.session !== undefined && b.session !== undefined && a.session > b.session;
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
    date: dateOf(campaign, appearance.source),
  }));
  return [...inPlay, ...(datedAppearances(campaign).get(path) ?? []).sort((a, b) => compareGameDates(a.date, b.date))];
}

/** From a property or a line such as `**Died:** 3 May 1814`, which may give a date, a session or an event. */
function statedEnd(campaign: Campaign, source: Entity): Moment | undefined {
  const field = keyIn(source, ...END_KEYS);
  const line = labelledLines(source).find(({ label }) => END_KEYS.includes(label.replace(/ /g, "_")));
  const status =
    textOf(fieldOf(source.note.data, "status")) ?? labelledLines(source).find(({ label }) => label === "status")?.value;
  const text =
    (field ? dateTextOf(fieldOf(source.note.data, field)) : line?.value) ??
    /\((?:\D+ (?:on|in) |died )?(.*)\)/.exec(status ?? "")?.[1];
  if (!text) return undefined;
  const spot = field || line ? { source, field, span: field ? undefined : line } : statusSpot(source);
  const [linked] = field ? linkedIn(campaign, source, field) : [];
  const inSession = field && /session/i.test(field) ? stampIn(campaign, source, field) : sessionNumberIn(text);
  const session = (linked && recordsOf(campaign).get(linked)?.number) ?? inSession;
  const date = linked ? dateOf(campaign, linked) : dateReaderOf(campaign)(text).date;
  if (session === undefined) return date && { spot, date };
  const record = [...recordsOf(campaign)].find(([, { number }]) => number === session)?.[0];
  return { spot, session, date: record && dateOf(campaign, record) };
}

function tellsOfEnd({ source, span }: Appearance, missing: boolean): boolean {
  const around = span && wordsAround(source, span);
  if (!around) return false;
  if (missing) return VANISHES.test(around.after) && !HEDGE.test(around.before + around.after);
  return tellsOfDeath(around) || /^ dead\b/.test(around.after);
}

function endOf(campaign: Campaign, entity: Entity): Moment | undefined {
  const status = statusOf(entity);
  // If the note has them alive, it is the note that contradicts the story.
  if (status === "alive" || status === "active") return undefined;
  const told = appearancesOf(campaign, entity).find(({ spot }) => tellsOfEnd(spot, status === "missing"));
  const asOf = status === "dead" || status === "missing" ? stampIn(campaign, entity, "asOfSession") : undefined;
  return (
    statedEnd(campaign, entity) ??
    told ??
    (asOf === undefined ? undefined : { spot: statusSpot(entity), session: asOf })
  );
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
      const evidence = [...later.map(({ spot }) => atSpot(spot, entity.note.name)), atSpot(end.spot)];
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
