// Where someone is, and who has a thing. The answer quotes the latest word on it, since the story may have moved on.
import { unique } from "../../../../basics/collections";
import { hasType, type Campaign } from "../../../../campaign/campaign";
import type { Claim, Subject } from "../../../../campaign/claims/claim";
import { sentenceAround, textIn } from "../../../../campaign/claims/reading/place";
import { isPerson, subjectsOf } from "../../../../campaign/claims/subjects";
import { claimsOf, readClaims } from "../../../../campaign/claims/table";
import type { Entity } from "../../../../campaign/entity";
import { findRecord } from "../../../../campaign/sessions/record";
import { sessionCalled, type Session } from "../../../../campaign/sessions/sessions";
import { readRecords } from "../../../../campaign/stats/records";
import { computeStats } from "../../../../campaign/stats/stats";
import { wordsOf } from "../../../../text/fold";
import { listed } from "../../../../text/phrasing";
import { readable } from "../../facts/details";
import { acceptedSessions } from "../../facts/story";
import { storyNamesIn } from "../../linking";
import { joinLines } from "../../text";
import { sourceAt, type Answered, type UsualQuestion } from "./question";

interface Sighting {
  session: Session;
  source: Entity;
  at: number;
}

/** Where a text names the subject, in full or by a short name. */
function offsetsOf(campaign: Campaign, { key }: Subject, text: string): number[] {
  const inFull = storyNamesIn(campaign)(text).filter(({ matches }) => matches.some(({ path }) => path === key));
  const inShort = subjectsOf(campaign)
    .findIn(text)
    .filter(({ matches }) => matches.some((one) => one.key === key));
  return unique([...inFull, ...inShort].map(({ start }) => start)).sort((a, b) => a - b);
}

/** Each place where a record of play names the subject, latest first. */
function sightingsOf(campaign: Campaign, subject: Subject): Sighting[] {
  const sightings = acceptedSessions(campaign).flatMap((session) => {
    const { entity: source, spans } = findRecord(session, session.wrapUp, () => []);
    return spans.flatMap((span) =>
      offsetsOf(campaign, subject, textIn(source.note, span)).map((at) => ({ session, source, at: span.start + at })),
    );
  });
  return sightings.reverse();
}

function namesPlace(campaign: Campaign, { source: { note }, at }: Sighting): boolean {
  const names = storyNamesIn(campaign)(textIn(note, sentenceAround(note, at)));
  return names.some(({ matches }) => matches.some((entity) => hasType(campaign, entity, "location")));
}

function told(lead: string, { session, source, at }: Sighting): Answered {
  const cited = sourceAt(source, at);
  return { answer: `${lead} in ${sessionCalled(session)}: ${joinLines(readable(cited.quote))}`, sources: [cited] };
}

function stated({ source, field, span, value }: Claim): Answered {
  const line = field ? source.note.lineOfField(field) : undefined;
  const quote = line ? source.note.text.split(/\r?\n/)[line - 1] : undefined;
  return {
    answer: `The note ${source.name} says: ${readable(value)}.`,
    sources: quote ? [{ path: source.path, name: source.name, quote }] : span ? [sourceAt(source, span.start)] : [],
  };
}

function together(parts: (Answered | undefined | false)[]): Answered | undefined {
  const given = parts.filter((part) => !!part);
  if (given.length === 0) return undefined;
  return { answer: given.map(({ answer }) => answer).join("\n"), sources: given.flatMap(({ sources }) => sources) };
}

function standingClaim(campaign: Campaign, subject: Subject, wanted: Claim["attribute"]): Claim | undefined {
  const claims = claimsOf(campaign).about(subject);
  return claims.find(({ attribute, voice, session }) => attribute === wanted && voice === "narration" && !session);
}

function wherePersonIs(campaign: Campaign, person: Subject): Answered | undefined {
  const sightings = sightingsOf(campaign, person);
  const [last, placed] = [sightings[0], sightings.find((sighting) => namesPlace(campaign, sighting))];
  const home = standingClaim(campaign, person, "place");
  return together([
    last && last !== placed && told("Last named", last),
    placed && told("Last named with a place", placed),
    home && stated(home),
  ]);
}

function carried(campaign: Campaign, name: string): Answered | false {
  const { characters } = computeStats(readRecords(campaign));
  const carriers = characters.filter(({ pack }) => pack.some((item) => wordsOf(item.name) === wordsOf(name)));
  return carriers.length > 0 && { answer: `On the sheet of ${listed(carriers.map((pc) => pc.name))}.`, sources: [] };
}

function whereThingIs(campaign: Campaign, name: string, thing: Subject | undefined): Answered | undefined {
  if (!thing) return together([carried(campaign, name)]);
  const [last] = sightingsOf(campaign, thing);
  const kept = standingClaim(campaign, thing, "holder") ?? standingClaim(campaign, thing, "place");
  return together([carried(campaign, thing.name), last && told("Last named", last), kept && stated(kept)]);
}

const NOW = "(?: now| right now| currently| at the moment| these days)?$";

export const whereabouts: UsualQuestion = {
  patterns: [
    new RegExp(`^where(?:s| is| are| was| did we last see| did we leave) (?:the )?(?<name>.+?)(?: last seen)?${NOW}`),
    new RegExp(`^who(?:s| is)? (?:has got|has|got|holds|holding|carries|carrying) (?:the |an? )?(?<name>.+?)${NOW}`),
  ],
  async answer(campaign, { name = "" }, pace) {
    const subject = subjectsOf(campaign).named(name) ?? undefined;
    if (subject) await readClaims(campaign, pace);
    if (subject && isPerson(subject)) return wherePersonIs(campaign, subject);
    return !subject || subject.kind === "thing" ? whereThingIs(campaign, name, subject) : undefined;
  },
};
