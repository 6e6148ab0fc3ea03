// What other plugins keep outside the notes: the pins placed on a map by mouse, and a saved bestiary.
import { isRecord } from "../basics/collections";
import { readText, type Storage } from "./storage";

type Settings = Record<string, unknown>;

/** Each is parsed when first asked for, and is empty if its file is missing or damaged. */
export interface PluginData {
  leaflet: () => Settings;
  statblocks: () => Settings;
}

function parsed(text: string | null): Settings {
  try {
    const data: unknown = JSON.parse(text ?? "{}");
    return isRecord(data) ? data : {};
  } catch {
    return {};
  }
}

export async function loadPluginData(storage: Storage, configFolder: string | undefined): Promise<PluginData> {
  async function settingsOf(plugin: string): Promise<() => Settings> {
    // Another plugin's file that cannot be read must not stop a command.
    const text = configFolder
      ? await readText(storage, `${configFolder}/plugins/${plugin}/data.json`).catch(() => null)
      : null;
    let settings: Settings | undefined;
    return () => (settings ??= parsed(text));
  }
  return {
    leaflet: await settingsOf("obsidian-leaflet-plugin"),
    statblocks: await settingsOf("obsidian-5e-statblocks"),
  };
}
