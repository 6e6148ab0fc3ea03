import { Notice, type App, type PluginSettingTab, type SettingDefinitionItem, type SettingGroupItem } from "obsidian";
import { DEFAULT_MODEL_SETTINGS, type ModelSettings } from "../model/model";
import { isRecord } from "../vault/collections";
import { messageOf } from "../vault/errors";
import { obsidianFetch } from "./model-fetch";

// Local storage belongs to the device. The plugin's data.json travels with the vault, where someone else could point
// the key at their own server.
const STORE = "campaign-vault-model";

/** As stored: the key itself stays in SecretStorage, under `keyName`. `models` is what the server last listed. */
export type StoredModelSettings = Omit<ModelSettings, "apiKey" | "fetch"> & { keyName?: string; models?: string[] };

/** Only what the GM changed, so that the rest follows the plugin's defaults. */
function changedSettings(app: App): Record<string, unknown> {
  const stored: unknown = app.loadLocalStorage(STORE);
  return isRecord(stored) ? stored : {};
}

export function storedModelSettings(app: App): StoredModelSettings {
  return { ...DEFAULT_MODEL_SETTINGS, confirmAbove: 0.25, ...changedSettings(app) };
}

/** An emptied field goes back to its default. */
export function storeModelSetting(app: App, key: string, value: unknown): void {
  const others = Object.entries(changedSettings(app)).filter(([stored]) => stored !== key);
  const isEmptied = value === undefined || value === null || value === "";
  app.saveLocalStorage(STORE, Object.fromEntries(isEmptied ? others : [...others, [key, value]]));
}

export function modelSettings(app: App): ModelSettings {
  const settings = storedModelSettings(app);
  const key = settings.keyName ? app.secretStorage.getSecret(settings.keyName) : null;
  return { ...settings, fetch: obsidianFetch, apiKey: key?.trim() || undefined };
}

async function testConnection(tab: PluginSettingTab): Promise<void> {
  try {
    const { createClient } = await import("../model/client");
    const models = await createClient({ ...modelSettings(tab.app), timeout: 20 }).listModels();
    storeModelSetting(tab.app, "models", models);
    new Notice(`Connected. The server lists ${models.join(", ") || "no model"}.`);
    tab.update();
  } catch (error) {
    new Notice(messageOf(error), 15_000);
  }
}

/** A list once the server has given one, and a field for any other name. */
function modelChoice(
  stored: StoredModelSettings,
  key: "fastModel" | "deepModel",
  name: string,
  desc: string,
): SettingGroupItem[] {
  const typed = { type: "text", key, placeholder: DEFAULT_MODEL_SETTINGS[key] } as const;
  if (!stored.models?.length) return [{ name, desc, control: typed }];
  const options = Object.fromEntries([stored[key], ...stored.models].map((model) => [model, model]));
  return [
    { name, desc, control: { type: "dropdown", key, options } },
    { name: `${name}, by name`, desc: "For one that the server does not list.", control: typed },
  ];
}

const LIMITS: [key: keyof ModelSettings, name: string, desc: string, min: number][] = [
  ["spendLimit", "Spending limit", "US dollars for one run. It stops before the call that could pass this.", 0],
  ["confirmAbove", "Ask first above", "US dollars. A run with a higher estimate waits for your word.", 0],
  ["concurrency", "Calls at a time", "Lower it if you meet the rate limit.", 1],
  ["timeout", "Timeout", "Seconds to wait for one call.", 1],
];

export function modelSettingDefinitions(tab: PluginSettingTab): SettingDefinitionItem {
  const stored = storedModelSettings(tab.app);
  return {
    type: "group",
    heading: "Prose",
    items: [
      {
        name: "Writer",
        desc: "With Claude, text from your notes is sent to Anthropic, which charges for it, or to your own server.",
        control: { type: "dropdown", key: "writer", options: { plain: "Plain (free, offline)", claude: "Claude" } },
      },
      { name: "API key", desc: "Kept in Obsidian's secret storage.", control: { type: "secret", key: "keyName" } },
      {
        name: "Base URL",
        desc: "For a compatible or local server. Your key is sent to it. Kept on this device alone.",
        control: { type: "text", key: "baseUrl", placeholder: DEFAULT_MODEL_SETTINGS.baseUrl },
      },
      {
        name: "Test connection",
        desc: "Checks the key and lists the models. It costs nothing.",
        action: () => void testConnection(tab),
      },
      ...modelChoice(stored, "fastModel", "Fast model", "For sessions, kills and people."),
      ...modelChoice(stored, "deepModel", "Deep model", "For chapters, the party and the road ahead."),
      ...LIMITS.map(([key, name, desc, min]) => ({
        name,
        desc,
        control: { type: "number", key, min, step: "any" } as const,
      })),
    ],
  };
}
