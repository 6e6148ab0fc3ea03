import type { Campaign } from "../../../campaign/campaign";
import { auditedNotes, notesAt } from "../../../campaign/claims/reading/notes";
import type { Entity } from "../../../campaign/entity";
import { untilNamesChange } from "../../../campaign/name-cache";

const rosterPaths = untilNamesChange((campaign) =>
  auditedNotes(campaign)
    .filter(
      ({ type, name }) =>
        /roster|^player.characters$/.test(type ?? "") || /^(player characters|pcs|(pc |party )?roster)$/i.test(name),
    )
    .map(({ path }) => path),
);

export function rostersOf(campaign: Campaign): Entity[] {
  return notesAt(campaign, rosterPaths(campaign));
}
