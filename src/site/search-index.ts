// The search index, which the script assets/search.js loads in parts.
import { plainText } from "../audience/player-text";
import type { Page } from "../audience/player-view";
import { titleOf, type Site } from "./site";

type Entry = [address: string | undefined, title: string, kind: string, otherNames: string, text: string];

const UNSEARCHED_FIELDS = /^(title|allegiance|pregen|voice|style_examples)$/;

function entryFor(site: Site, page: Page): Entry {
  const session = site.sessions.get(page.id);
  const kind = session
    ? (site.session(session.label) ?? site.say("Session"))
    : site.say(site.view.types.get(page.type ?? "note")?.label ?? "Note");
  const title = page === site.view.overview ? site.view.title : titleOf(page);
  const otherNames = [page.name, ...page.aliases].filter((name) => name !== title);

  const facts = Object.entries(page.facts)
    .flatMap(([field, values]) => (UNSEARCHED_FIELDS.test(field) ? [] : values.map(({ text }) => text)))
    .filter((text) => /\p{L}/u.test(text));
  const [body, record] = [page.body?.markdown ?? "", session?.record.markdown ?? ""];
  const text = [...facts, body.includes(record) ? "" : plainText(record), plainText(body)].join("\n");
  // The rules of tables and blank lines would only take up room.
  const compact = text
    .replace(/\|[ |:-]*/g, " ")
    .trim()
    .replace(/\n\s+/g, "\n");
  return [site.addresses.get(page.id), title, kind, otherNames.join("\n"), compact];
}

/** One part of the index. It is a script and not JSON, since a page that was opened from disk may fetch nothing. */
export function searchIndexScript(site: Site, pages: Page[]): string {
  return `addToIndex([\n${pages.map((page) => JSON.stringify(entryFor(site, page))).join(",\n")}\n]);\n`;
}
