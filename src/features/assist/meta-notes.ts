import { META_FOLDER } from "../../conventions/schema/meta-note";
import ANCESTRIES from "./dice-tools/ancestries.md?raw";

export const ANCESTRIES_PATH = `${META_FOLDER}/ancestries.md`;

export const ASSIST_META_NOTES: Record<string, string> = { [ANCESTRIES_PATH]: ANCESTRIES };
