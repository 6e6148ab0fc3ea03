import { confidantsIn } from "../../audience/revealed";
import { UserError } from "../../basics/errors";
import type { Campaign } from "../../campaign/campaign";
import type { Entity } from "../../campaign/entity";
import { currentPcs } from "../../campaign/people/party";
import type { Storage } from "../../vault/storage";
import { SITE_NOTE_PATH } from "../meta-notes";
import type { SiteSettings } from "../settings";
import { loadPassphrases, passphraseOf, PASSPHRASES_PATH } from "./passphrases";

export interface SiteKeys {
  salt: string;
  filler: string;
  /** Set if the whole site is locked. */
  table?: string;
  players: Map<Entity, string>;
}

/**
 * Undefined if the site has no sealed files. That depends on passphrases alone: were it to depend on secrets, the open
 * site would tell when the first one was written.
 */
export async function keysFor(
  { campaign, vault, warn }: { campaign: Campaign; vault: Storage; warn: (message: string) => void },
  { locked }: SiteSettings,
): Promise<SiteKeys | undefined> {
  const stored = await loadPassphrases(vault);
  if (locked && !stored?.table) {
    throw new UserError(
      `${SITE_NOTE_PATH} says that the site is locked, but ${PASSPHRASES_PATH} has no passphrase for the table, so nothing was exported. Copy that file from the device that has it, or make a new passphrase for the table.`,
    );
  }
  const players = new Map<Entity, string>();
  for (const pc of stored ? currentPcs(campaign) : []) {
    const key = stored && passphraseOf(campaign, stored, pc)?.key;
    if (key) players.set(pc, key);
  }
  for (const { name } of confidantsIn(campaign).filter((pc) => !players.has(pc)))
    warn(
      `${name} has secrets but no passphrase, so the site leaves them out. Give ${name} a passphrase, and build again.`,
    );
  if (!stored || (!locked && stored.players.length === 0)) return undefined;
  return { salt: stored.salt, filler: stored.filler, table: locked ? stored.table?.key : undefined, players };
}
