// What the device's settings and a run's flags say about the model. Nothing here comes from the vault.
import { UserError } from "../basics/errors";
import type { ExchangeFolder } from "../model/exchange";
import { WRITERS, type ModelSettings } from "../model/model";
import { memoryStorage } from "../vault/memory-storage";
import { isInside } from "../vault/paths";
import { numberOf } from "../vault/values";
import { textInput, type Input } from "./command";
import type { Job } from "./job";

export function chosenSettings({ host }: Job, input: Input): ModelSettings {
  const device = host.model();
  function amount(flag: string, stored: number, least: number): number {
    const given = textInput(input, flag) ?? stored;
    const value = numberOf(given);
    if (value === undefined || value < least)
      throw new UserError(`The ${flag.replace("-", " ")} must be a number, at least ${least}, and "${given}" is not.`);
    return value;
  }
  return {
    ...device,
    writer: [...WRITERS, "chat" as const].find((writer) => writer === input.writer) ?? device.writer,
    apiKey: device.apiKey?.trim(),
    baseUrl: textInput(input, "base-url") ?? device.baseUrl.trim(),
    fastModel: textInput(input, "fast-model") ?? device.fastModel.trim(),
    deepModel: textInput(input, "deep-model") ?? device.deepModel.trim(),
    concurrency: Math.floor(amount("concurrency", device.concurrency, 1)),
    spendLimit: amount("spend-limit", device.spendLimit, 0),
    timeout: amount("timeout", device.timeout, 0.1),
  };
}

/** The folder of `--import` or `--export`, if either is given. */
export async function chosenFolder(
  job: Job,
  input: Input,
): Promise<(ExchangeFolder & { imports: boolean }) | undefined> {
  const [from, to] = [textInput(input, "import"), textInput(input, "export")];
  const path = from ?? to;
  if (!path) return undefined;
  if (from && to && from !== to)
    throw new UserError("Give one folder, to export to or to import from. An import exports what is left by itself.");
  const { storage, location, inVault } = job.host.folder(path);
  const { config } = await job.campaign();
  if (inVault !== undefined && [config.site_folder, config.raw_folder].some((own) => isInside(`${inVault}/`, own)))
    throw new UserError(`${location} is inside the site's or the exports' folder. Choose another for the requests.`);
  return { storage: job.dryRun ? memoryStorage({}, storage) : storage, location, imports: from !== undefined };
}
