import type { App, SettingDefinitionItem } from "obsidian";
import { DEFAULT_MODEL_SETTINGS, type ModelSettings } from "../model/model";
import { isRecord } from "../vault/collections";
import { obsidianFetch } from "./model-fetch";

// Local storage belongs to the device. The plugin's data.json travels with the vault, where someone else could point
// the key at their own server.
const STORE = "campaign-vault-model";

/** As stored: the key itself stays in SecretStorage, under `keyName`. */
export type StoredModelSettings = Omit<ModelSettings, "apiKey"> & { keyName?: string };

export function storedModelSettings(app: App): StoredModelSettings {
  const stored: unknown = app.loadLocalStorage(STORE);
  return { ...DEFAULT_MODEL_SETTINGS, confirmAbove: 0.25, ...(isRecord(stored) ? stored : {}) };
}

export function storeModelSetting(app: App, key: string, value: unknown): void {
  app.saveLocalStorage(STORE, { ...storedModelSettings(app), [key]: value });
}

export function modelSettings(app: App): ModelSettings {
  const { keyName, ...settings } = storedModelSettings(app);
  return { ...settings, fetch: obsidianFetch, apiKey: (keyName && app.secretStorage.getSecret(keyName)) || undefined };
}

export function modelSettingDefinitions(): SettingDefinitionItem {
  return {
    type: "group",
    heading: "Prose",
    items: [
      {
        name: "Writer",
        control: { type: "dropdown", key: "writer", options: { plain: "Plain (free, offline)", claude: "Claude" } },
      },
      { name: "API key", desc: "Kept in Obsidian's secret storage.", control: { type: "secret", key: "keyName" } },
      { name: "Fast model", control: { type: "text", key: "fastModel" } },
      { name: "Deep model", control: { type: "text", key: "deepModel" } },
    ],
  };
}
