import { findRecord } from "../../../../campaign/sessions/record";
import { writtenNumberOf } from "../../../../campaign/sessions/references";
import { sessionCalled } from "../../../../campaign/sessions/sessions";
import { readNumeral } from "../../../../conventions/session-number";
import { shorten } from "../../../../markdown/writing";
import { acceptedSessions, recordOf } from "../../facts/story";
import { joinLines } from "../../text";
import { sourceAt, type UsualQuestion } from "./question";

const RECAP_LENGTH = 900;
const ASKS =
  "^(?:what (?:happened|went on|did (?:we|they|the party|the players) do)|recap(?: of)?|summari[sz]e|summary of)(?: in| at| during)?(?: the| our)?";

export const whatHappened: UsualQuestion = {
  patterns: [
    new RegExp(`${ASKS} (?:last|latest|previous|most recent) (?:session|time|game|week)$`),
    new RegExp(`${ASKS} session (?<which>\\S+)$`),
    /^(?:(?:the )?last session|where did (?:we|they|the party) leave off(?: last \w+)?)$/,
  ],
  answer(campaign, { which }) {
    const played = acceptedSessions(campaign);
    const number = which && (Number.isNaN(Number(which)) ? readNumeral(which) : Number(which));
    const session = which
      ? played.find((one) => number !== undefined && writtenNumberOf(one) === number)
      : played.at(-1);
    const record = session && joinLines(recordOf(session));
    if (!session || !record) return undefined;
    const { entity, spans } = findRecord(session, session.wrapUp, () => []);
    const opening = entity.note.blocks.leaves.find(
      ({ start, kind }) => kind !== "heading" && spans.some((span) => span.start <= start && start < span.end),
    );
    return {
      answer: `In ${sessionCalled(session)}: ${shorten(record, RECAP_LENGTH)}`,
      sources: opening ? [sourceAt(entity, opening.start)] : [],
    };
  },
};
