// Which text players read.
import { pacedExposure, type Exposure } from "../../../audience/visibility";
import { memo, unique } from "../../../basics/collections";
import type { Pace } from "../../../basics/pace";
import { hasType, type Campaign } from "../../../campaign/campaign";
import type { Entity } from "../../../campaign/entity";
import { META_FOLDER } from "../../../conventions/schema/meta-note";
import { spanAt } from "../../../text/spans";
import { compareText } from "../../../text/strings";
import { fieldOf } from "../../../vault/values";
import { notesWhere } from "./caches";
import { auditedNotes, secretsIn } from "./notes";
import { recordsOf } from "./play";

const decided = memo((_: Campaign): { exposure?: Exposure } => ({}));

export async function exposureOf(campaign: Campaign, pace: Pace): Promise<Exposure> {
  return (decided(campaign).exposure ??= await pacedExposure(campaign, campaign.config.reveal, pace));
}

const marked = notesWhere((_, { note }) => fieldOf(note.data, "publish", "public", "dg-publish") !== undefined);

/** A cheap first cut, since deciding what players see takes a pass over the whole campaign. */
export const perhapsPublished = memo((campaign: Campaign): Entity[] => {
  const { config, vault } = campaign;
  const byFolderOrType = config.publish_folders.length + config.publish_types.length > 0;
  if (config.reveal === "all" || byFolderOrType || vault.notes.has(`${META_FOLDER}/publish-manifest.md`)) {
    return auditedNotes(campaign);
  }
  return unique([...recordsOf(campaign).keys(), ...marked(campaign)]).sort((a, b) => compareText(a.path, b.path));
});

export async function playersRead(campaign: Campaign, entity: Entity, offset: number, pace: Pace): Promise<boolean> {
  if (spanAt(secretsIn(campaign, entity), offset)) return false;
  const exposure = await exposureOf(campaign, pace);
  const session = recordsOf(campaign).get(entity);
  const record = session && exposure.records.get(session);
  if (record?.entity === entity && spanAt(record.spans, offset)) return true;
  return exposure.of(entity).level === "full" && !hasType(campaign, entity, "kill");
}
