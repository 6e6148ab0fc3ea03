import { UserError } from "../../basics/errors";
import type { Draft } from "../../vault/draft";
import { Note } from "../../vault/note";
import { CONFIG_MARKER, CONFIG_PATH } from "./config";
import { setMetaKeys } from "./meta-note";

/** Takes a vault from one format to the next. */
export type Migration = (draft: Draft) => void;

/** The first takes format 1 to format 2, and so on. Add to the end, and never change one that was released. */
const MIGRATIONS: readonly Migration[] = [];

export function checkFormat(version: number, migrations = MIGRATIONS): void {
  if (version <= migrations.length + 1) return;
  throw new UserError(
    `${CONFIG_PATH} says format_version ${version}, and this version of Campaign Vault knows formats up to ` +
      `${migrations.length + 1}. Nothing was changed. Update Campaign Vault to open this vault.`,
  );
}

export function needsMigration(version: number): boolean {
  return version <= MIGRATIONS.length;
}

/** Drafts the way from `version` to the current format. */
export function migrate(draft: Draft, version: number, migrations = MIGRATIONS): void {
  checkFormat(version, migrations);
  const due = migrations.slice(version - 1);
  if (due.length === 0) return;
  for (const migration of due) migration(draft);
  const updates = { format_version: migrations.length + 1 };
  draft.edit(CONFIG_PATH, (text) => setMetaKeys(new Note(CONFIG_PATH, text), updates, CONFIG_MARKER));
}
