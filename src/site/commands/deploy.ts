import type { Input, Outcome } from "../../commands/command";
import type { Job } from "../../commands/job";
import { count } from "../../text/phrasing";
import { isZipPath, readRemote } from "../deploy/address";
import { readCheckedSite, type Files } from "../deploy/checked-site";
import { pushSite } from "../deploy/push-site";
import { openZipFile, zipOf, type ZipFile } from "../deploy/zip";
import type { SiteFolder } from "../export/folder";
import { loadSiteSettings } from "../settings";
import { destination } from "./destination";
import { exportPlayersSite } from "./site";

/** Every deploy exports afresh, so that no stale or unchecked page can go. */
async function freshSite(job: Job, input: Input, folder: SiteFolder): Promise<Files> {
  await exportPlayersSite(job, input, folder);
  return readCheckedSite(folder, job.pace);
}

async function writeZip(job: Job, site: Files, { storage, name, location }: ZipFile): Promise<Outcome> {
  job.progress("Packing the site");
  const archive = await zipOf(site, job.pace);
  if (!job.dryRun) await storage.write(name, archive);
  return {
    summary: [
      `${job.dryRun ? "Would pack" : "Packed"} the site into ${location}: ${count(site.size, "file")}.`,
      "Nothing is public until you drop that file on a host, such as Netlify or Cloudflare Pages.",
    ],
    data: { zip: location, files: site.size },
  };
}

export async function deploy(job: Job, input: Input): Promise<Outcome> {
  const chosen = await job.host.hosting.destination(input);
  if (!chosen) return { summary: [] };
  const folder = await destination(job, undefined, "players");
  if (isZipPath(chosen.to)) {
    const file = await openZipFile(job.host, chosen.to, folder.location);
    return writeZip(job, await freshSite(job, input, folder), file);
  }
  const remote = readRemote(chosen);
  const site = await freshSite(job, input, folder);
  const { url } = await loadSiteSettings((await job.campaign()).vault, job.storage, "en");
  return pushSite(job, site, remote, url);
}
