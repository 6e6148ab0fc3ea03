// What the settings tab shows.
import type { SettingDefinitionItem, SettingGroupItem } from "obsidian";
import type { FolderSetting } from "../conventions/schema/config";
import { DEVICE_DEFAULTS, type StoredModelSettings } from "./model-settings";

const FOLDERS: [key: FolderSetting, name: string, desc: string][] = [
  ["raw_folder", "Exports", "Where you drop the table's exports. Never published. Not a folder of notes."],
  ["site_folder", "Site", "Where the players' site is exported to. Not a folder of notes."],
  ["inbox_folder", "Inbox", "Documents waiting to be dissected."],
  ["attachments_folder", "Attachments", "Portraits and maps."],
  ["templates_folder", "Templates", "One template for each type of note."],
  ["campaign_folder", "Campaign", "The overview, the roster and the timeline."],
  ["reports_folder", "Reports", "What the audits found."],
  ["archive_folder", "Archive", "The originals of merged notes."],
];

/** The settings that are in the vault. The rest belong to the device. */
export const CAMPAIGN_KEYS: string[] = ["title", "reveal", "prose_in_notes", ...FOLDERS.map(([key]) => key)];

export const ALL_COMMANDS_KEY = "allCommands";

/** A list once the server has given one, and a field for any other name. */
function modelChoice(
  stored: StoredModelSettings,
  key: "fastModel" | "deepModel",
  name: string,
  desc: string,
): SettingGroupItem[] {
  const typed = { type: "text", key, placeholder: DEVICE_DEFAULTS[key] } as const;
  if (!stored.models?.length) return [{ name, desc, control: typed }];
  const options = Object.fromEntries([stored[key], ...stored.models].map((model) => [model, model]));
  return [
    { name, desc, control: { type: "dropdown", key, options } },
    { name: `${name}, by name`, desc: "For one that the server does not list.", control: typed },
  ];
}

type Limit = "spendLimit" | "confirmAbove" | "concurrency" | "timeout";

const LIMITS: [key: Limit, name: string, desc: string, min: number][] = [
  ["spendLimit", "Spending limit", "US dollars for one run. It stops before the call that could pass this.", 0],
  ["confirmAbove", "Ask first above", "US dollars. A run with a higher estimate waits for your word.", 0],
  ["concurrency", "Calls at a time", "Lower it if you meet the rate limit.", 1],
  ["timeout", "Timeout", "Seconds to wait for one call.", 1],
];

function claudeRows(stored: StoredModelSettings, testConnection: () => void): SettingGroupItem[] {
  return [
    { name: "API key", desc: "Kept in Obsidian's secret storage.", control: { type: "secret", key: "keyName" } },
    {
      name: "Base URL",
      desc: "For a compatible or local server. Your key is sent to it. Kept on this device alone.",
      control: { type: "text", key: "baseUrl", placeholder: DEVICE_DEFAULTS.baseUrl },
    },
    {
      name: "Test connection",
      desc: "Checks the key and lists the models. It costs nothing.",
      action: testConnection,
    },
    ...modelChoice(stored, "fastModel", "Fast model", "For sessions, kills and people."),
    ...modelChoice(stored, "deepModel", "Deep model", "For chapters, the party and the road ahead."),
    ...LIMITS.map(([key, name, desc, min]) => ({
      name,
      desc,
      // Without a default, an emptied field is stored as 0.
      control: { type: "number", key, min, step: "any", defaultValue: DEVICE_DEFAULTS[key] } as const,
    })),
  ];
}

function proseRows(stored: StoredModelSettings, testConnection: () => void): SettingDefinitionItem {
  return {
    type: "group",
    heading: "Prose",
    items: [
      {
        name: "Write titles and summaries into my notes",
        desc: "They become properties that you can edit. Left off, no Build changes a note of yours.",
        control: { type: "toggle", key: "prose_in_notes" },
      },
      {
        name: "Writer",
        desc: "With Claude, text from your notes is sent to Anthropic, which charges for it, or to your own server.",
        control: {
          type: "dropdown",
          key: "writer",
          options: { plain: "Plain (free, offline)", claude: "Claude", chat: "Any chat (copy and paste)" },
        },
      },
      ...claudeRows(stored, testConnection).map((row) => ({ ...row, visible: stored.writer === "claude" })),
    ],
  };
}

export function settingRows(stored: StoredModelSettings, testConnection: () => void): SettingDefinitionItem[] {
  const reveal = {
    met: "What they have met",
    marked: "Only notes that I publish",
    all: "Everything but secrets and prep",
  };
  return [
    { name: "Campaign title", desc: "Shown at the top of the site.", control: { type: "text", key: "title" } },
    { name: "Players see", control: { type: "dropdown", key: "reveal", options: reveal } },
    {
      name: "List every command",
      desc: "Otherwise the command palette has those that apply now. The side panel and hotkeys reach them all.",
      control: { type: "toggle", key: ALL_COMMANDS_KEY },
    },
    proseRows(stored, testConnection),
    {
      type: "group",
      heading: "Folders",
      items: FOLDERS.map(([key, name, desc]) => ({
        name,
        desc,
        // Nearly every folder that could be suggested for these two holds notes, and would be refused.
        control: key === "raw_folder" || key === "site_folder" ? { type: "text", key } : { type: "folder", key },
      })),
    },
  ];
}
