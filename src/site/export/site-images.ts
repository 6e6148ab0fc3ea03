// The images that a site shows, under the addresses that they have there.
import { ChangedError } from "../../basics/errors";
import type { Pace } from "../../basics/pace";
import { digest } from "../../text/digest";
import { extensionOf } from "../../vault/paths";
import type { Storage } from "../../vault/storage";
import { cleanImage } from "./images";

export async function readImage(vault: Storage, path: string): Promise<Uint8Array | undefined> {
  const bytes = await vault.read(path);
  return bytes ? cleanImage(path, bytes) : undefined;
}

/** An image's address comes from its content, since its name may tell a secret. */
function imageAddress(path: string, bytes: Uint8Array): string {
  return `images/${digest(bytes)}.${extensionOf(path)}`;
}

/** Gives the address of each image by its path, and warns of any that cannot be read. */
export async function addressImages(
  paths: string[],
  { vault, pace, warn }: { vault: Storage; pace: Pace; warn: (message: string) => void },
): Promise<Map<string, string>> {
  const addresses = new Map<string, string>();
  for (const path of paths) {
    await pace();
    const bytes = await readImage(vault, path);
    if (bytes) addresses.set(path, imageAddress(path, bytes));
    else warn(`${path} is damaged or gone, so the site leaves it out. Save the image again.`);
  }
  return addresses;
}

/** Images may be large, so each is read again when it is needed. It must not have changed since it got its address. */
export async function rereadImage(vault: Storage, path: string, address: string): Promise<Uint8Array> {
  const bytes = await readImage(vault, path);
  if (!bytes || imageAddress(path, bytes) !== address) throw new ChangedError(path);
  return bytes;
}
