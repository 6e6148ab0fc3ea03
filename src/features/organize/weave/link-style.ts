import { storyNotes, type Campaign } from "../../../campaign/campaign";
import { encodeTarget } from "../../../campaign/editing/link-rewriting";
import { relativePath } from "../../../campaign/editing/relink";
import { wikiLink } from "../../../markdown/links";
import { spanAt } from "../../../text/spans";
import { folderOf, isNotePath, resolveRelative } from "../../../vault/paths";
import type { Vault } from "../../../vault/vault";
import type { Properties } from "../../../vault/yaml";
import { regionsIn } from "../note-text/regions";

export interface LinkStyle {
  markdown: boolean;
  path: "shortest" | "relative" | "absolute";
}

const SAMPLE = 2000;

/** The style of most of the campaign's links, or while it has none, that of Obsidian's settings. */
export function linkStyleOf(campaign: Campaign, settings: Properties = {}): LinkStyle {
  const { vault } = campaign;
  const votes = { markdown: 0, wiki: 0, shortest: 0, relative: 0, absolute: 0 };
  for (const { note } of storyNotes(campaign)) {
    if (votes.markdown + votes.wiki > SAMPLE) break;
    // The plugin's own lists say nothing of the GM's habits.
    const regions = regionsIn(note);
    for (const { target, style, embed, start } of note.links) {
      const path = embed || !target || spanAt(regions, start) ? undefined : vault.resolve(target, note.path);
      if (!path || !isNotePath(path)) continue;
      votes[style]++;
      // For a link within one folder, or to the top folder, all styles look the same.
      if (folderOf(path) === folderOf(note.path) || !path.includes("/")) continue;
      if (!target.includes("/")) votes.shortest++;
      else if (path.startsWith(target.replace(/^\//, ""))) votes.absolute++;
      else if (path.startsWith(resolveRelative(folderOf(note.path), target) ?? "\0")) votes.relative++;
    }
  }
  const paths = ["shortest", "relative", "absolute"] as const;
  const set = paths.find((path) => path === settings.newLinkFormat) ?? "shortest";
  return {
    markdown: votes.markdown === votes.wiki ? settings.useMarkdownLinks === true : votes.markdown > votes.wiki,
    path: paths.reduce((best, path) => (votes[path] > votes[best] ? path : best), set),
  };
}

export interface NewLink {
  from: string;
  to: string;
  /** The words as they stand in the text. */
  label: string;
  inTable: boolean;
}

export function writeLink(vault: Vault, style: LinkStyle, { from, to, label, inTable }: NewLink): string {
  const full = to.replace(/\.md$/i, "");
  const wanted = { shortest: vault.targetFor(to), absolute: full, relative: relativePath(folderOf(from), full) };
  const spellings = [wanted[style.path], full, `./${wanted.relative}`];
  const target = spellings.find((spelling) => vault.resolve(spelling, from) === to) ?? full;
  if (style.markdown) return `[${label}](${encodeTarget(target)}.md)`;
  return wikiLink(target, label).replace("|", inTable ? "\\|" : "|");
}
