import { UserError } from "../vault/errors";
import { staysInside } from "../vault/paths";
import { readJson, type Storage } from "../vault/storage";
import { hash, toBytes } from "../vault/text";
import { textsOf } from "../vault/values";

/** Lists the files that we wrote, which are the only ones that we ever remove. */
const MANIFEST = "campaign-vault.json";

/** Makes a folder hold these files. Returns how many it had to write. */
export async function publish(
  out: Storage,
  location: string,
  files: Map<string, string | Uint8Array>,
): Promise<number> {
  const ours = textsOf(await readJson(out, MANIFEST)).filter(staysInside);
  const foreign = (await out.list("")).find(
    ({ path }) => path !== MANIFEST && path !== "CNAME" && !ours.includes(path),
  );
  if (foreign)
    throw new UserError(`${location} holds ${foreign.path}, which is not part of the site. Choose an empty folder.`);

  const stale = ours.filter((path) => !files.has(path));
  await out.write(MANIFEST, JSON.stringify([...files.keys(), ...stale]));
  let written = 0;
  for (const [path, content] of files) {
    const current = await out.read(path);
    if (current && hash(current) === hash(toBytes(content))) continue;
    await out.write(path, content);
    written++;
  }
  for (const path of stale) await out.remove(path);
  if (stale.length > 0) await out.write(MANIFEST, JSON.stringify([...files.keys()]));
  return written;
}
