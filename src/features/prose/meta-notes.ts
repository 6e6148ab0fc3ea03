import { META_FOLDER } from "../../conventions/schema/meta-note";
import { PRICES_NOTE, PRICES_PATH } from "../../model/cost";
import NARRATOR_NOTE from "./narrator.md?raw";

export const NARRATOR_PATH = `${META_FOLDER}/narrator.md`;

export const PROSE_META_NOTES: Record<string, string> = { [NARRATOR_PATH]: NARRATOR_NOTE, [PRICES_PATH]: PRICES_NOTE };
