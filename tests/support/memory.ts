import { commandNamed } from "../../src/app/commands";
import { viewFor } from "../../src/audience/player-view";
import { TABLE } from "../../src/audience/reader";
import { loadCampaign } from "../../src/campaign/campaign";
import { perform } from "../../src/commands/perform";
import { DEFAULT_MODEL_SETTINGS } from "../../src/model/model";
import { fromUtf8, toBase64 } from "../../src/text/bytes";
import { memoryStorage } from "../../src/vault/memory-storage";
import { readText, within } from "../../src/vault/storage";

export const TODAY = "2026-12-01";

export const campaignOf = (files) => loadCampaign(memoryStorage(files), { today: TODAY });
export const viewOf = async (files, reveal?) => viewFor(await campaignOf(files), TABLE, { reveal });

/** Every file outside dot folders, as text, or as base64 if it is not text. */
export async function snapshot(storage, folder = "") {
  const paths = (await storage.list(folder)).map(({ path }) => path).sort();
  const contents = await Promise.all(paths.map((path) => storage.read(path)));
  return Object.fromEntries(paths.map((path, i) => [path, fromUtf8(contents[i]) ?? toBase64(contents[i])]));
}

/** A vault in memory with a host that approves explicit proposals. `overrides` replace parts of the host. */
export function testVault(files = {}, overrides = {}) {
  const storage = overrides.storage ?? memoryStorage(files);
  const host = {
    storage,
    runner: { id: "test", isRunning: () => false },
    configFolder: ".obsidian",
    today: () => TODAY,
    breathe: async () => undefined,
    folder: (path) => ({ storage: within(storage, path), location: path, inVault: path }),
    locate: (path) => path,
    review: async ({ proposals }) => proposals.filter(({ confidence }) => confidence === "explicit"),
    ask: async () => undefined,
    model: () => DEFAULT_MODEL_SETTINGS,
    ...overrides,
  };
  return {
    storage,
    host,
    run: (id, input = {}, controls = {}) => perform(host, commandNamed(id), input, controls),
    read: (path) => readText(storage, path),
    edit: async (path, change) => storage.write(path, change(await readText(storage, path))),
    snapshot: (folder?) => snapshot(storage, folder),
    campaign: () => loadCampaign(storage, { today: TODAY }),
  };
}
