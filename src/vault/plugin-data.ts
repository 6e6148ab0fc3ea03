// What other plugins keep outside the notes: the pins placed on a map by mouse, and a saved bestiary.
import { isRecord } from "../basics/collections";
import { digest } from "../text/digest";
import { readText, type Storage } from "./storage";

type Settings = Record<string, unknown>;

/** Each is parsed when first asked for, and is empty if its file is missing or damaged. */
export interface PluginData {
  leaflet: () => Settings;
  statblocks: () => Settings;
  /** Changes whenever one of them does. */
  mark: () => string;
}

function parsed(text: string | null): Settings {
  try {
    const data: unknown = JSON.parse(text ?? "{}");
    return isRecord(data) ? data : {};
  } catch {
    return {};
  }
}

function parsedOnce(text: string | null): () => Settings {
  let settings: Settings | undefined;
  return () => (settings ??= parsed(text));
}

export async function loadPluginData(storage: Storage, configFolder: string | undefined): Promise<PluginData> {
  // Another plugin's file that cannot be read must not stop a command.
  const textOf = async (plugin: string): Promise<string | null> =>
    configFolder ? readText(storage, `${configFolder}/plugins/${plugin}/data.json`).catch(() => null) : null;
  const [leaflet, statblocks] = [await textOf("obsidian-leaflet-plugin"), await textOf("obsidian-5e-statblocks")];
  return {
    leaflet: parsedOnce(leaflet),
    statblocks: parsedOnce(statblocks),
    mark: () => digest(`${leaflet}\0${statblocks}`),
  };
}
