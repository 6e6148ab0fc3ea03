import { UserError } from "../../basics/errors";
import type { Campaign } from "../../campaign/campaign";
import type { Entity } from "../../campaign/entity";
import { wordsOf } from "../../text/fold";
import { extensionOf, isImagePath, joinPath } from "../../vault/paths";

const SIGNATURE = /^(.PNG|\xff\xd8\xff|GIF8|RIFF....WEBP|BM|....ftypavi)|<svg[\s>]/s;

export function checkImage(path: string, bytes: Uint8Array): void {
  if (isImagePath(path) && SIGNATURE.test(String.fromCharCode(...bytes.subarray(0, 2000)))) return;
  throw new UserError(
    `${path} is not a picture that Obsidian shows. Use a PNG, JPEG, GIF, WebP, AVIF, BMP or SVG file.`,
  );
}

/** `_attachments/<kind>`, the slug and the extension. The kind is the most general type that the note is of. */
export function portraitPlace(
  { schema, config }: Campaign,
  entity: Entity,
  source: string,
): [folder: string, slug: string, extension: string] {
  const lineage = schema.types.get(entity.type ?? "")?.lineage ?? [];
  const kind = lineage.findLast((type) => type !== "note" && type !== "entity") ?? "other";
  const slug = wordsOf(entity.name).replace(/ /g, "-") || "portrait";
  return [joinPath(config.attachments_folder, `${wordsOf(kind).replace(/ /g, "-")}s`), slug, extensionOf(source)];
}
