import { META_FOLDER } from "../conventions/schema/meta-note";
import DEFAULT_NOTE from "./site.md?raw";

export const SITE_NOTE_PATH = `${META_FOLDER}/site.md`;
export const SITE_META_NOTES: Record<string, string> = { [SITE_NOTE_PATH]: DEFAULT_NOTE };
