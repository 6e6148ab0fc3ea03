import { Notice, PluginSettingTab, type Plugin, type SettingDefinitionItem } from "obsidian";
import type { Config, FolderSetting } from "../schema/config";
import { messageOf } from "../vault/errors";
import { modelSettingDefinitions, storedModelSettings, storeModelSetting } from "./model-settings";
import type { Runtime } from "./runtime";

const FOLDERS: [key: FolderSetting, name: string, desc: string][] = [
  ["raw_folder", "Exports", "Where you drop the table's exports. Never published."],
  ["site_folder", "Site", "Where the players' site is exported to."],
  ["inbox_folder", "Inbox", "Documents waiting to be dissected."],
  ["attachments_folder", "Attachments", "Portraits and maps."],
  ["templates_folder", "Templates", "One template for each type of note."],
  ["campaign_folder", "Campaign", "The overview, the roster and the timeline."],
  ["reports_folder", "Reports", "What the audits found."],
  ["archive_folder", "Archive", "The originals of merged notes."],
];

const CAMPAIGN_KEYS: string[] = ["title", "reveal", ...FOLDERS.map(([key]) => key)];

/** Campaign settings live in `_meta/vault-config.md`. Edits to them are saved together, as one undoable change. */
export class SettingsTab extends PluginSettingTab {
  private config?: Config;
  private edits: Record<string, string> = {};
  private reading = false;

  constructor(
    plugin: Plugin,
    private readonly runtime: () => Promise<Runtime>,
  ) {
    super(plugin.app, plugin);
  }

  override getSettingDefinitions(): SettingDefinitionItem[] {
    const reveal = {
      met: "What they have met",
      marked: "Only notes marked for publishing",
      all: "Everything but secrets",
    };
    return [
      { name: "Campaign title", desc: "Shown at the top of the site.", control: { type: "text", key: "title" } },
      { name: "Players see", control: { type: "dropdown", key: "reveal", options: reveal } },
      modelSettingDefinitions(this),
      {
        type: "group",
        heading: "Folders",
        items: FOLDERS.map(([key, name, desc]) => ({ name, desc, control: { type: "text", key } })),
      },
    ];
  }

  override getControlValue(key: string): unknown {
    if (!CAMPAIGN_KEYS.includes(key)) return (storedModelSettings(this.app) as Record<string, unknown>)[key];
    // Read when first shown, and not at start-up.
    if (!this.config && !this.reading) void this.readConfig();
    return this.edits[key] ?? this.config?.[key as keyof Config];
  }

  override setControlValue(key: string, value: unknown): void {
    if (CAMPAIGN_KEYS.includes(key)) this.edits[key] = String(value);
    else storeModelSetting(this.app, key, value);
  }

  override hide(): void {
    super.hide();
    const set = Object.entries(this.edits).map(([key, value]) => `${key}=${value}`);
    this.edits = {};
    this.config = undefined;
    this.reading = false;
    if (set.length > 0) void this.runtime().then((runtime) => runtime.launch("config", { set }));
  }

  private async readConfig(): Promise<void> {
    this.reading = true;
    try {
      this.config = await (await this.runtime()).config();
      this.update();
    } catch (error) {
      new Notice(messageOf(error));
    }
  }
}
