// One reader's site, arranged and ready to be rendered, with the leak check that is to read it.
import { UserError } from "../../basics/errors";
import type { Pace } from "../../basics/pace";
import type { Campaign } from "../../campaign/campaign";
import type { Reveal } from "../../conventions/schema/config";
import { fromUtf8 } from "../../text/bytes";
import { extensionOf } from "../../vault/paths";
import { siteFiles, type SiteFile } from "../files";
import { imagesIn } from "../images";
import { describeLeak } from "../leak-check/leak";
import { startLeakCheck, type LeakCheck } from "../leak-check/leak-check";
import { withUnlocking } from "../sealing/unlocking";
import type { SiteSettings } from "../settings";
import { arrangeSite, type Site, type SiteView } from "../site";
import { addressImages, type ImageFile, type ImageJob } from "./site-images";
import { readersSiteView } from "./views";

export interface EditionJob extends ImageJob {
  campaign: Campaign;
  view: SiteView;
  /** The setting that the players' view was derived with. */
  reveal: Reveal;
  settings: SiteSettings;
  /** Only the GM's copy goes unchecked. */
  isGmCopy: boolean;
  /** Set if the site has sealed files. */
  salt?: string;
}

export interface Edition {
  site: Site;
  files: SiteFile[];
  imageFiles: Map<string, ImageFile>;
  /** It has read the images already. */
  leakCheck?: LeakCheck;
}

export function exportStopped(reasons: string[]): UserError {
  return new UserError(["The export was stopped, and the site is as it was.", ...reasons].join("\n"));
}

function leakCheckFor(campaign: Campaign, reveal: Reveal, site: Site, pace: Pace): Promise<LeakCheck> {
  const filesFor = async (changed: Campaign): Promise<SiteFile[]> => {
    const view = await readersSiteView(changed, reveal, pace);
    return siteFiles(await arrangeSite(view, { settings: site.settings, images: site.images, pace }));
  };
  return startLeakCheck({ campaign, reveal, site, filesFor, pace });
}

export async function prepareEdition(job: EditionJob): Promise<Edition> {
  const { campaign, view, reveal, settings, isGmCopy, salt, pace } = job;
  const { images, imageFiles } = await addressImages(imagesIn(view), job);
  const site = await arrangeSite(view, { settings, images, isGmCopy, pace });
  await pace();
  const files = salt ? withUnlocking(site, siteFiles(site), salt) : siteFiles(site);
  const leakCheck = isGmCopy ? undefined : await leakCheckFor(campaign, reveal, site, pace);
  for (const [address, { path, make }] of imageFiles)
    if (extensionOf(path) === "svg") leakCheck?.read(address, fromUtf8(await make()) ?? "", path);
  return { site, files, imageFiles, leakCheck };
}

/** Call it once every file has been read. `reader` is the character, unless it is the table's site. */
export async function stopForLeaks({ leakCheck }: Edition, reader?: string): Promise<void> {
  const leaks = ((await leakCheck?.leaks()) ?? []).map(describeLeak);
  if (leaks.length > 0) throw exportStopped(reader ? [`In what ${reader}'s player would see:`, ...leaks] : leaks);
}
