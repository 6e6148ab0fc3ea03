// The image files of a site. An address comes from the original's content and the size, so a file that the site's
// folder already holds is never scaled again, whichever host made it.
import { groupBy } from "../../basics/collections";
import { ChangedError } from "../../basics/errors";
import type { Pace } from "../../basics/pace";
import type { ImageScaler, PixelSize } from "../../commands/host";
import { digest } from "../../text/digest";
import { extensionOf } from "../../vault/paths";
import type { Storage } from "../../vault/storage";
import { sizeFor, type ImageVersions, type SiteImages, type WantedImage } from "../images";
import { cleanAttachment, LARGEST_ATTACHMENT } from "./attachments";
import { readImageHeader } from "./image-header";
import { cleanImage } from "./images";

export interface ImageJob {
  vault: Storage;
  /** Without it, images keep their size. */
  scaleImage?: ImageScaler;
  pace: Pace;
  warn: (message: string) => void;
}

export interface ImageFile {
  /** That of the original, in the vault. */
  path: string;
  /** Images may be large, so each is read again when it is needed. */
  make: () => Promise<Uint8Array>;
}

export interface AddressedImages {
  images: SiteImages;
  /** By address. */
  imageFiles: Map<string, ImageFile>;
}

/** A file this small is not worth scaling. */
const SMALL_FILE = 8000;
/** A file with more bytes for each pixel than this is worth compressing, even at its own size. */
const LOOSELY_PACKED = 0.4;

/** A list shows an initial in place of a heavier drawing or animation, which cannot be scaled. */
const HEAVIEST_ICON = 150_000;

export async function readImage(vault: Storage, path: string): Promise<Uint8Array | undefined> {
  const bytes = await vault.read(path);
  return bytes ? cleanImage(path, cleanAttachment(path, bytes)) : undefined;
}

function isWorthScaling(length: number, own: PixelSize, wanted: PixelSize): boolean {
  return length > SMALL_FILE && (wanted.width < own.width || length > own.width * own.height * LOOSELY_PACKED);
}

function imageFile({ vault, scaleImage, warn }: ImageJob, path: string, original: string, size?: PixelSize): ImageFile {
  async function make(): Promise<Uint8Array> {
    const bytes = await readImage(vault, path);
    if (!bytes || digest(bytes) !== original) throw new ChangedError(path);
    if (!size) return bytes;
    const scaled = await scaleImage?.(bytes, size);
    if (!scaled) warn(`${path} could not be scaled down, so the site has it at full size. Save the image again.`);
    // A browser tells an image's format by its content, so the original can stand in under the same address.
    return scaled && scaled.length < bytes.length ? scaled : bytes;
  }
  return { path, make };
}

/** An address holds nothing of the file's name, which may tell a secret. It warns of any image that cannot be read. */
export async function addressImages(wanted: WantedImage[], job: ImageJob): Promise<AddressedImages> {
  const images: SiteImages = new Map();
  const imageFiles = new Map<string, ImageFile>();
  for (const [path, wishes] of groupBy(wanted, (one) => one.path)) {
    await job.pace();
    const bytes = await readImage(job.vault, path);
    if (!bytes) {
      job.warn(`${path} is damaged or gone, so the site leaves it out. Save the image again.`);
      continue;
    }
    if (wishes[0]?.use === "attachment" && bytes.length > LARGEST_ATTACHMENT) {
      job.warn(`${path} is over 25 MB, which some hosts refuse, so the site leaves it out. Embed a smaller copy.`);
      continue;
    }
    const [original, header] = [digest(bytes), readImageHeader(bytes)];
    const uses: ImageVersions = { original: header };
    for (const { use } of wishes) {
      const size = header && sizeFor(header, use);
      const isScaled = size && job.scaleImage && header.isScalable && isWorthScaling(bytes.length, header, size);
      if (use === "icon" && !header?.isScalable && bytes.length > HEAVIEST_ICON) continue;
      const src = isScaled ? `images/${original}-${size.width}.webp` : `images/${original}.${extensionOf(path)}`;
      uses[use] = { src, ...size };
      imageFiles.set(src, imageFile(job, path, original, isScaled ? size : undefined));
    }
    images.set(path, uses);
  }
  return { images, imageFiles };
}
