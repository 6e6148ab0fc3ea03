// Whom a reveal is for, and whether its session has been played. One that cannot be understood opens nothing.
import { memo, unique } from "../basics/collections";
import { referredTo, type Campaign } from "../campaign/campaign";
import type { Entity } from "../campaign/entity";
import { pcMeant } from "../campaign/people/party";
import { sessionOf, sessionsOf, type Session } from "../campaign/sessions/sessions";
import { readSessionName } from "../conventions/sessions/names";
import { asLink } from "../markdown/links";
import { namesIn, type Cue } from "../markdown/secrets/cues";
import { wordsOf } from "../text/fold";
import type { Note } from "../vault/note";
import { keyOf, textsOf } from "../vault/values";

export interface Reveal {
  /** Empty for the whole table. */
  pcs: Entity[];
  /** Undefined if it names none, or one that has no note yet. */
  session?: Session;
  isDue: boolean;
  /** Why it cannot be understood. It completes "because …". */
  problem?: string;
}

/** A number further ahead than this is more likely a slip than a plan. */
const MOST_SESSIONS_AHEAD = 20;

/** What `reveal_to` and `reveal_from` say. Either one hides its note even if it is left empty. */
export const cueOfNote = memo(({ data }: Note): Cue | undefined => {
  const valuesOf = (key: string): string[] | undefined => {
    const fields = Object.keys(data).filter((field) => keyOf(field) === key);
    return fields.length > 0 ? fields.flatMap((field) => textsOf(data[field])) : undefined;
  };
  const [to, from] = [valuesOf("revealto"), valuesOf("revealfrom")];
  if (!to && !from) return undefined;
  return { to: to?.length === 0 ? [""] : (to ?? []).flatMap(namesIn), from: from?.join(" / ") };
});

/** The sessions that go by a number, a label such as "Day 14", or a date, as the GM wrote it. */
function sessionsLabelled(campaign: Campaign, written: string): Session[] {
  const { label, number = NaN, counts, title } = readSessionName(written);
  const sessions = sessionsOf(campaign);
  if (!label || title) return sessions.filter(({ date }) => date === written.replace(/^session /i, ""));
  const counted = sessions.filter(({ night }) => counts === "" || night.name.counts === counts);
  const exact = counted.filter((session) => session.label?.short === label.short);
  const covers = ({ night: { name } }: Session): boolean =>
    name.number !== undefined && name.number <= number && number <= (name.through ?? name.number);
  return exact.length > 0 ? exact : counted.filter(covers);
}

function isAhead(campaign: Campaign, written: string): boolean {
  const { number = NaN, title } = readSessionName(written);
  const played = sessionsOf(campaign).filter((session) => session.played);
  const numbers = played.flatMap(({ night }) => night.name.number ?? []);
  if (title || (numbers.length === 0 && played.length > 0)) return false;
  const last = Math.max(-1, ...numbers);
  return last < number && number <= last + MOST_SESSIONS_AHEAD;
}

function readSession(campaign: Campaign, { path }: Note, written: string): Omit<Reveal, "pcs"> {
  const link = asLink(written.replace(/^session /i, ""));
  const label = link?.subpath ?? link?.target.split("/").pop() ?? written;
  const labelled = link && !link.subpath ? [] : sessionsLabelled(campaign, label);
  const named = referredTo(campaign, link?.target ?? written, path)
    .filter(({ type }) => type === "session")
    .flatMap((entity) => sessionOf(campaign, entity) ?? []);
  const [session, other] = labelled.length > 0 ? labelled : named;
  if (other) return { isDue: false, problem: `several sessions go by "${written}": link the one that you mean` };
  if (session) return { session, isDue: session.played };
  return { isDue: false, problem: isAhead(campaign, label) ? undefined : `no session goes by "${written}"` };
}

/** Each campaign has a session 7 of its own, so a note that they share must say whose it means. */
function isOfNoOneTable({ conventions }: Campaign, note: Note, { to, from = "" }: Cue): boolean {
  const isShared = conventions.campaigns.length > 1 && conventions.campaignOf(note) === undefined;
  return isShared && to.length === 0 && !from.includes("[[");
}

export function resolveCue(campaign: Campaign, note: Note, cue: Cue): Reveal {
  const found = cue.to.map((name) => (wordsOf(name) ? pcMeant(campaign, name, note.path) : undefined));
  const pcs = unique(found.filter((pc) => pc !== undefined));
  const unknown = cue.to[found.indexOf(undefined)];
  if (unknown !== undefined) return { pcs, isDue: false, problem: `"${unknown}" is not one player character` };
  if (cue.from === undefined) return { pcs, isDue: pcs.length > 0 };
  if (isOfNoOneTable(campaign, note, cue))
    return { pcs, isDue: false, problem: "several campaigns share the note: link the session that you mean" };
  return { pcs, ...readSession(campaign, note, cue.from) };
}

/** Whether the campaign's reader may have it now: the table, or the one player whom the campaign is read by. */
export function reaches({ readBy }: Campaign, { isDue, pcs }: Reveal): boolean {
  return isDue && (pcs.length === 0 || pcs.some(({ path }) => path === readBy));
}
