// Lists each command in the palette where it applies. No check reads a file, and none loads the plugin's libraries.
import type { App, Plugin } from "obsidian";
import { AREAS, commandsIn, EVERYDAY, type Condition } from "../app/areas";
import { COMMANDS } from "../app/commands";
import { storedModelSettings } from "./model-settings";

const ALL_COMMANDS_STORE = "campaign-vault-all-commands";

export const listsAllCommands = (app: App): boolean => app.loadLocalStorage(ALL_COMMANDS_STORE) === true;

export function setListsAllCommands(app: App, on: boolean): void {
  app.saveLocalStorage(ALL_COMMANDS_STORE, on || null);
}

// The paths and the property are spelled out here, since the modules that name them load the YAML parser.
const isSetUp = ({ vault }: App): boolean => vault.getFileByPath("_meta/vault-config.md") !== null;

function isDraftOpen({ workspace, metadataCache }: App): boolean {
  const file = workspace.getActiveFile();
  const id: unknown = file && metadataCache.getFileCache(file)?.frontmatter?.vault_id;
  return typeof id === "string" && id.startsWith("draft-");
}

const HOLDS: Record<Condition, (app: App) => boolean> = {
  "a note is open": ({ workspace }) => workspace.getActiveFile()?.extension === "md",
  "a draft is open": isDraftOpen,
  "not set up": (app) => !isSetUp(app),
  "set up": isSetUp,
  "something has run": ({ vault }) => vault.getFolderByPath("_meta") !== null,
  "a model is chosen": (app) => storedModelSettings(app).writer !== "plain",
  "all are wanted": listsAllCommands,
};

export function registerCommands(plugin: Plugin, launch: (id: string) => Promise<unknown>): void {
  const { app } = plugin;
  const offered = COMMANDS.filter(({ only }) => only !== "command line");
  for (const area of AREAS) {
    for (const { id, name } of commandsIn(area, offered)) {
      plugin.addCommand({
        id,
        name: area === EVERYDAY ? name : `${area.name}: ${name}`,
        checkCallback(checking) {
          if (checking) return listsAllCommands(app) || area.commands[id]?.every((one) => HOLDS[one](app));
          // A hotkey runs a command that the palette leaves out. One that needs a note asks for it.
          void launch(id);
          return true;
        },
      });
    }
  }
}
