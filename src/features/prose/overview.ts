// The campaign's own note, which holds the tagline, the XP line and the road ahead.
import type { PlayerView } from "../../audience/player-view";
import { ofType, type Campaign } from "../../campaign/campaign";
import { ledgerOf } from "../../campaign/editing/draft-ledger";
import type { Draft } from "../../vault/draft";
import { ID_FIELD, remember } from "../../vault/ledger";
import { joinPath, pathKey } from "../../vault/paths";
import { composeNote } from "../../vault/properties";
import { mayWriteTo, type Scope } from "./scope";
import type { Subject } from "./transformer";

const OVERVIEW_ID = "campaign-overview";

const overviewPath = ({ config }: Campaign): string => joinPath(config.campaign_folder, "Campaign Overview.md");

/**
 * Where the overview is to be made. Undefined if the vault has one (even one that players do not see), if the GM
 * deleted the one that was made, or if it would not be shown.
 */
export function newOverviewPath(campaign: Campaign, { sparesOwnNotes }: Scope): string | undefined {
  const path = overviewPath(campaign);
  const exists =
    ofType(campaign, "campaign").length > 0 || campaign.entities.some((note) => pathKey(note.path) === pathKey(path));
  const wasDeleted = campaign.ledger.notes.has(OVERVIEW_ID);
  return sparesOwnNotes || exists || wasDeleted || campaign.config.reveal === "marked" ? undefined : path;
}

/** The path of the note that a subject's prose goes to. Undefined if there is none that may be written. */
export function pathOf(campaign: Campaign, { page }: Subject, scope: Scope): string | undefined {
  if (!page) return newOverviewPath(campaign, scope);
  return mayWriteTo(campaign, page.id, scope) ? page.id : undefined;
}

/** Call it once there is something to put on the overview. */
export function ensureOverview(draft: Draft, campaign: Campaign): void {
  const path = overviewPath(campaign);
  if (draft.exists(path)) return;
  draft.create(path, composeNote({ type: "campaign", [ID_FIELD]: OVERVIEW_ID }));
  remember(ledgerOf(draft, campaign), OVERVIEW_ID, "@made", "prose");
}

/** Notes on the overview how far the prose has caught up. Call it only when no prose is left out of date. */
export function markRefreshed(
  draft: Draft,
  campaign: Campaign,
  { overview, sessions }: PlayerView,
  scope: Scope,
): void {
  if (overview && !mayWriteTo(campaign, overview.id, scope)) return;
  const latest = sessions.at(-1)?.number;
  const path =
    overview?.id ?? (draft.read(overviewPath(campaign))?.includes(OVERVIEW_ID) ? overviewPath(campaign) : undefined);
  if (path && latest !== undefined && campaign.byPath.get(path)?.note.data.refreshed_through_session !== latest)
    draft.setProperties(path, { refreshed_through_session: latest });
}
