import { Notice, PluginSettingTab, type Plugin, type SettingDefinitionItem } from "obsidian";
import { messageOf } from "../basics/errors";
import type { Input } from "../commands/command";
import type { Result } from "../commands/perform";
import { storedModelSettings, storeModelSetting } from "./model-settings";
import { listsAllCommands, setListsAllCommands } from "./palette";
import type { Runtime } from "./runtime";
import { ALL_COMMANDS_KEY, CAMPAIGN_KEYS, settingRows } from "./setting-rows";

const LONG_NOTICE_MS = 15_000;

/**
 * Campaign settings live in `_meta/vault-config.md`. A choice is saved at once, and text when its field is left. Waiting
 * for `hide` would not do: the settings may be a window of their own, open during a build and closed without a call.
 */
export class SettingsTab extends PluginSettingTab {
  /** Read when first shown, and not at start-up. */
  private campaign?: Record<string, unknown>;
  private unsaved = new Map<string, string | boolean>();
  /** Reads and saves go in turn. */
  private queue = Promise.resolve();

  constructor(
    plugin: Plugin,
    private readonly runtime: () => Promise<Runtime>,
  ) {
    super(plugin.app, plugin);
    plugin.registerDomEvent(this.containerEl, "focusout", () => this.saveCampaign());
  }

  override getSettingDefinitions(): SettingDefinitionItem[] {
    return settingRows(storedModelSettings(this.app), () => void this.testConnection());
  }

  override getControlValue(key: string): unknown {
    if (key === ALL_COMMANDS_KEY) return listsAllCommands(this.app);
    if (!CAMPAIGN_KEYS.includes(key)) return (storedModelSettings(this.app) as Record<string, unknown>)[key];
    if (!this.campaign) this.readCampaign();
    return this.unsaved.get(key) ?? this.campaign?.[key];
  }

  override setControlValue(key: string, value: unknown): void {
    if (key === ALL_COMMANDS_KEY) return setListsAllCommands(this.app, value === true);
    if (CAMPAIGN_KEYS.includes(key)) {
      this.unsaved.set(key, typeof value === "boolean" ? value : String(value));
      if (key === "reveal" || key === "prose_in_notes") this.saveCampaign();
    } else {
      storeModelSetting(this.app, key, value);
      if (key === "writer") this.update();
    }
  }

  override hide(): void {
    super.hide();
    this.saveCampaign();
    this.campaign = undefined;
  }

  private inTurn(work: () => Promise<void>): void {
    this.queue = this.queue.then(work).catch((error) => void new Notice(messageOf(error), LONG_NOTICE_MS));
  }

  private readCampaign(): void {
    const campaign = (this.campaign = {});
    this.inTurn(async () => {
      Object.assign(campaign, await (await this.runtime()).config());
      this.update();
    });
  }

  private saveCampaign(): void {
    if (this.unsaved.size === 0) return;
    const set = [...this.unsaved].map(([key, value]) => `${key}=${value}`);
    Object.assign(this.campaign ?? {}, Object.fromEntries(this.unsaved));
    this.unsaved.clear();
    this.inTurn(async () => {
      const { errors } = await this.runAndTell("config", { set });
      // What was refused must not stay on show.
      if (errors.length > 0 && this.campaign) this.readCampaign();
    });
  }

  private async testConnection(): Promise<void> {
    const { data } = await this.runAndTell("test-connection", { timeout: "20" });
    if (!data) return;
    storeModelSetting(this.app, "models", (data as { models: string[] }).models);
    this.update();
  }

  /** In a notice, since a dialog would open in the settings' window, which may be closing. */
  private async runAndTell(id: string, input: Input): Promise<Result> {
    const result = await (await this.runtime()).run(id, input);
    const trouble = [...result.errors, ...result.warnings];
    new Notice([...result.summary, ...trouble].join("\n"), trouble.length > 0 ? LONG_NOTICE_MS : undefined);
    return result;
  }
}
