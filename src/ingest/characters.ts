import { hasType, named, type Campaign } from "../campaign/campaign";
import { folderFor } from "../schema/schema";
import { fileNameOf, isImagePath, isInside, stemOf } from "../vault/paths";
import { hash, wordsOf } from "../vault/text";
import type { Filing } from "./filing";
import type { Sheet, Table } from "./table";

function portraitOf({ vault, config }: Campaign, { image, name }: Sheet): string | undefined {
  const images = vault.files.filter((path) => isImagePath(path) && isInside(path, config.attachments_folder));
  const withStem = (stem: string): string | undefined => images.find((path) => wordsOf(stemOf(path)) === wordsOf(stem));
  return (image && withStem(stemOf(fileNameOf(image)))) ?? withStem(name);
}

export function fileCharacters(campaign: Campaign, filing: Filing, table: Table): void {
  for (const sheet of new Map(table.sheets.map((entry) => [entry.key, entry])).values()) {
    const portrait = portraitOf(campaign, sheet);
    filing.file({
      // The export's own id may hold a real name.
      id: `pc-${hash(sheet.key)}`,
      type: "pc",
      folder: folderFor(campaign.schema, "pc"),
      name: sheet.name,
      existing: named(campaign, sheet.name).find((entity) => hasType(campaign, entity, "pc")),
      initial: { canon_status: "AUTHORITATIVE" },
      properties: { ...sheet.properties, portrait: portrait && filing.link(portrait) },
    });
  }
}
