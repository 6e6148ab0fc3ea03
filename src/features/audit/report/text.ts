// Puts the vault's words into a report: as text, with no real name, and with only such links as work.
import type { Campaign } from "../../../campaign/campaign";
import { realNamesIn, replaceRealNames } from "../../../campaign/people/real-names";
import { asLink, wikiLink } from "../../../markdown/links";
import { escapeMarkdown } from "../../../markdown/writing";
import { stemOf } from "../../../vault/paths";

export interface ReportText {
  /** The text without real names, and not yet escaped. */
  clean(text: string): string;
  text: (text: string) => string;
  /** A link to the note, or if none can be written, its name. */
  note(path: string): string;
  /** With each of the notes linked where the text first names it. */
  linked(text: string, paths: readonly string[]): string;
}

/** Splits a text at the names, so that every second piece is a name. */
function splitAtNames(text: string, names: string[]): string[] {
  const longestFirst = names.filter(Boolean).sort((a, b) => b.length - a.length);
  const parts: string[] = [];
  let from = 0;
  for (let at = 0; at < text.length; at++) {
    if (at > 0 && !/[\s"]/.test(text.charAt(at - 1))) continue;
    const rest = text.slice(at);
    const name = longestFirst.find((one) => rest.startsWith(one) && !/^[\p{L}\p{N}]/u.test(rest.slice(one.length)));
    if (!name) continue;
    parts.push(text.slice(from, at), name);
    from = at += name.length;
  }
  return [...parts, text.slice(from)];
}

export function reportTextFor(campaign: Campaign): ReportText {
  const find = realNamesIn(campaign);
  // A report may be shared, so here even a doubtful name goes.
  const everyName: typeof find = (text) =>
    find(text).map((name) => (name.doubtful ? { ...name, doubtful: false, replacement: "(name)" } : name));
  const clean = (text: string): string => replaceRealNames(text, everyName).replace(/\s+/g, " ");
  const text = (given: string): string => escapeMarkdown(clean(given));
  const nameOf = (path: string): string => campaign.byPath.get(path)?.name ?? stemOf(path);

  function note(path: string): string {
    const target = campaign.vault.targetFor(path);
    const link = wikiLink(target, clean(nameOf(path)));
    const works =
      asLink(link)?.target === target && !/[\^`<]|%%/.test(link) && campaign.vault.resolve(target, "") === path;
    // In a file name a word may have lost the capital that shows it to be a name.
    const capitalised = target.replace(/\p{L}+/gu, (word) => word.charAt(0).toUpperCase() + word.slice(1));
    return works && find(target).length + find(capitalised).length === 0 ? link : text(nameOf(path));
  }

  function linked(given: string, paths: readonly string[]): string {
    const unlinked = new Map([...paths].reverse().map((path) => [nameOf(path), path]));
    const parts = splitAtNames(clean(given), [...unlinked.keys()]);
    return parts
      .map((part, index) => {
        const path = index % 2 === 1 ? unlinked.get(part) : undefined;
        return path && unlinked.delete(part) ? note(path) : escapeMarkdown(part);
      })
      .join("");
  }

  return { clean, text, note, linked };
}
