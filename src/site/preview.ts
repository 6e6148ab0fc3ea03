// One page with its styles, fonts and images inside it, to be shown where there is no site.
import type { Page } from "../audience/player-view";
import type { Campaign } from "../campaign/campaign";
import { toBase64 } from "../text/bytes";
import { extensionOf } from "../vault/paths";
import type { Storage } from "../vault/storage";
import { readImage } from "./export/site-images";
import { renderPage } from "./files";
import { imagesIn, type SiteImages } from "./images";
import { loadSiteSettings } from "./settings";
import { arrangeSite, type SiteView } from "./site";
import { FONTS, styleSheet } from "./theme";

/** Undefined for a note that has no page of its own. */
export async function previewPage(
  campaign: Campaign,
  vault: Storage,
  view: SiteView,
  page: Page,
): Promise<string | undefined> {
  const settings = await loadSiteSettings(campaign.vault, vault, view.language);
  const addresses = new Map(imagesIn(view).map(({ path }, i) => [path, `images/${i}.${extensionOf(path)}`]));
  const images: SiteImages = new Map(
    [...addresses].map(([path, src]) => [
      path,
      { icon: { src }, portrait: { src }, text: { src }, map: { src }, attachment: { src: "#" } },
    ]),
  );
  const site = await arrangeSite(view, { settings, images });
  const address = site.addresses.get(page.id);
  if (!address) return undefined;

  let html = renderPage(site, page, address).replace(/<(link |meta property=)[^>]*>|<script src[^>]*><\/script>/g, "");
  for (const [path, image] of addresses) {
    const bytes = html.includes(`"${image}"`) ? await readImage(vault, path) : undefined;
    const type = extensionOf(path).replace("svg", "svg+xml").replace("jpg", "jpeg");
    if (bytes) html = html.replaceAll(`"${image}"`, `"data:image/${type};base64,${toBase64(bytes)}"`);
  }
  const fonts: Record<string, string | undefined> = FONTS;
  const styles = styleSheet(settings).replace(/[\w-]+\.woff2/g, (name) => fonts[`assets/${name}`] ?? name);
  // Links lead nowhere here.
  const sheet = `${styles}${settings.styles}`.replaceAll("</", "<\\/");
  return html.replace(/<a ([^>]*?)href="[^"]*"/g, "<a $1").replace("</head>", () => `<style>${sheet}</style></head>`);
}
