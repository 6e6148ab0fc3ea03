import { Plugin } from "obsidian";
import { ACTIONS } from "./actions";
import type { Runtime } from "./obsidian/runtime";
import { SettingsTab } from "./obsidian/settings-tab";

export default class CampaignVault extends Plugin {
  private started: Promise<Runtime> | undefined = undefined;

  override onload(): void {
    const runtime = (): Promise<Runtime> => (this.started ??= this.start());
    const launch = async (id: string): Promise<unknown> => (await runtime()).launch(id);

    this.addRibbonIcon("scroll-text", "Build site", () => launch("build"));
    for (const { id, name, only } of ACTIONS) {
      if (only !== "command line") this.addCommand({ id, name, callback: () => launch(id) });
    }
    this.addSettingTab(new SettingsTab(this, runtime));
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
