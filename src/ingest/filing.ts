import type { Campaign } from "../campaign/campaign";
import type { Entity } from "../campaign/entity";
import type { ChangeSet } from "../vault/changes";
import { createDraft, type Draft } from "../vault/draft";
import { ID_FIELD, mergeProperties, mergeRegion, saveLedger, type Conflict, type Region } from "../vault/ledger";
import { wikiLink } from "../vault/links";
import { stemOf } from "../vault/paths";
import { composeNote } from "../vault/properties";
import type { Properties } from "../vault/yaml";

/** A note as the exports would have it. */
export interface Wanted {
  id: string;
  type: string;
  /** Where it goes if it is new. */
  folder: string;
  name: string;
  /** The note to use if none has the id: one that the GM wrote by hand. */
  existing?: Entity;
  /** Written once, into a new note, and the GM's from then on. */
  initial?: Properties;
  body?: string;
  /** Kept current, unless the GM changes them. */
  properties?: Properties;
  region?: Region;
}

export interface Filing {
  draft: Draft;
  warnings: string[];
  /** Creates or updates the note, and gives its path. Undefined if the GM has deleted it. */
  file(wanted: Wanted): string | undefined;
  link(path: string, label?: string): string;
  finish(title: string): ChangeSet;
}

function describe({ path, slot, kept, offered }: Conflict): string {
  if (slot.startsWith("#"))
    return `${path}: you edited the ${slot.slice(1)} and the export has changed too. Yours is kept.`;
  return `${path}: ${slot} is ${JSON.stringify(kept ?? "")} here and ${JSON.stringify(offered)} in the export. Yours is kept.`;
}

export function startFiling(campaign: Campaign): Filing {
  const { vault, ledger } = campaign;
  const draft = createDraft(vault);
  const warnings: string[] = [];
  const byId = new Map(campaign.entities.map((entity) => [entity.id, entity]));

  return {
    draft,
    warnings,
    file(wanted) {
      const found = byId.get(wanted.id) ?? wanted.existing;
      if (!found && ledger.notes.has(wanted.id)) return undefined;
      if (found?.note.problem) {
        warnings.push(`${found.path} was not updated. ${found.note.problem.message}`);
        return found.path;
      }
      const id = found?.id ?? wanted.id;
      const path = found?.path ?? draft.freePath(wanted.folder, wanted.name);
      if (!found) {
        const name = stemOf(path) === wanted.name ? undefined : wanted.name;
        draft.create(path, composeNote({ type: wanted.type, [ID_FIELD]: id, name, ...wanted.initial }, wanted.body));
        ledger.notes.set(id, {});
      }
      const conflicts = mergeProperties(draft, ledger, id, path, wanted.properties ?? {});
      if (wanted.region) conflicts.push(...mergeRegion(draft, ledger, id, path, wanted.region));
      warnings.push(...conflicts.map(describe));
      return path;
    },
    link(path, label) {
      const target = vault.targetFor(path);
      return wikiLink(target, label ?? (target.includes("/") ? stemOf(path) : undefined));
    },
    finish(title) {
      saveLedger(draft, ledger);
      return draft.changeSet(title);
    },
  };
}
