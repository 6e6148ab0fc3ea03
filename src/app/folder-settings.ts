// Checks a new folder before it is saved, and refuses it in the words of the settings tab.
import { UserError } from "../basics/errors";
import type { Campaign } from "../campaign/campaign";
import {
  folderProblem,
  folderSettings,
  tidyFolder,
  type Config,
  type FolderSetting,
} from "../conventions/schema/config";
import { count } from "../text/phrasing";
import { isInside } from "../vault/paths";
import type { Properties } from "../vault/yaml";

const called = (key: FolderSetting): string =>
  `${key === "raw_folder" ? "exports" : key.replace("_folder", "")} folder`;

/** The folders whose files are no part of the campaign. The GM's copy of the site lies beside the players'. */
function setApart(config: Config, key: FolderSetting): string[] {
  if (key === "site_folder") return [config.site_folder, `${config.site_folder}-gm`];
  return key === "raw_folder" ? [config.raw_folder] : [];
}

export function checkFolderChanges({ config, vault }: Campaign, updates: Properties): void {
  const next = { ...config };
  for (const key of folderSettings(config)) {
    const typed = updates[key];
    // An emptied setting goes back to its default.
    if (typeof typed === "string" && typed.trim()) next[key] = tidyFolder(typed);
  }
  for (const key of folderSettings(config).filter((one) => next[one] !== config[one])) {
    const problem = folderProblem(next, key);
    if (problem) throw new UserError(`The ${called(key)} ${problem}`);
    for (const folder of setApart(next, key)) {
      const notes = [...vault.notes.keys()].filter((path) => isInside(path, folder));
      if (notes.length === 0) continue;
      throw new UserError(
        `"${next[key]}" cannot be the ${called(key)}: ${folder} holds ${count(notes.length, "note")}, such as ${notes[0]}, ` +
          "which would drop out of the campaign. Give the name of a new folder, or of one without notes.",
      );
    }
  }
}
