// A site that is locked for the whole table. Each file is sealed by itself, so that a small change stays small.
import type { Pace } from "../../basics/pace";
import { toBytes } from "../../text/bytes";
import { digest } from "../../text/digest";
import type { Edition } from "../export/edition";
import { planBytes, type FolderPlan } from "../export/folder";
import type { PlannedFile } from "../files";
import { cipherFor, sealedAddress } from "./cipher";
import { sealImage, sealIndex, sealText, type ReadersIndex } from "./sealed-files";
import { gatePage, GATES } from "./unlocking";

/** No feed reader can unlock a site. */
export const FEED = "feed.xml";

export async function planLockedSite(
  plan: FolderPlan,
  { site, files, imageFiles, leakCheck }: Edition,
  { key, salt, pace }: { key: string; salt: string; pace: Pace },
): Promise<Map<string, PlannedFile>> {
  const cipher = await cipherFor(key);
  const labels = { mark: "", lock: site.say("Lock again") };
  const index: ReadersIndex = { files: {}, confided: [], secret: [], labels, isLocked: true };
  const planned = new Map<string, PlannedFile>();

  for (const [address, image] of imageFiles) {
    await sealImage(plan, cipher, address, image);
    index.files[address] = {};
  }
  for (const { address, render, page, source = page?.id, isStatic } of files.filter((file) => file.address !== FEED)) {
    await pace();
    const content = render();
    const bytes = toBytes(content);
    let storedAt = address;
    if (isStatic) await planBytes(plan, address, bytes);
    else {
      leakCheck?.read(address, content, source);
      const name = await sealText(plan, cipher, address, content);
      index.files[address] = address.endsWith(".html") && !GATES.includes(address) ? { alias: name } : {};
      storedAt = sealedAddress(name);
      plan.update.files[storedAt] = page?.level ?? "";
    }
    planned.set(address, { digest: digest(bytes), size: bytes.length, storedAt });
  }
  await sealIndex(plan, cipher, index);
  for (const address of GATES) await planBytes(plan, address, toBytes(gatePage(site, salt, address)));
  return planned;
}
