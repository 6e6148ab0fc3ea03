// A player's sealed files. Their whole site is rendered by the same code as the table's, and what differs is sealed.
import { asReadBy, confidantsIn } from "../../audience/revealed";
import { sum } from "../../basics/collections";
import type { Entity } from "../../campaign/entity";
import { toBytes } from "../../text/bytes";
import { digest } from "../../text/digest";
import { prepareEdition, stopForLeaks, type Edition, type EditionJob } from "../export/edition";
import type { FolderPlan } from "../export/folder";
import { readersSiteView } from "../export/views";
import type { PlannedFile } from "../files";
import { cipherFor, type Cipher } from "./cipher";
import type { SiteKeys } from "./keys";
import { FEED } from "./locked-site";
import { sealImage, sealIndex, sealText, type ReadersIndex } from "./sealed-files";

export interface SealingJob extends EditionJob, FolderPlan {
  keys: SiteKeys;
  /** The table's site, and its files by address. */
  table: Edition;
  planned: Map<string, PlannedFile>;
}

type Secrets = Pick<ReadersIndex, "files" | "confided" | "secret">;

const LEAST_ROOM = 2 ** 16;
const MOST_ROOM = 2 ** 19;
const USUAL_COMPRESSION = 4;

/** Every index is padded to the same size, which depends on the open site alone and would hold a copy of most. */
function roomFor(planned: Map<string, PlannedFile>): number {
  const compressed = sum([...planned.values()].map(({ size }) => size)) / USUAL_COMPRESSION;
  return Math.min(MOST_ROOM, Math.max(LEAST_ROOM, 2 ** Math.ceil(Math.log2(compressed))));
}

async function sealSecretsOf(job: SealingJob, pc: Entity, cipher: Cipher): Promise<Secrets> {
  const { table, planned, reveal, pace } = job;
  const campaign = asReadBy(job.campaign, pc.path);
  const view = await readersSiteView(campaign, reveal, pace);
  const edition = await prepareEdition({ ...job, campaign, view });

  const files: Secrets["files"] = {};
  for (const { address, render, page, source = page?.id, isStatic } of edition.files) {
    await pace();
    const text = address === FEED ? undefined : render();
    if (text === undefined || digest(toBytes(text)) === planned.get(address)?.digest) continue;
    if (!isStatic) edition.leakCheck?.read(address, text, source);
    const needsAlias = address.endsWith(".html") && !planned.has(address);
    files[address] = { text, alias: needsAlias ? await cipher.nameOf(address) : undefined };
  }
  await stopForLeaks(edition, pc.name);
  for (const [address, image] of edition.imageFiles) {
    if (table.imageFiles.has(address)) continue;
    await sealImage(job, cipher, address, image);
    files[address] = {};
  }

  const addressesOf = (ids: string[]): string[] => ids.flatMap((id) => edition.site.addresses.get(id) ?? []);
  const secret = [...view.pages.keys()].filter((id) => !job.view.pages.has(id));
  const confided = view.revelations.flatMap(({ page, isConfided }) => (isConfided ? page.id : []));
  return { files, secret: addressesOf(secret), confided: addressesOf([...secret, ...confided]) };
}

export async function planPlayersFiles(job: SealingJob): Promise<void> {
  const { campaign, view, keys, table, planned } = job;
  const { say } = table.site;
  const room = roomFor(planned);
  const confidants = confidantsIn(campaign);
  for (const [pc, key] of keys.players) {
    const cipher = await cipherFor(key);
    const secrets = confidants.includes(pc)
      ? await sealSecretsOf(job, pc, cipher)
      : { files: {}, confided: [], secret: [] };
    const name = view.pages.get(pc.path)?.name;
    const labels = {
      mark: say("For your eyes only"),
      lock: say("Lock again"),
      reader: name && say("Unlocked for {n}.", name),
    };
    await sealIndex(
      job,
      cipher,
      { ...secrets, labels, isLocked: keys.table !== undefined, tableKey: keys.table },
      room,
    );
  }

  // A character without a passphrase gets a file all the same, which no one can tell from the others.
  const filler = await cipherFor(keys.filler);
  const withKeys = new Set([...keys.players.keys()].map(({ path }) => path));
  for (const { id } of [...view.party, ...view.pregens])
    if (!withKeys.has(id)) await sealText(job, filler, id, "", room);
}
