import { isRecord } from "../../basics/collections";
import type { Note } from "../../vault/note";
import { isInside, pathKey, staysInside } from "../../vault/paths";
import { flagOf, numberOf, textsOf } from "../../vault/values";
import DEFAULT_NOTE from "./defaults/vault-config.md?raw";
import { defaultBlock, META_FOLDER, readMetaBlock, readSettings, type MetaBlock } from "./meta-note";

export const CONFIG_PATH = `${META_FOLDER}/vault-config.md`;
export const CONFIG_MARKER = /^(format_version|reveal|\w+_folders?|\w+_headings|\w+_fields|publish_types):/m;
export const REVEAL_MODES = ["met", "marked", "all"] as const;
export type Reveal = (typeof REVEAL_MODES)[number];

/** The keys are those of `_meta/vault-config.md`, where each is explained. */
export interface Config {
  format_version: number;
  title: string;
  system: string;
  prose_in_notes: boolean;
  raw_folder: string;
  inbox_folder: string;
  attachments_folder: string;
  templates_folder: string;
  campaign_folder: string;
  reports_folder: string;
  archive_folder: string;
  site_folder: string;
  reveal: Reveal;
  publish_folders: string[];
  publish_types: string[];
  hidden_folders: string[];
  public_fields: string[];
  hidden_fields: string[];
  secret_headings: string[];
  public_headings: string[];
}

export type FolderSetting = Extract<keyof Config, `${string}_folder`>;

function defaultConfig(): Config {
  return defaultBlock(CONFIG_PATH, DEFAULT_NOTE).data as unknown as Config;
}

export function folderSettings(config: Config): FolderSetting[] {
  return Object.keys(config).filter((key) => key.endsWith("_folder")) as FolderSetting[];
}

export function tidyFolder(folder: string): string {
  return folder
    .trim()
    .replace(/\\/g, "/")
    .replace(/^\.\/|\/+$/g, "");
}

/** Why a folder cannot serve for a setting, if it cannot. */
export function folderProblem(config: Config, key: FolderSetting): string | undefined {
  const folder = config[key];
  if (!folder || !staysInside(folder) || /(^|\/)\./.test(folder)) {
    return `must be a folder inside the vault, without ".." or a leading dot, and "${folder}" is not.`;
  }
  const others = [META_FOLDER, ...folderSettings(config).flatMap((other) => (other === key ? [] : [config[other]]))];
  const clash = others.find((other) => pathKey(other) === pathKey(folder) || isInside(other, folder));
  return clash && `must be a folder of its own, but "${clash}" is used for something else.`;
}

export function readFormatVersion(note: Note | undefined): number {
  // Read without parsing, so that a newer vault is told apart from a broken one.
  return numberOf(/^format_version:\s*["']?(\d+)/m.exec(note?.text ?? "")?.[1]) || 1;
}

/** The gm-apprentice tools keep their exclusions under `publish:`. They add to ours. */
function theirExclusions(note: Note | undefined, key: string): string[] {
  const theirs = [note?.data.publish, readMetaBlock(note, /^publish:/m)?.data.publish].filter(isRecord);
  return theirs.flatMap((publish) => textsOf(publish[key]));
}

/** Those of their exclusions that we have no setting for. */
export interface Exclusions {
  drafts: boolean;
  /** A test of a callout's type, if any are excluded. */
  callout?: (kind: string) => boolean;
}

export function readExclusions(note: Note | undefined): Exclusions {
  const kinds = theirExclusions(note, "exclude_callouts").filter((kind) => flagOf(kind) !== false);
  const callout = (kind: string): boolean =>
    kinds.some((one) => flagOf(one) ?? one.toLowerCase() === kind.split("|")[0]);
  return {
    drafts: theirExclusions(note, "exclude_drafts").some(flagOf),
    callout: kinds.length > 0 ? callout : undefined,
  };
}

export function readConfig(note: Note | undefined): Config {
  const block = readMetaBlock(note, CONFIG_MARKER);
  const config = readSettings(block, defaultConfig());
  if (block) check(config, block);

  const excluded = (key: string): string[] => theirExclusions(note, key);
  return {
    ...config,
    publish_folders: config.publish_folders.map(tidyFolder).filter(Boolean),
    hidden_folders: [...config.hidden_folders, ...excluded("exclude_dirs")].map(tidyFolder).filter(Boolean),
    hidden_fields: [...config.hidden_fields, ...excluded("exclude_fields")],
    secret_headings: [...config.secret_headings, ...excluded("exclude_sections")],
  };
}

function check(config: Config, block: MetaBlock): void {
  if (!REVEAL_MODES.includes(config.reveal)) throw block.mistake(["reveal"], "reveal must be met, marked or all.");
  for (const key of folderSettings(config)) config[key] = tidyFolder(config[key]);
  for (const key of folderSettings(config)) {
    const problem = folderProblem(config, key);
    if (problem) throw block.mistake([key], `${key} ${problem}`);
  }
}
