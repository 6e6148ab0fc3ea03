// A page's fingerprint is a hash of all that it is made from. A page whose fingerprint is unchanged is not rendered
// again, so whatever a page comes to show of its own note or of another must be added here.
import type { Page, SessionView } from "../audience/player-view";
import { cached } from "../basics/collections";
import { hash } from "../text/bytes";
import { sectionsOf } from "./parts/layout";
import { previewParts } from "./previews";
import { isA, type Site } from "./site";

export interface Fingerprints {
  /** Covers all that another page may show of this one, such as its name and portrait. */
  mention: (page: Page) => string;
  /** Covers the same, and the page's own text. */
  content: (page: Page) => string;
  /** Covers the rendered page. It is undefined for a page that shows statistics, a block or another page's text. */
  whole: (page: Page) => string | undefined;
}

/** All that every page depends on. */
export function sharedInputs(site: Site): string {
  const { view, settings, isGmCopy, typeIndexes, maps } = site;
  const indexes = [...typeIndexes.values()].map(({ title, address }) => title + address);
  const mapPages = maps.map(({ page, address }) => page.id + address);
  return JSON.stringify([
    view.title,
    view.overview?.id,
    settings,
    isGmCopy,
    sectionsOf(site),
    [...view.types],
    previewParts(site),
    indexes,
    mapPages,
  ]);
}

/** A session's number, dates and the like, without the pages and the text that it refers to. */
function detailsOf(session: SessionView | undefined): unknown {
  return session && { ...session, page: undefined, record: undefined, cast: undefined };
}

export function createFingerprints(site: Site): Fingerprints {
  const { addresses, images, sessions, view } = site;
  const mention = cached((id) => {
    const { name, title, type, ownType, questState, portrait = "", facts } = view.pages.get(id) ?? {};
    return hash(
      JSON.stringify([
        addresses.get(id),
        name,
        title,
        type,
        ownType,
        questState,
        images.get(portrait),
        facts,
        detailsOf(sessions.get(id)),
      ]),
    );
  });
  const content = cached((id) => {
    const { aliases = [], body } = view.pages.get(id) ?? {};
    return mention(id) + hash(`${aliases.join("\n")}\0${sessions.get(id)?.record.markdown}\0${body?.markdown}`);
  });

  /** Covers all that "What we know" may quote and link from a session. */
  const telling = cached((id) => {
    const named = [...(sessions.get(id)?.cast ?? []), ...view.party].map((page) => content(page.id));
    return hash([content(id), ...named].join());
  });

  function surroundings(session: SessionView): string {
    const at = view.sessions.indexOf(session);
    const chapter = view.chapters.find(({ page }) => page.id === session.chapter)?.number;
    const neighbours = [view.sessions[at - 1], view.sessions[at + 1]].map((other) => other?.page.id);
    const ids = [session.chapter, ...neighbours, ...session.record.links, ...session.cast.map(({ id }) => id)];
    return [chapter, ...ids.map((id = "") => mention(id))].join();
  }

  function whole(page: Page): string | undefined {
    const session = sessions.get(page.id);
    const hasKills = site.killsOf.has(page.id) || (session && site.killsIn.has(session.number));
    const hasEmbeds = page.body?.markdown.includes("![[") || session?.record.markdown.includes("![[");
    const hasBlocks = [page.body, session?.record].some((text) => text && view.drawn.has(text));
    if (hasKills || hasEmbeds || hasBlocks || isA(page, "pc") || isA(page, "chapter")) return undefined;

    let inputs = content(page.id) + (session ? surroundings(session) : "");
    for (const id of page.body?.links ?? []) inputs += mention(id);
    for (const values of Object.values(page.facts)) for (const fact of values) inputs += mention(fact.page ?? "");
    for (const { type, page: id } of page.relationships) inputs += type + mention(id);
    for (const id of page.appearances) inputs += `,${telling(id)}`;
    for (const { id } of site.backlinks.get(page.id) ?? []) inputs += `;${mention(id)}`;
    return hash(inputs);
  }
  return { mention: ({ id }) => mention(id), content: ({ id }) => content(id), whole };
}
