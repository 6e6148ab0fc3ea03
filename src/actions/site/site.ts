import { playerView } from "../../campaign/view/player-view";
import { REVEAL_MODES } from "../../schema/config";
import { publish } from "../../site/publish";
import { renderSite } from "../../site/site";
import { memoryStorage } from "../../vault/memory-storage";
import { within } from "../../vault/storage";
import { count } from "../../vault/text";
import { textInput, type Input, type Outcome } from "../action";
import type { Job } from "../job";

export async function site(job: Job, input: Input): Promise<Outcome> {
  job.progress("Exporting the site");
  const campaign = await job.campaign();
  const reveal = REVEAL_MODES.find((mode) => mode === input.reveal);
  const rendered = renderSite(await playerView(campaign, { reveal, pace: job.pace }));
  const files = new Map<string, string | Uint8Array>(rendered.files);
  for (const [address, path] of rendered.images) {
    const bytes = await job.storage.read(path);
    if (bytes) files.set(address, bytes);
  }

  const folder = campaign.config.site_folder;
  const out = textInput(input, "out");
  const { storage, location } = out
    ? job.host.folder(out)
    : { storage: within(job.host.storage, folder), location: job.host.locate(folder) };
  const written = await publish(job.dryRun ? memoryStorage({}, storage) : storage, location, files);
  return {
    summary: [`Exported the site: ${count(files.size, "file")}, ${written} of them new or changed.`],
    site: `${location}/index.html`,
  };
}
