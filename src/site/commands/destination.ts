import { UserError } from "../../basics/errors";
import type { Campaign } from "../../campaign/campaign";
import type { Job } from "../../commands/job";
import { folderSettings } from "../../conventions/schema/config";
import { META_FOLDER } from "../../conventions/schema/meta-note";
import { memoryStorage } from "../../vault/memory-storage";
import { isInside, pathKey } from "../../vault/paths";
import { within } from "../../vault/storage";
import { openFolder, type Manifest, type SiteFolder } from "../export/folder";

const isOrIsInside = (path: string, folder: string): boolean => isInside(`${path}/`, folder);
const withSlashes = (path: string): string => path.replaceAll("\\", "/").replace(/\/+$/, "");

/** Why a folder of the vault cannot take a site, if it cannot. */
function objection({ config, vault }: Campaign, folder: string, audience: Manifest["audience"]): string | undefined {
  if (folder === "") return "is the vault itself";
  if (/(^|\/)\.(git|obsidian|trash|campaign-vault)(\/|$)/i.test(folder)) return "belongs to a program";
  const own = audience === "gm" ? `${config.site_folder}-gm` : config.site_folder;
  if (pathKey(folder) === pathKey(own)) return undefined;
  const reserved = [META_FOLDER, `${config.site_folder}-gm`, ...folderSettings(config).map((key) => config[key])];
  const clash = reserved.find((other) => isOrIsInside(folder, other) || isInside(other, folder));
  if (clash) return `overlaps ${clash}, which has another use`;
  return [...vault.notes.keys()].some((path) => isInside(path, folder)) ? "is a folder of notes" : undefined;
}

/** The folder that the user named, or else the vault's own for that audience. */
export async function destination(
  job: Job,
  out: string | undefined,
  audience: Manifest["audience"],
): Promise<SiteFolder> {
  const campaign = await job.campaign();
  const usual = campaign.config.site_folder + (audience === "gm" ? "-gm" : "");
  const { storage, location, inVault } = out
    ? job.host.folder(out)
    : { storage: within(job.host.storage, usual), location: job.host.locate(usual), inVault: usual };

  const holdsVault = inVault === undefined && isOrIsInside(withSlashes(job.host.locate("")), withSlashes(location));
  const problem =
    inVault === undefined ? holdsVault && "holds the vault" : objection(campaign, withSlashes(inVault), audience);
  if (problem) throw new UserError(`The site cannot go in ${location}: it ${problem}. Choose an empty folder.`);
  return openFolder(job.dryRun ? memoryStorage({}, storage) : storage, location, audience);
}
