import { Platform, Plugin } from "obsidian";
import { registerCliHandlers } from "./obsidian/cli-handlers";
import { registerEditorAids } from "./obsidian/editor/register";
import { registerCommands } from "./obsidian/palette";
import { ICON, openPanel, PANEL_VIEW, PanelView } from "./obsidian/panel-view";
import type { Runtime } from "./obsidian/runtime";
import { SettingsTab } from "./obsidian/settings-tab";

export default class CampaignVault extends Plugin {
  private started: Promise<Runtime> | undefined = undefined;

  readonly runtime = (): Promise<Runtime> => (this.started ??= this.start());

  override onload(): void {
    const launch = async (id: string): Promise<unknown> => (await this.runtime()).launch(id);
    this.addRibbonIcon(ICON, "Build site", () => launch("build"));
    registerCommands(this, launch);
    this.addCommand({ id: "open-panel", name: "Open side panel", callback: () => openPanel(this.app) });
    this.registerView(PANEL_VIEW, (leaf) => new PanelView(leaf, this.runtime));
    this.addSettingTab(new SettingsTab(this, this.runtime));
    registerEditorAids(this, this.runtime);
    if (Platform.isDesktopApp) registerCliHandlers(this, this.runtime);
  }

  /** Called when the GM turns the plugin on, and not at each start. */
  override onUserEnable(): void {
    void openPanel(this.app);
  }

  override onunload(): void {
    void this.started?.then((runtime) => runtime.stop());
  }

  private async start(): Promise<Runtime> {
    // Until the layout is ready, Obsidian has not listed every file.
    await new Promise<void>((ready) => this.app.workspace.onLayoutReady(ready));
    return (await import("./obsidian/runtime")).createRuntime(this.app);
  }
}
