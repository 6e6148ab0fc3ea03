import type { App } from "obsidian";
import { isRecord } from "../basics/collections";
import { DEFAULT_MODEL_SETTINGS, type ModelSettings } from "../model/model";
import { obsidianFetch } from "./fetch";

// Local storage belongs to the device. The plugin's data.json travels with the vault, where someone else could point
// the key at their own server.
const STORE = "campaign-vault-model";

/** As stored: the key itself stays in SecretStorage, under `keyName`. `models` is what the server last listed. */
export type StoredModelSettings = Omit<ModelSettings, "apiKey" | "fetch"> & { keyName?: string; models?: string[] };

export const DEVICE_DEFAULTS = { ...DEFAULT_MODEL_SETTINGS, confirmAbove: 0.25 };

/** Only what the GM changed, so that the rest follows the plugin's defaults. */
function changedSettings(app: App): Record<string, unknown> {
  const stored: unknown = app.loadLocalStorage(STORE);
  return isRecord(stored) ? stored : {};
}

export function storedModelSettings(app: App): StoredModelSettings {
  return { ...DEVICE_DEFAULTS, ...changedSettings(app) };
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
  return { ...settings, fetch: obsidianFetch, apiKey: key ?? undefined };
}
