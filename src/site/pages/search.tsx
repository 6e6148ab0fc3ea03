// The ways in from outside: search, the feed, and the page for a wrong address.
import { factText } from "../../audience/player-view";
import { escapeHtml } from "../markdown/sanitize";
import { htmlPage } from "../parts/layout";
import { Heading } from "../parts/pieces";
import { labelBeside } from "../parts/story";
import { titleOf, type Site } from "../site";
import { teaserOf } from "../teasers";

const SESSIONS_IN_FEED = 20;

export function searchPage(site: Site, parts: number): string {
  const title = site.say("Search");
  return htmlPage(site, { address: "search.html", title, script: "search.js" }, [
    <Heading title={title} />,
    <form class="search column" role="search" data-parts={parts} data-found={site.say("{n} found", "{n}")}>
      <input
        type="search"
        name="q"
        aria-label={title}
        placeholder={site.say("A name, a place, a phrase")}
        autocomplete="off"
        autofocus
      />
      <noscript>{site.say("Search needs JavaScript.")}</noscript>
      <p class="detail" role="status" />
      <ol />
    </form>,
  ]);
}

export function feed(site: Site): string {
  const { title, overview, sessions } = site.view;
  // XML has no way to write most control characters.
  const element = (name: string, text: string | undefined): string =>
    text ? `<${name}>${escapeHtml(text.replace(/[\p{Cc}\ufffe\uffff]/gu, " "))}</${name}>` : "";
  const linkTo = (address = ""): string => element("link", site.settings.url + encodeURI(address));
  const items = sessions
    .slice(-SESSIONS_IN_FEED)
    .reverse()
    .map((session) => {
      const address = site.addresses.get(session.page.id) ?? "";
      return [
        element("title", [labelBeside(site, session), titleOf(session.page)].filter(Boolean).join(" · ")),
        linkTo(address),
        `<guid isPermaLink="false">${address}</guid>`,
        element("pubDate", session.date && new Date(`${session.date}T12:00:00Z`).toUTCString()),
        // Readers take a description for HTML, so it is escaped twice.
        element("description", escapeHtml(teaserOf(session) ?? "")),
      ].join("");
    });
  const about =
    element("title", title) + linkTo("index.html") + element("description", factText(overview, "tagline") ?? title);
  const channel = [about, ...items.map((item) => `<item>${item}</item>`)].join("\n");
  return `<?xml version="1.0" encoding="utf-8"?>\n<rss version="2.0"><channel>\n${channel}\n</channel></rss>\n`;
}

export function notFoundPage(site: Site): string {
  const title = site.say("Off the edge of the map");
  return htmlPage(site, { address: "404.html", title }, [
    <Heading above="404" title={title} below={site.say("No page has this address.")} />,
    <a class="button" href="index.html">
      {site.say("Back to the beginning")}
    </a>,
  ]);
}
