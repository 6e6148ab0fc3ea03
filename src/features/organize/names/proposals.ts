// Proposes a note for each person, place, faction and item that the GM's own sessions name and that has none.
import type { PlayerView } from "../../../audience/player-view";
import { draftNameNote } from "../../../audience/prose/name-notes";
import { findNewNames } from "../../../audience/prose/new-names";
import type { Pace } from "../../../basics/pace";
import type { Campaign } from "../../../campaign/campaign";
import type { Proposal } from "../../../vault/draft";

export async function proposeNameNotes(campaign: Campaign, view: PlayerView, pace: Pace): Promise<Proposal[]> {
  return (await findNewNames(campaign, view, pace)).map(([session, found]) => ({
    title: `Make a note for ${found.name} (${view.types.get(found.kind)?.label ?? found.kind})`,
    reason: `${session.page.name} says: "${found.quote}"`,
    confidence: "inferred",
    path: session.page.id,
    apply: (draft) => draftNameNote(draft, campaign, session, found),
  }));
}
