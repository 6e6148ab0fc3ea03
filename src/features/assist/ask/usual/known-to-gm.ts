import { audienceFor } from "../../../../audience/audience";
import { questStateOf } from "../../../../audience/quest-state";
import { GM } from "../../../../audience/reader";
import { memo } from "../../../../basics/collections";
import type { Pace } from "../../../../basics/pace";
import { hasType, type Campaign } from "../../../../campaign/campaign";
import type { Claim } from "../../../../campaign/claims/claim";
import { auditedNotes } from "../../../../campaign/claims/reading/notes";
import { sentenceAround, textIn } from "../../../../campaign/claims/reading/place";
import { canBeSubject, kindOfType } from "../../../../campaign/claims/subjects";
import { claimsOf, readClaims } from "../../../../campaign/claims/table";
import type { Entity } from "../../../../campaign/entity";
import { writtenNumberOf } from "../../../../campaign/sessions/references";
import { sessionCalled, type Session } from "../../../../campaign/sessions/sessions";
import { readRecords } from "../../../../campaign/stats/records";
import { computeStats } from "../../../../campaign/stats/stats";
import { isUnreleased } from "../../drafts/drafts";
import { looseEnds } from "../../facts/loose-ends";
import { acceptedSessions, current, writtenRecordOf } from "../../facts/story";
import { markdownOf, plansForNextSession } from "../../prep/plans";
import type { Source } from "../answer";
import type { Known, PlayedSession, Topic } from "./known";

const quoting = ({ path, name }: Entity, quote: string): Source => ({ path, name, quote });

function topicOf(campaign: Campaign, entity: Entity): Topic {
  const { path, name, aliases, type, note } = entity;
  const kind = kindOfType((one) => hasType(campaign, entity, one));
  const properties = note.text.slice(0, note.bodyStart);
  return { path, name, aliases, kind, isReference: type === "reference", properties, body: note.body };
}

const asPlayed = memo((session: Session): PlayedSession => {
  const records = [session, ...session.otherNotes.filter(({ played }) => played)]
    .map(writtenRecordOf)
    .map(({ entity, markdown }) => quoting(entity, markdown))
    .sort((a, b) => a.quote.length - b.quote.length);
  return { called: sessionCalled(session), number: writtenNumberOf(session), records };
});

function sourceOf({ source, field, span, value }: Claim): Source {
  const { note } = source;
  const line = field ? note.lineOfField(field) : undefined;
  if (span) return quoting(source, textIn(note, sentenceAround(note, span.start)));
  return quoting(source, (line && note.text.split(/\r?\n/)[line - 1]) || value);
}

export function knownToGm(campaign: Campaign, pace: Pace): Known {
  // A stat block's `type: Fiend` is no type of the schema's.
  const isTopic = (entity: Entity): boolean =>
    canBeSubject(campaign, entity) || !campaign.schema.types.has(entity.type ?? "");
  const subjects = auditedNotes(campaign).filter((entity) => isTopic(entity) && !isUnreleased(entity));
  const rules = campaign.entities.filter(({ type }) => type === "reference");
  const sessions = new Map(acceptedSessions(campaign).map((session) => [session, asPlayed(session)]));
  return {
    topics: [...subjects, ...rules].map((entity) => topicOf(campaign, entity)),
    sessions: [...sessions.values()],
    async statementsAbout(keys) {
      await readClaims(campaign, pace);
      return keys
        .flatMap((key) => claimsOf(campaign).about({ key }))
        .filter(({ voice, session }) => voice === "narration" && (!session || sessions.has(session)))
        .map((claim) => ({
          attribute: claim.attribute,
          value: claim.value,
          source: sourceOf(claim),
          session: claim.session && sessions.get(claim.session),
        }));
    },
    async quests() {
      const audience = await audienceFor(campaign, GM, "all", pace);
      return current(campaign, "thread").map((quest) => ({
        topic: topicOf(campaign, quest),
        state: questStateOf(campaign, audience, quest),
      }));
    },
    looseEnds: async () => (await looseEnds(campaign, pace)).map(({ source, text }) => quoting(source, text)),
    plans: () => plansForNextSession(campaign).map((plan) => quoting(plan.entity, markdownOf(plan))),
    stats: () => computeStats(readRecords(campaign)),
  };
}
