// The passphrases of a vault. They are in a file that is no note, so no page, prompt, search or report can come by them.
import { isRecord } from "../../basics/collections";
import { UserError } from "../../basics/errors";
import type { Campaign } from "../../campaign/campaign";
import type { Entity } from "../../campaign/entity";
import { currentPcs } from "../../campaign/people/party";
import { META_FOLDER } from "../../conventions/schema/meta-note";
import { readJson, type Storage } from "../../vault/storage";
import { keyFromPassphrase, randomKey } from "./cipher";

export const PASSPHRASES_PATH = `${META_FOLDER}/passphrases.json`;

export interface Passphrase {
  passphrase: string;
  /** What it derives to, so that no build has to. */
  key: string;
}

export interface PlayersPassphrase extends Passphrase, Pick<Entity, "path" | "name" | "id"> {}

export interface Passphrases {
  /** The only part that the site shows. */
  salt: string;
  /** The key of the empty files that stand in for characters who have no passphrase. */
  filler: string;
  table?: Passphrase;
  players: PlayersPassphrase[];
}

const CONSONANTS = "bdfhjklmnprstvwz";
const VOWELS = "aeio";
/** Each word, such as "dabek", is one of 2^16, which makes 80 bits. */
const WORDS = 5;

function randomPassphrase(): string {
  const word = (): string =>
    Array.from(crypto.getRandomValues(new Uint8Array(5)), (byte, place) => {
      const letters = place % 2 === 0 ? CONSONANTS : VOWELS;
      return letters[byte % letters.length];
    }).join("");
  return Array.from({ length: WORDS }, word).join("-");
}

export async function newPassphrase({ salt }: Passphrases): Promise<Passphrase> {
  const passphrase = randomPassphrase();
  return { passphrase, key: await keyFromPassphrase(passphrase, salt) };
}

export function noPassphrases(): Passphrases {
  return { salt: randomKey(), filler: randomKey(), players: [] };
}

const isKey = (value: unknown): boolean => typeof value === "string" && /^[\w+/]{43}=$/.test(value);
const isPassphrase = (value: unknown): boolean =>
  isRecord(value) && typeof value.passphrase === "string" && isKey(value.key);

/** Undefined for a vault that has never made one. */
export async function loadPassphrases(storage: Storage): Promise<Passphrases | undefined> {
  if (!(await storage.kind(PASSPHRASES_PATH))) return undefined;
  const read = await readJson(storage, PASSPHRASES_PATH);
  const { salt, filler, table, players } = isRecord(read) ? read : {};
  const hasPlayers = Array.isArray(players) && players.every(isPassphrase);
  if (isKey(salt) && isKey(filler) && hasPlayers && (table === undefined || isPassphrase(table)))
    return read as Passphrases;
  throw new UserError(
    `${PASSPHRASES_PATH} is damaged. Restore it from a backup, or delete it and give everyone a new passphrase.`,
  );
}

/** It is not journalled, since Undo must never bring back a passphrase that was replaced, nor lose one that was given out. */
export function savePassphrases(storage: Storage, passphrases: Passphrases): Promise<void> {
  return storage.write(PASSPHRASES_PATH, `${JSON.stringify(passphrases, null, 2)}\n`);
}

/** A character keeps their passphrase when their note is moved, and if it has an id, when it is renamed too. */
export function passphraseOf(campaign: Campaign, { players }: Passphrases, pc: Entity): PlayersPassphrase | undefined {
  const isSole = (key: "id" | "name"): boolean =>
    pc[key] !== undefined && currentPcs(campaign).filter((other) => other[key] === pc[key]).length === 1;
  // Another campaign may have a namesake, whom this one does not know of.
  const isOneTable = campaign.conventions.campaigns.length < 2;
  const moved = players.filter(({ path }) => !campaign.vault.notes.has(path));
  return (
    players.find(({ path }) => path === pc.path) ??
    moved.find(({ id }) => id === pc.id && isSole("id")) ??
    moved.find(({ name }) => name === pc.name && isSole("name") && isOneTable)
  );
}
