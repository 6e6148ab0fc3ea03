// The campaign's own note, which holds the tagline, the XP line and the road ahead.
import type { PlayerView } from "../../audience/player-view";
import { ofType, type Campaign } from "../../campaign/campaign";
import { ledgerOf } from "../../campaign/editing/draft-ledger";
import type { Draft } from "../../vault/draft";
import { ID_FIELD, remember } from "../../vault/ledger";
import { joinPath, pathKey } from "../../vault/paths";
import { composeNote } from "../../vault/properties";
import type { Subject } from "./transformer";

const OVERVIEW_ID = "campaign-overview";

const overviewPath = ({ config }: Campaign): string => joinPath(config.campaign_folder, "Campaign Overview.md");

/** Not if the GM has one that players do not see, or has deleted the one that was made, or if it would not be shown. */
function mayCreateOverview(campaign: Campaign): boolean {
  const path = pathKey(overviewPath(campaign));
  const exists =
    ofType(campaign, "campaign").length > 0 || campaign.entities.some((note) => pathKey(note.path) === path);
  return !exists && !campaign.ledger.notes.has(OVERVIEW_ID) && campaign.config.reveal !== "marked";
}

/** The path of the note that a subject's prose goes to, if there is or may be one. */
export function pathOf(campaign: Campaign, { page }: Subject): string | undefined {
  return page?.id ?? (mayCreateOverview(campaign) ? overviewPath(campaign) : undefined);
}

/** Makes the overview, once there is something to put on it. */
export function ensureNote(draft: Draft, campaign: Campaign, { page }: Subject): void {
  const path = overviewPath(campaign);
  if (page || draft.exists(path)) return;
  draft.create(path, composeNote({ type: "campaign", [ID_FIELD]: OVERVIEW_ID }));
  remember(ledgerOf(draft, campaign), OVERVIEW_ID, "@made", "prose");
}

/** Call it only when no prose is left out of date. */
export function markRefreshed(draft: Draft, campaign: Campaign, { overview, sessions }: PlayerView): void {
  const latest = sessions.at(-1)?.number;
  const path =
    overview?.id ?? (draft.read(overviewPath(campaign))?.includes(OVERVIEW_ID) ? overviewPath(campaign) : undefined);
  if (path && latest !== undefined && campaign.byPath.get(path)?.note.data.refreshed_through_session !== latest)
    draft.setProperties(path, { refreshed_through_session: latest });
}
