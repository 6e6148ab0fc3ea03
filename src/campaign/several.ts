// A vault may hold several campaigns. Each is then a `Campaign` of its own, with its notes and those that all share.
import { memo } from "../basics/collections";
import { hasType, type Campaign } from "./campaign";
import type { Entity } from "./entity";
import { everyPlayedSession } from "./sessions/sessions";

/** What is one table's even where no folder says whose. It goes with the campaign that was played last. */
const OF_ONE_TABLE = ["pc", "session", "kill", "rolls", "experience", "chapter", "campaign"];

function narrowed(whole: Campaign, scope: string): Campaign {
  const { campaignOf, currentCampaign } = whole.conventions;
  const belongs = (entity: Entity): boolean => {
    const isShared = !OF_ONE_TABLE.some((type) => hasType(whole, entity, type));
    return (campaignOf(entity.note) ?? (isShared ? scope : currentCampaign)) === scope;
  };
  const entities = whole.entities.filter(belongs);
  return { ...whole, scope, entities, byPath: new Map(entities.map((entity) => [entity.path, entity])) };
}

/** The campaigns of a vault, with the one that was played last first. For most vaults that is the whole. */
export const campaignsIn = memo((whole: Campaign): [Campaign, ...Campaign[]] => {
  const { campaigns, currentCampaign } = whole.conventions;
  if (currentCampaign === undefined || whole.scope !== undefined) return [whole];
  const others = campaigns.filter(({ name }) => name !== currentCampaign);
  return [narrowed(whole, currentCampaign), ...others.map(({ name }) => narrowed(whole, name))];
});

/** Of several campaigns, each that has been played gets a site. */
export function campaignsWithSites(whole: Campaign): Campaign[] {
  const [current, ...others] = campaignsIn(whole);
  return [current, ...others.filter((campaign) => everyPlayedSession(campaign).length > 0)];
}

/** The campaign in which a note is read. */
export function campaignHolding(whole: Campaign, { path }: Entity): Campaign {
  return campaignsIn(whole).find(({ byPath }) => byPath.has(path)) ?? whole;
}
