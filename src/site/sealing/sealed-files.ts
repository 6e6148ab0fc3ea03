// Puts one reader's sealed files into an export: their index, and the files that are too large to stand in it.
import { toBytes } from "../../text/bytes";
import { planBytes, type FolderPlan } from "../export/folder";
import type { ImageFile } from "../export/site-images";
import { sealedAddress, type Cipher } from "./cipher";

/** What `assets/unlock.js` opens first. */
export interface ReadersIndex {
  /**
   * By address. A file without `text` is sealed by itself. A page has an `alias` if the site has no open file at its
   * address.
   */
  files: Record<string, { text?: string; alias?: string }>;
  /** The pages that hold something for this reader alone, and those of them that the table has not at all. */
  confided: string[];
  secret: string[];
  labels: { mark: string; lock: string; reader?: string };
  isLocked: boolean;
  tableKey?: string;
}

const INDEX = "";
const ROOM_FOR_TEXT = 2 ** 12;
const ROOM_FOR_IMAGE = 2 ** 14;

/** Gives the name that the file has on the site. */
export async function sealText(
  plan: FolderPlan,
  cipher: Cipher,
  address: string,
  text: string,
  room = ROOM_FOR_TEXT,
): Promise<string> {
  const name = await cipher.nameOf(address);
  await planBytes(plan, sealedAddress(name), await cipher.seal(name, toBytes(text), room));
  return name;
}

export async function sealIndex(plan: FolderPlan, cipher: Cipher, index: ReadersIndex, room?: number): Promise<void> {
  await sealText(plan, cipher, INDEX, JSON.stringify(index), room);
}

/** An image's address comes from its content, so one that the folder holds need not be made again. */
export async function sealImage(plan: FolderPlan, cipher: Cipher, address: string, { make }: ImageFile): Promise<void> {
  const name = await cipher.nameOf(address);
  plan.update.files[sealedAddress(name)] = "";
  if (!plan.folder.present.has(sealedAddress(name)))
    plan.update.writes.set(sealedAddress(name), async () => cipher.seal(name, await make(), ROOM_FOR_IMAGE));
}
