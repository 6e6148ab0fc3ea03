// The search index, which the script assets/search.js loads in parts.
import LIBRARY_LICENCE from "../../node_modules/minisearch/LICENSE.txt?raw";
// The package's list of exports leaves out its build for browsers.
import LIBRARY from "../../node_modules/minisearch/dist/umd/index.js?raw";
import SEARCH_SCRIPT from "./assets/search.js?raw";
import type { Page } from "../audience/player-view";
import { withoutPluginSyntax } from "./blocks/plugin-syntax";
import { kindOf, titleOf, type Site } from "./site";
import { decodeEntities, readableWords } from "./teasers";

type Entry = [address: string | undefined, title: string, kind: string, otherNames: string, text: string];

const UNSEARCHED_FIELDS = /^(title|allegiance|pregen|voice|style_examples)$/;

function entryFor(site: Site, page: Page): Entry {
  const session = site.sessions.get(page.id);
  const title = page === site.view.overview ? site.view.title : titleOf(page);
  const otherNames = [page.name, ...page.aliases].filter((name) => name !== title);

  const facts = Object.entries(page.facts)
    .flatMap(([field, values]) => (UNSEARCHED_FIELDS.test(field) ? [] : values.map(({ text }) => text)))
    .filter((text) => /\p{L}/u.test(text));
  const [body, record] = [page.body?.markdown ?? "", session?.record.markdown ?? ""];
  const texts = [body.includes(record) ? "" : record, body].map((part) => readableWords(withoutPluginSyntax(part)));
  // The rules of tables and blank lines would only take up room.
  const compact = [...facts.map(decodeEntities), ...texts]
    .join("\n")
    .replace(/\|[ |:-]*/g, " ")
    .trim()
    .replace(/\n\s+/g, "\n");
  return [site.addresses.get(page.id), title, kindOf(site, page), otherNames.join("\n"), compact];
}

export function searchScript(): string {
  return `/*! MiniSearch\n${LIBRARY_LICENCE}*/\n${LIBRARY.replace(/^\/\/# sourceMappingURL.*/m, "")}\n${SEARCH_SCRIPT}`;
}

/** One part of the index. It is a script and not JSON, since a page that was opened from disk may fetch nothing. */
export function searchIndexScript(site: Site, pages: Page[]): string {
  return `addToIndex([\n${pages.map((page) => JSON.stringify(entryFor(site, page))).join(",\n")}\n]);\n`;
}
