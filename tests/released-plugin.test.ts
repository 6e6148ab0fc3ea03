// @vitest-environment jsdom
// Hotkeys, workspaces, scripts and stored settings refer to these names, so none that was released may go.
import { readFileSync } from "node:fs";
import { Platform } from "obsidian";
import { setup } from "obsidian-test-mocks/setup";
import { expect, it, vi } from "vitest";
import manifest from "../manifest.json";
import CampaignVault from "../src/main";
import { modelSettings } from "../src/obsidian/model-settings";
import { mockApp } from "./support/mock-app";

setup();

const released = JSON.parse(readFileSync("tests/fixtures/interfaces-0.1.0.json", "utf8")).plugin;

it("registers every released command, view, command-line handler and setting", async () => {
  Platform.isDesktopApp = true;
  const plugin = new CampaignVault(mockApp(), manifest);
  const [commands, views, handlers, tabs] = ["addCommand", "registerView", "registerCliHandler", "addSettingTab"].map(
    (method) => (plugin[method] = vi.fn()).mock.calls,
  );
  await plugin.onload();

  expect(manifest.id).toBe(released.id);
  expect(commands.map(([{ id }]) => id)).toEqual(expect.arrayContaining(released.commands));
  expect(views.map(([type]) => type)).toEqual(expect.arrayContaining(released.views));
  const flags = Object.fromEntries(handlers.map(([name, , own]) => [name, Object.keys(own)]));
  for (const [name, own] of Object.entries(released.handlers))
    expect(flags[name], name).toEqual(expect.arrayContaining(own));
  const rows = tabs[0][0].getSettingDefinitions().flatMap((row) => row.items ?? row);
  expect(rows.map((row) => row.control?.key)).toEqual(expect.arrayContaining(released.settings));
});

it("reads the settings that the release stored on the device", () => {
  const stored = {
    writer: "claude",
    baseUrl: "http://127.0.0.1:1",
    fastModel: "fast",
    deepModel: "deep",
    spendLimit: 1,
    confirmAbove: 2,
    concurrency: 3,
    timeout: 4,
  };
  const app = mockApp();
  app.secretStorage.setSecret("my-key", "dummy");
  app.saveLocalStorage(released.deviceStore, { ...stored, keyName: "my-key" });
  expect(modelSettings(app)).toMatchObject({ ...stored, apiKey: "dummy" });
});
