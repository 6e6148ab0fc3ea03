// What has a date in the game world: events, sessions, scenes and the entries of timelines.
import { memo, unique } from "../../../basics/collections";
import type { Span } from "../../../text/spans";
import { writtenDateOf } from "../../calendar/game-dates";
import { hasType, type Campaign } from "../../campaign";
import type { Entity } from "../../entity";
import { relationshipsOf } from "../../graph";
import type { Claim, Subject } from "../claim";
import { linkedIn } from "../reading/fields";
import { cellUnder, labelledLines, tableRows } from "../reading/labels";
import { mentionsIn, mentionsWithin, wordsAround, type Mention } from "../reading/mentions";
import { hasAnyType, headingsAt, matchesIn, notesAt } from "../reading/notes";
import { textIn } from "../reading/place";
import { isCut } from "../reading/play";
import { REFERRED_TO } from "../sentences/words";
import { fromWords, subjectOf } from "../subjects";

/** A date as it is written, and where. */
type Dating = Pick<Claim, "source" | "field" | "span" | "value" | "context" | "entry">;

/** A list item, table row or heading with a digit in it. */
const MAY_HOLD_DATE = /^[ \t>]*[-+*|#].*\d/m;
const TIMELINE = /timeline|chronolog|cronolog|history|calendar|key (dates|events)/i;

/** The groups are a date in bold, a bare date, what follows either, and a bullet with no date. */
const ENTRY =
  /^(?:[ \t>]*(?:[-*+] +(?:\[.\] )?)?\*\*([^*\n]{2,60}?):?\*\*|[ \t>]*[-*+] +([^\n]{0,40}?\d[^\n]{0,20}?)(?=: | [-–—] ))[ :–—-]*([^\s:–—-].*)|^[-*+] +(.+)/gm;

/** A bullet with no date of its own takes its heading's. */
function underHeading(source: Entity, entry: Span): Dating[] {
  const heading = source.note.blocks.sections.findLast(({ start }) => start < entry.start);
  const text = heading?.title.split(/: | [-–—] (?=\D+$)/)[0];
  if (!heading || !text || !/\d/.test(text)) return [];
  const start = source.note.text.indexOf(text, heading.start);
  return [
    {
      source,
      span: { start, end: start + text.length },
      value: text,
      context: headingsAt(source, entry.start).slice(1),
      entry,
    },
  ];
}

function entriesIn(source: Entity): Dating[] {
  const entries = matchesIn(source, ENTRY).flatMap((match): Dating[] => {
    const [whole, bold, bare, what = match[4] ?? ""] = match;
    const end = match.index + whole.length;
    const entry = { start: end - what.length, end };
    const text = bold ?? bare;
    if (text === undefined) return underHeading(source, entry);
    const start = source.note.text.indexOf(text, match.index);
    return [
      { source, span: { start, end: start + text.length }, value: text, context: headingsAt(source, start), entry },
    ];
  });
  for (const row of tableRows(source)) {
    const cell = cellUnder(row, /^(in game |game )?(date|when|day|year)$/);
    const cells = [...row.values()];
    const entry = { start: (cells[0] === cell ? cells[1] : cells[0])?.start ?? 0, end: cells.at(-1)?.end ?? 0 };
    if (cell) entries.push({ source, span: cell, value: cell.value, context: headingsAt(source, cell.start), entry });
  }
  return entries;
}

/** Those of a timeline, or of a section that is one. */
export const timelineEntries = memo((source: Entity): Dating[] => {
  if (source.type === "timeline" || TIMELINE.test(source.name)) return entriesIn(source);
  // The first two tests spare most notes from being parsed.
  const { note } = source;
  const hasEntries =
    TIMELINE.test(note.body) &&
    MAY_HOLD_DATE.test(note.body) &&
    note.blocks.sections.some(({ title }) => TIMELINE.test(title));
  return hasEntries ? entriesIn(source).filter(({ context }) => context?.some((title) => TIMELINE.test(title))) : [];
});

function ownDates(campaign: Campaign, source: Entity): Dating[] {
  if (!hasAnyType(campaign, source, "event", "session", "scene", "session_wrap")) return [];
  const written = writtenDateOf(campaign, source);
  const labels = hasType(campaign, source, "event")
    ? /^(in game |game )?date$|^when$/
    : /^(in ?game|in world|in universe|game) (date|day)$|^date in (game|world)$/;
  const lines = labelledLines(source).filter(({ label }) => labels.test(label));
  return [
    ...(written ? [{ source, field: written.field, value: written.text }] : []),
    ...(lines.length === 1 ? lines.map((span) => ({ source, span, value: span.value })) : []),
  ];
}

const NOT_ITS_DAY = /^(['’]s| (is |was )?(planned|announced|foretold|remembered|ends|ended|continues))/;
const BEFORE_PLACE = /\b(in|at|reach\w*|enter\w*|leaves|left|departs?( from)?)( the)? $|\| *$/;
const BECAUSE =
  /\b(after|following|because of|(caused|triggered|sparked|provoked) by|(result|consequence|wake|aftermath) of|(revenge|retaliation|reprisal) for|response to)( the)? $/i;
const TO_CAUSE =
  "caused_by cause follows after preceded_by triggered_by result_of depends_on requires consequence_of".split(" ");
const TO_EFFECT =
  "caused causes effects consequences leads_to led_to precedes before followed_by triggered triggers resulted_in".split(
    " ",
  );

/** A date, with the place where that is if there is only one, and a claim for each thing that it is said to follow. */
function claimsOfDating(campaign: Campaign, dating: Dating): Claim[] {
  const { source, entry } = dating;
  const mentions = entry ? mentionsWithin(campaign, source, entry) : mentionsIn(campaign, source);
  const mentioned = (type: string, test: (around: ReturnType<typeof wordsAround>) => boolean): Entity[] => {
    const fits = (mention: Mention): boolean =>
      hasType(campaign, campaign.byPath.get(mention.path), type) && test(wordsAround(source, mention));
    return notesAt(campaign, unique(mentions.filter(fits).map(({ path }) => path)));
  };
  const relatedBy = (types: string[]): Entity[] =>
    relationshipsOf(campaign, source).flatMap(({ to, type, details }) =>
      to && details && types.includes(type) ? to : [],
    );
  const linked = (...keys: string[]): Entity[] =>
    entry ? [] : [...linkedIn(campaign, source, ...keys), ...relatedBy(keys)];
  const only = ([first, second]: Entity[]): Subject | undefined =>
    first && !second ? subjectOf(campaign, first) : undefined;

  const subject = entry
    ? (only(mentioned("event", ({ before, after }) => !REFERRED_TO.test(before) && !NOT_ITS_DAY.test(after))) ??
      fromWords(textIn(source.note, entry)))
    : subjectOf(campaign, source);
  const places = entry
    ? mentioned("location", ({ before }) => BEFORE_PLACE.test(before))
    : unique(linked("location", "located_at", "place", "where", "locations")).filter((one) =>
        hasType(campaign, one, "location"),
      );
  const claim = { ...dating, subject, voice: "narration" } as const;
  const follows = (effect: Subject, cause: Subject): Claim => ({
    ...claim,
    ...{ attribute: "follows", subject: effect, other: cause },
  });
  const causes = [...linked(...TO_CAUSE), ...mentioned("event", ({ before }) => BECAUSE.test(before))];
  return [
    { ...claim, attribute: "happened", other: only(places), plain: true },
    ...causes.map((cause) => follows(subject, subjectOf(campaign, cause))),
    ...linked(...TO_EFFECT).map((effect) => follows(subjectOf(campaign, effect), subject)),
  ];
}

/** The note's own date comes first. */
export function fromTimelines(campaign: Campaign, source: Entity): Claim[] {
  const datings = [...ownDates(campaign, source), ...timelineEntries(source)];
  return datings.length > 0 && !isCut(source) ? datings.flatMap((dating) => claimsOfDating(campaign, dating)) : [];
}
