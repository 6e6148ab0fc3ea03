import type { Campaign } from "../campaign/campaign";
import type { PlayerView } from "../campaign/view/player-view";
import type { ChangeSet } from "../vault/changes";
import { createDraft } from "../vault/draft";
import { ID_FIELD, isOurs, markOf, remember, saveLedger } from "../vault/ledger";
import { hash } from "../vault/text";
import { isEmpty } from "../vault/values";
import type { Properties } from "../vault/yaml";
import type { Transformer } from "./transformer";
import { chapters } from "./transformers/chapters";
import { characters } from "./transformers/characters";
import { kills } from "./transformers/kills";
import { npcs } from "./transformers/npcs";
import { sessions } from "./transformers/sessions";

const TRANSFORMERS: Transformer[] = [kills, sessions, npcs, chapters, characters];

/** Appends the prose that is missing and refreshes what the plugin wrote. Prose that the GM edited stays. */
export function planPlainProse(campaign: Campaign, view: PlayerView): ChangeSet {
  const { vault, ledger } = campaign;
  const draft = createDraft(vault);
  for (const transformer of TRANSFORMERS) {
    for (const [path, slice] of transformer.slices(view)) {
      const entity = campaign.byPath.get(path);
      if (!entity) continue;
      const id = entity.id ?? `note-${hash(path)}`;
      const updates: Properties = {};
      for (const [field, prose] of Object.entries(transformer.plain(slice))) {
        const current = entity.note.data[field];
        if (!prose || prose === current || !(isEmpty(current) || isOurs(ledger, id, field, current))) continue;
        updates[field] = prose;
        remember(ledger, id, field, markOf(prose));
      }
      if (Object.keys(updates).length > 0) draft.setProperties(path, { [ID_FIELD]: id, ...updates, prose_by: "plain" });
    }
  }
  saveLedger(draft, ledger);
  return draft.changeSet("Write the chronicle's prose");
}
