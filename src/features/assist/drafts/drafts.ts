// Every note that assist makes is a draft: hidden from players, and renewed by a rerun except where the GM edited it.
import type { Pace } from "../../../basics/pace";
import type { Campaign } from "../../../campaign/campaign";
import { ledgerOf, markOfList } from "../../../campaign/editing/draft-ledger";
import { addFile } from "../../../campaign/editing/relink";
import type { Entity } from "../../../campaign/entity";
import type { Draft } from "../../../vault/draft";
import { DRAFT_ID_PREFIX, ID_FIELD, mergeProperties, recall, remember } from "../../../vault/ledger";
import { joinPath } from "../../../vault/paths";
import { composeNote } from "../../../vault/properties";
import { readRegion, writeRegion } from "../../../vault/regions";
import { flagOf } from "../../../vault/values";
import type { Properties } from "../../../vault/yaml";
import { cleanAll, cleanerOf, cleanLong } from "../real-names";

export interface DraftNote {
  /** The same key means the same note, wherever the GM has moved it. */
  key: string;
  type: string;
  folder: string;
  name: string;
  /** Opens a new note, and says how to release it. */
  notice?: string;
  /** Kept current, unless the GM changes them. */
  properties?: Properties;
  /** Markdown by the name of its region. A region that is not named here stays as it is. */
  regions: Record<string, string>;
}

export interface Filed {
  path: string;
  warnings: string[];
}

/** The callout is a secret one, so it stays out of sight after the release. */
export function notice(byHand = "set `publish: true`"): string {
  return `> [!gm] Draft\n> Hidden from players. To release it, run **Release draft to players**, or ${byHand}.`;
}

/** The notice for a type of note that players never see, whatever the settings. */
export const NOTICE_OF_SECRETS =
  "> [!gm] Draft\n> Hidden from players, and it holds your secrets. To release it even so, set `type: note` and `publish: true`.";

export function draftsFolder({ config }: Campaign, name: string): string {
  return joinPath(config.campaign_folder, name);
}

function draftId(key: string): string {
  return DRAFT_ID_PREFIX + key;
}

export function findDraft(campaign: Campaign, key: string): Entity | undefined {
  return campaign.entities.find(({ id }) => id === draftId(key));
}

export function isDraft({ id }: Entity): boolean {
  return id?.startsWith(DRAFT_ID_PREFIX) ?? false;
}

/** Whether a note is a draft that the GM has not released. Such a note is never used as a source. */
export function isUnreleased(entity: Entity): boolean {
  return isDraft(entity) && entity.canon === "DRAFT" && flagOf(entity.note.data.publish) === false;
}

/** Makes or finds the note, sets its properties and gives its path. It can serve in a proposal. */
export function openDraft(draft: Draft, campaign: Campaign, wanted: Omit<DraftNote, "regions">): string {
  const clean = cleanerOf(campaign);
  const id = draftId(wanted.key);
  const found = findDraft(campaign, wanted.key);
  const ledger = ledgerOf(draft, campaign);
  if (!found) ledger.notes.set(id, {});

  const path = found?.path ?? draft.freePath(wanted.folder, clean(wanted.name));
  if (!found) {
    const properties = { type: wanted.type, [ID_FIELD]: id, canon_status: "DRAFT", publish: false };
    addFile(draft, path, composeNote(properties, wanted.notice ?? notice()));
  }
  mergeProperties(draft, ledger, id, path, cleanAll(wanted.properties ?? {}, clean));
  return path;
}

export async function fileDraft(draft: Draft, campaign: Campaign, wanted: DraftNote, pace: Pace): Promise<Filed> {
  const [id, found] = [draftId(wanted.key), findDraft(campaign, wanted.key)];
  const path = openDraft(draft, campaign, wanted);
  const ledger = ledgerOf(draft, campaign);
  const warnings: string[] = [];
  for (const [name, offered] of Object.entries(wanted.regions)) {
    const content = (await cleanLong(campaign, offered, pace)).trim();
    const current = readRegion(draft.read(path) ?? "", name);
    if (content === (current ?? "")) continue;
    const written = recall(ledger, id, `#${name}`);
    if (current && markOfList(current) !== written) {
      if (markOfList(content) !== written)
        warnings.push(`${path}: you edited the part "${name}", so it is kept. Empty it to have it written again.`);
      continue;
    }
    draft.edit(path, (text) => writeRegion(text, name, content));
    remember(ledger, id, `#${name}`, markOfList(content));
  }
  // New text in a released note has not been read by the GM.
  if (found && draft.read(path) !== found.note.text && flagOf(found.note.data.publish) !== false) {
    draft.setProperties(path, { canon_status: "DRAFT", publish: false });
    warnings.push(`${path} has new text, so it is hidden from players until you release it again.`);
  }
  return { path, warnings };
}
