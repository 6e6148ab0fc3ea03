// What the GM has already planned for the next session.
import { groupBy, unique } from "../../../basics/collections";
import { ofType, storyNotes, type Campaign } from "../../../campaign/campaign";
import { textIn } from "../../../campaign/claims/reading/place";
import type { Entity } from "../../../campaign/entity";
import { nextSession, sessionOf, sessionsOf } from "../../../campaign/sessions/sessions";
import { sessionNumberIn } from "../../../conventions/session-number";
import { bullets, escapeMarkdown, paragraphs, shorten } from "../../../markdown/writing";
import { wordsOf } from "../../../text/fold";
import { count } from "../../../text/phrasing";
import type { Note } from "../../../vault/note";
import { isUnreleased } from "../drafts/drafts";
import { asOneText, proseLinesIn, type ProseLine } from "../facts/prose";
import { acceptedSessions } from "../facts/story";
import { createLinker, linkTo } from "../linking";

const PLAN_LENGTH = 2000;
const SECTION_LENGTH = 300;
const MOST_SECTIONS = 15;
const NEXT_SESSION = /^(next (session|time)|(session )?prep)$/;

export interface Plan {
  entity: Entity;
  lines: ProseLine[];
}

function plannedNotes(campaign: Campaign): Entity[] {
  const following = nextSession(campaign);
  // With neither a number nor a date, an unplayed note may as well be the prep for a night long past.
  const next = following?.label || following?.date || !acceptedSessions(campaign)[0] ? following : undefined;
  const number = next?.number ?? Math.floor(acceptedSessions(campaign).at(-1)?.number ?? 0) + 1;
  const isForNext = (note: Entity): boolean =>
    (sessionOf(campaign, note)?.number ?? sessionNumberIn(note.name)) === number && next === following;
  const own = next ? [next, ...next.otherNotes].flatMap(({ entity, plan }) => (plan ? [entity, plan] : entity)) : [];
  const others = ["session-plan", "scene"].flatMap((type) => ofType(campaign, type)).filter(isForNext);
  const numbered = unique([...own, ...others]).filter((note) => !isUnreleased(note));
  return numbered.length > 0 ? numbered : storyNotes(campaign).filter(({ name }) => NEXT_SESSION.test(wordsOf(name)));
}

/** What the last session's note says under a heading such as "Next time". */
function leftForNextTime(campaign: Campaign): { entity: Entity; markdown: string }[] {
  const last = acceptedSessions(campaign).at(-1);
  const lines = last?.night.parts.filter(({ kind }) => kind === "later").flatMap((part) => part.lines) ?? [];
  return last
    ? [{ entity: last.entity, markdown: lines.map((line) => textIn(last.entity.note, line)).join("\n") }]
    : [];
}

/** A line that stands in a template, or in several other sessions, came with the form and is no plan. */
function ownLinesIn(campaign: Campaign, { note }: Entity, markdown: string): ProseLine[] {
  const templates = campaign.entities.filter(({ type }) => type === "template").map((one) => one.note);
  const others = unique(sessionsOf(campaign).map(({ entity }) => entity.note)).filter((other) => other !== note);
  const holding = (notes: Note[], line: string): number => notes.filter(({ text }) => text.includes(line)).length;
  return proseLinesIn(markdown).filter(
    ({ text, leaf }) =>
      leaf.task !== "done" && holding(templates, `${text}\n`) === 0 && holding(others, `${text}\n`) < 2,
  );
}

export function plansForNextSession(campaign: Campaign): Plan[] {
  const plans = plannedNotes(campaign).map((entity) => ({ entity, markdown: entity.note.body }));
  return [...plans, ...leftForNextTime(campaign)]
    .map(({ entity, markdown }) => ({ entity, lines: ownLinesIn(campaign, entity, markdown) }))
    .filter(({ lines }) => lines.length > 0);
}

export function markdownOf({ lines }: Plan): string {
  return lines.map(({ text }) => text).join("\n\n");
}

/** A link to the plan, and the opening of each of its sections. */
export function planOutline(campaign: Campaign, { entity, lines }: Plan): string {
  const sections = [...groupBy(lines, ({ headings }) => headings[0])];
  const length = Math.max(SECTION_LENGTH, PLAN_LENGTH / sections.length);
  const entries = sections.slice(0, MOST_SECTIONS).map(([heading, under]) => {
    const opening = shorten(asOneText(under.map(({ text }) => text)), length);
    return `${heading ? `**${escapeMarkdown(heading)}**: ` : ""}${createLinker(campaign)(opening)}`;
  });
  const more = sections.length - MOST_SECTIONS;
  if (more > 0) entries.push(`And ${count(more, "more section")}.`);
  return paragraphs(`From ${linkTo(campaign, entity)}:`, bullets(entries));
}
