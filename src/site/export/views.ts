import { viewFor, type PlayerView, type ViewOptions } from "../../audience/player-view";
import { withDerivedProse } from "../../audience/prose/derived";
import { playerOf, TABLE } from "../../audience/reader";
import type { Pace } from "../../basics/pace";
import type { Campaign } from "../../campaign/campaign";
import type { Reveal } from "../../conventions/schema/config";
import type { SiteView } from "../site";

/** The view that the players' site shows. */
export async function playersSiteView(
  campaign: Campaign,
  reveal: Reveal,
  pace: Pace,
  onOmission?: ViewOptions["onOmission"],
): Promise<PlayerView> {
  return withDerivedProse(campaign, await viewFor(campaign, TABLE, { reveal, pace, onOmission }), pace);
}

/** The same, with the secrets of the player whom the campaign is read by, if there is one. */
export async function readersSiteView(campaign: Campaign, reveal: Reveal, pace: Pace): Promise<SiteView> {
  if (!campaign.readBy) return playersSiteView(campaign, reveal, pace);
  return withDerivedProse(campaign, await viewFor(campaign, playerOf(campaign.readBy), { reveal, pace }), pace);
}
