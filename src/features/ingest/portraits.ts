// A PC's portrait. Tables often name the file after the player, and a link to it would put that name in the note.
import { memo } from "../../basics/collections";
import type { Campaign } from "../../campaign/campaign";
import { addFile } from "../../campaign/editing/relink";
import { currentPcs, exportedNames } from "../../campaign/people/party";
import { playersOf } from "../../campaign/people/players";
import { realNamesIn } from "../../campaign/people/real-names";
import { asLink } from "../../markdown/links";
import { wordsOf } from "../../text/fold";
import { capitalize } from "../../text/phrasing";
import { isOurs, mergeProperties } from "../../vault/ledger";
import { extensionOf, isImagePath, isInside, joinPath, stemOf } from "../../vault/paths";
import type { Storage } from "../../vault/storage";
import type { Filing } from "./merging/filing";

const compact = (name: string): string => wordsOf(name).replaceAll(" ", "");

const imagesByName = memo(({ vault, config }: Campaign) => {
  const images = vault.files.filter((path) => isImagePath(path) && isInside(path, config.attachments_folder));
  return new Map(images.reverse().map((path) => [compact(stemOf(path)), path]));
});

/** File names run words together, as in "simoneportrait.png". A false alarm costs only a copy. */
function namesPlayer(campaign: Campaign, image: string, character: string): boolean {
  const target = campaign.vault.targetFor(image).replace(/\.\w+$/, "");
  const words = wordsOf(`${target} ${target.replace(/\p{Lu}\p{Ll}|\d+/gu, " $&")}`).split(" ");
  const handles = playersOf(campaign).map(({ handle }) => compact(handle));
  const isReal = (word: string): boolean =>
    realNamesIn(campaign)(`${capitalize(word)} rolled.`).length > 0 ||
    handles.some((handle) => handle.length > 3 && word.startsWith(handle));
  return words.some((word) => !compact(character).includes(word) && isReal(word));
}

/** The image that a sheet names, else one named after the character. One that names a player comes last. */
export function findPortrait(campaign: Campaign, character: string, image = ""): string | undefined {
  const stem = stemOf(
    image
      .replace(/[?#].*/, "")
      .replaceAll("\\", "/")
      .replaceAll("%20", " "),
  );
  const names = [stem, character, `${character} portrait`, character.split(" ")[0] ?? ""];
  const found = names.flatMap((name) => imagesByName(campaign).get(compact(name) || "?") ?? []);
  return found.find((path) => !namesPlayer(campaign, path, character)) ?? found[0];
}

/** Where the plugin has linked an image that names a player, it links a copy that is named after the character. */
export async function renamePortraits(filing: Filing, storage: Storage): Promise<void> {
  const { campaign, draft } = filing;
  const { ledger, vault, config } = campaign;
  for (const { id = "", path, note } of currentPcs(campaign)) {
    const link = isOurs(ledger, id, "portrait", note.data.portrait) ? asLink(note.data.portrait) : undefined;
    const [image, character] = [link && vault.resolve(link.target, path), exportedNames(ledger, id).at(-1)];
    const bytes = image && character && namesPlayer(campaign, image, character) && (await storage.read(image));
    if (!bytes) continue;
    const name = `${wordsOf(character).replaceAll(" ", "-") || id}.${extensionOf(image)}`;
    const copy = joinPath(config.attachments_folder, "characters", name);
    if (!draft.exists(copy)) addFile(draft, copy, bytes);
    mergeProperties(draft, ledger, id, path, { portrait: filing.link(copy) });
  }
}
