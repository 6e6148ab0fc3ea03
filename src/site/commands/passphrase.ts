import { UserError } from "../../basics/errors";
import type { Campaign } from "../../campaign/campaign";
import type { Entity } from "../../campaign/entity";
import { campaignsWithSites } from "../../campaign/several";
import { textInput, type Input, type Outcome } from "../../commands/command";
import { findPc } from "../../commands/find-note";
import type { Job } from "../../commands/job";
import { keepOutOfGit } from "../../commands/keep-out-of-git";
import { setMetaKeys } from "../../conventions/schema/meta-note";
import { createDraft } from "../../vault/draft";
import { Note } from "../../vault/note";
import { SITE_META_NOTES, SITE_NOTE_PATH } from "../meta-notes";
import {
  loadPassphrases,
  newPassphrase,
  noPassphrases,
  passphraseOf,
  PASSPHRASES_PATH,
  savePassphrases,
  type Passphrase,
  type Passphrases,
} from "../sealing/passphrases";
import { loadSiteSettings, SETTINGS_MARKER } from "../settings";

/** The lock is a setting in a note, so that a device which lacks the passphrases refuses to export the site unlocked. */
async function prepareVault(job: Job, { vault, schema }: Campaign, locks: boolean): Promise<void> {
  const draft = createDraft(vault);
  await keepOutOfGit(job, draft, schema, [PASSPHRASES_PATH]);
  if (locks) {
    if (!draft.exists(SITE_NOTE_PATH)) draft.create(SITE_NOTE_PATH, SITE_META_NOTES[SITE_NOTE_PATH] ?? "");
    draft.edit(SITE_NOTE_PATH, (text) =>
      setMetaKeys(new Note(SITE_NOTE_PATH, text), { locked: true }, SETTINGS_MARKER),
    );
  }
  await job.apply(draft.changeSet(locks ? "Lock the site" : "Keep the passphrases out of git"));
}

function withPassphrase(
  stored: Passphrases,
  pc: Entity | undefined,
  old: Passphrase | undefined,
  made: Passphrase,
): Passphrases {
  if (!pc) return { ...stored, table: made };
  const { path, name, id } = pc;
  return { ...stored, players: [...stored.players.filter((one) => one !== old), { name, path, id, ...made }] };
}

export async function passphrase(job: Job, input: Input): Promise<Outcome> {
  const campaign = await job.campaign();
  const character = textInput(input, "character");
  if ((input.table === true) === (character !== undefined))
    throw new UserError("Name one character, or else ask for the passphrase of the whole table.");
  const pc = character === undefined ? undefined : findPc(campaign, character);
  const { url, locked } = await loadSiteSettings(campaign.vault, job.storage, "en");
  const stored = (await loadPassphrases(job.storage)) ?? noPassphrases();
  const old = pc ? passphraseOf(campaign, stored, pc) : stored.table;
  const current = old && input.renew !== true ? old : await newPassphrase(stored);
  const locks = !pc && !locked;
  if (current !== old || locks) await prepareVault(job, campaign, locks);
  if (current !== old) await savePassphrases(job.storage, withPassphrase(stored, pc, old, current));

  const { passphrase } = current;
  const link = url && campaignsWithSites(campaign).length === 1 ? `${url}#key=${passphrase}` : undefined;
  const summary = [
    `The passphrase of ${pc ? `${pc.name}'s player` : "the table"} is ${passphrase}`,
    link
      ? `This link unlocks the site by itself: ${link}`
      : `For a link, add #key=${passphrase} to the site's address.`,
    ...(locks ? [`The whole site is now locked. To open it again, set locked: false in ${SITE_NOTE_PATH}.`] : []),
    ...(current !== old || locks ? ["It works once you have built and published the site again."] : []),
    ...(old && current !== old ? ["The old one then opens nothing, except in copies that were saved before."] : []),
    ...(old && current !== old && pc && locked
      ? ["It also gave away the table's key, so renew the table's passphrase too."]
      : []),
  ];
  return { summary, data: { passphrase, link } };
}
