// Which text players read.
import { hasType, type Campaign } from "../../campaign/campaign";
import type { Entity } from "../../campaign/entity";
import { decideExposure } from "../../campaign/view/visibility";
import { META_FOLDER } from "../../schema/meta-note";
import { memo } from "../../vault/collections";
import { spanAt } from "../../vault/spans";
import { fieldOf } from "../../vault/values";
import { auditedNotes, secretsIn } from "./notes";
import { recordsOf } from "./play";

export const exposureOf = memo((campaign: Campaign) => decideExposure(campaign, campaign.config.reveal));

/** A cheap first cut, since deciding what players see takes a pass over the whole campaign. */
export const perhapsPublished = memo((campaign: Campaign): Entity[] => {
  const { config, vault } = campaign;
  const byFolderOrType = config.publish_folders.length + config.publish_types.length > 0;
  if (config.reveal === "all" || byFolderOrType || vault.notes.has(`${META_FOLDER}/publish-manifest.md`)) {
    return auditedNotes(campaign);
  }
  const records = recordsOf(campaign);
  return auditedNotes(campaign).filter(
    (entity) => records.has(entity) || fieldOf(entity.note.data, "publish", "public", "dg-publish") !== undefined,
  );
});

export function playersRead(campaign: Campaign, entity: Entity, offset: number): boolean {
  if (spanAt(secretsIn(campaign, entity), offset)) return false;
  const exposure = exposureOf(campaign);
  const session = recordsOf(campaign).get(entity);
  const record = session && exposure.records.get(session);
  if (record?.entity === entity && spanAt(record.spans, offset)) return true;
  return exposure.of(entity).level === "full" && !hasType(campaign, entity, "kill");
}
