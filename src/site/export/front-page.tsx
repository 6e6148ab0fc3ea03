// A vault with several campaigns gets a whole site for each, in a folder of its own. This page leads to them.
import { renderToString } from "preact-render-to-string";
import type { Pace } from "../../basics/pace";
import { toBytes } from "../../text/bytes";
import { digest } from "../../text/digest";
import { folderOf } from "../../vault/paths";
import { within } from "../../vault/storage";
import { SITE_MANIFEST } from "../../vault/vault";
import type { SiteSettings } from "../settings";
import { createWording } from "../wording";
import { openFolder, removeSite, updateFolder, type SiteFolder } from "./folder";

export interface SiteLink {
  title: string;
  subfolder: string;
}

export function openSubfolder({ storage, location, manifest }: SiteFolder, name: string): Promise<SiteFolder> {
  return openFolder(within(storage, name), `${location}/${name}`, manifest.audience);
}

function frontPage(sites: readonly SiteLink[], settings: SiteSettings): string {
  const title = createWording(settings).say("Campaigns");
  const assets = `${sites[0]?.subfolder}/assets`;
  const page = (
    <html lang={settings.language} class={settings.theme}>
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{title}</title>
        <link rel="icon" href={`${assets}/icon.svg`} />
        <link rel="stylesheet" href={`${assets}/site.css`} />
      </head>
      <body>
        <main id="content">
          <header class="title-page">
            <h1>{title}</h1>
          </header>
          {sites.map((site) => (
            <article class="lead-story framed">
              <h2>
                <a href={`${site.subfolder}/index.html`}>{site.title}</a>
              </h2>
            </article>
          ))}
        </main>
      </body>
    </html>
  );
  return `<!doctype html>${renderToString(page)}\n`;
}

/** It takes the place of any single site that the folder held. */
export async function exportFrontPage(
  folder: SiteFolder,
  sites: readonly SiteLink[],
  settings: SiteSettings,
  pace: Pace,
): Promise<void> {
  const bytes = toBytes(frontPage(sites, settings));
  const revision = digest(bytes);
  const existing = await folder.storage.read("index.html");
  const isCurrent = existing && digest(existing) === revision;
  const writes = new Map(isCurrent ? [] : [["index.html", bytes]]);
  await updateFolder(folder, { revision, files: { "index.html": "" }, writes }, pace);
}

/** Removes the sites of campaigns that were renamed, hidden or joined, and gives the number of files that went. */
export async function removeOtherSites(folder: SiteFolder, kept: readonly SiteLink[], pace: Pace): Promise<number> {
  const found = [...folder.present].filter((path) => path.split("/")[1] === SITE_MANIFEST).map(folderOf);
  let removed = 0;
  for (const name of found.filter((one) => !kept.some(({ subfolder }) => subfolder === one))) {
    removed += await removeSite(await openSubfolder(folder, name), pace);
    await folder.storage.remove(name);
  }
  return removed;
}
