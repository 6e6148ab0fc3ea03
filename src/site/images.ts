// The images that a site shows, and the sizes in which it needs each. A page gets one with `imageOf`, and gets only
// what `imagesIn` has asked for.
import type { Block } from "../audience/blocks/block";
import type { PlayerText } from "../audience/player-text";
import { asDrawn, everySession, type View } from "../audience/player-view";
import type { PixelSize } from "../commands/host";
import { stemOf } from "../vault/paths";
import { hasOwnPage } from "./addresses";

/**
 * `icon` is for cards and previews, `text` for a picture in a note's text, and `map` for one that can be zoomed. A PDF
 * or a recording is no image, but is exported in the same way, as an `attachment`.
 */
export type ImageUse = "icon" | "portrait" | "text" | "map" | "attachment";

export interface WantedImage {
  /** In the vault. */
  path: string;
  use: ImageUse;
}

/** The attributes of an `img`. The size is left out where the file does not tell it. */
export interface SiteImage extends Partial<PixelSize> {
  src: string;
}

export interface ImageVersions extends Partial<Record<ImageUse, SiteImage>> {
  /** The size of the file in the vault, in whose pixels a map's pins are placed. */
  original?: PixelSize;
}

/** By path in the vault. */
export type SiteImages = Map<string, ImageVersions>;

export function imageOf(site: { images: SiteImages }, path: string | undefined, use: ImageUse): SiteImage | undefined {
  return site.images.get(path ?? "")?.[use];
}

export function isCalledMap(path: string): boolean {
  return /(^|[^a-z])(map|mapa|mappa|karte|carte|kaart)([^a-z]|$)/i.test(stemOf(path));
}

export function blocksOf({ drawn }: View, text: PlayerText | undefined): Block[] {
  return [...((text && drawn.get(text)?.blocks.values()) ?? [])];
}

export function imagesIn(view: View): WantedImage[] {
  const wanted: WantedImage[] = [];
  const want = (path: string | undefined, use: ImageUse): unknown => path && wanted.push({ path, use });
  function wantAllIn(text: PlayerText): void {
    for (const image of asDrawn(view, text).images) want(image, "text");
    for (const block of blocksOf(view, text)) {
      if (block.kind === "map") want(block.image, "map");
      if ("path" in block) want(block.path, "attachment");
    }
  }
  for (const { portrait, map, body } of [...view.pages.values()].filter(hasOwnPage)) {
    want(portrait, "icon");
    want(portrait, "portrait");
    want(map ?? body?.images.find(isCalledMap), "map");
    if (body) wantAllIn(body);
  }
  for (const { record } of everySession(view)) wantAllIn(record);
  return wanted;
}

/** Icons and portraits are cropped, so their shorter side counts. Each limit is about twice the size on a screen. */
const LIMITS: Record<ImageUse, { shorter: number; longer: number }> = {
  icon: { shorter: 128, longer: 320 },
  portrait: { shorter: 480, longer: 900 },
  text: { shorter: 800, longer: 1200 },
  map: { shorter: 3600, longer: 3600 },
  attachment: { shorter: Infinity, longer: Infinity },
};

/** The size of an image in that use. It is never enlarged. */
export function sizeFor({ width, height }: PixelSize, use: ImageUse): PixelSize {
  const { shorter, longer } = LIMITS[use];
  const factor = Math.min(1, shorter / Math.min(width, height), longer / Math.max(width, height));
  return { width: Math.max(1, Math.round(width * factor)), height: Math.max(1, Math.round(height * factor)) };
}
