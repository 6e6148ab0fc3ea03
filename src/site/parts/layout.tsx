import type { ComponentChildren, VNode } from "preact";
import { renderToString } from "preact-render-to-string";
import { memo } from "../../basics/collections";
import type { SiteImage } from "../images";
import { escapeHtml } from "../markdown/sanitize";
import { previewParts } from "../previews";
import type { Site } from "../site";
import { D20 } from "../theme";
import { clip } from "../wording";

export interface PageDetails {
  address: string;
  /** Left out on the home page. */
  title?: string;
  /** The address of the section that it belongs to. */
  section?: string;
  description?: string;
  image?: SiteImage;
  script?: string;
}

/** The sections that have something to show. */
export function sectionsOf({
  view,
  typeIndexes,
  maps,
  gmDice,
  questLog = "",
  loot = "",
}: Site): { address: string; label: string }[] {
  const all: [address: string, label: string, shown: unknown][] = [
    ["chronicle.html", "Chronicle", view.sessions.length + view.sideSessions.length + view.chapters.length],
    ["company.html", "Company", view.party.length],
    [questLog, "Quests", questLog],
    [loot, "Loot", loot],
    ["wiki.html", "Wiki", typeIndexes.size],
    ["timeline.html", "Timeline", view.timeline.length],
    ["map.html", "Map", maps.length],
    ["dice.html", "Dice", gmDice],
    ["gallery.html", "Gallery", view.pregens.length],
    ["search.html", "Search", true],
  ];
  return all.filter(([, , shown]) => shown).map(([address, label]) => ({ address, label }));
}

export function Die(): VNode {
  return (
    <svg class="die" viewBox="-50 -50 100 100" aria-hidden="true">
      <path d={D20} />
    </svg>
  );
}

function SiteHeader({ site, section }: { site: Site; section?: string }): VNode {
  return (
    <header class="masthead">
      {site.isGmCopy && <p class="gm-copy">{site.say("GM's copy, with every secret. Do not share it.")}</p>}
      <a class="skip" href="#content">
        {site.say("Skip to content")}
      </a>
      <a class="brand" href="index.html">
        <Die />
        {site.view.title}
      </a>
      <nav aria-label={site.say("Sections")}>
        {sectionsOf(site).map(({ address, label }) => (
          <a href={address} aria-current={address === section ? "true" : undefined}>
            {site.say(label)}
          </a>
        ))}
      </nav>
    </header>
  );
}

function SiteFooter({ site }: { site: Site }): VNode {
  return (
    <footer class="colophon">
      <p>{site.view.title}</p>
      {site.view.sessions.length > 0 && <a href="feed.xml">{site.say("Follow new sessions")}</a>}
    </footer>
  );
}

/** What thousands of pages share is rendered once. */
const sharedParts = memo((site: Site) => {
  const { theme, language, css } = site.settings;
  const links = [
    '<link rel="icon" href="assets/icon.svg"><link rel="stylesheet" href="assets/site.css">',
    `<script src="assets/site.js" data-previews="${previewParts(site)}" defer></script>`,
    css ? '<link rel="stylesheet" href="assets/custom.css">' : "",
    site.view.sessions.length > 0 ? '<link rel="alternate" type="application/rss+xml" href="feed.xml">' : "",
    site.isGmCopy ? '<meta name="robots" content="noindex">' : "",
  ];
  const viewport = '<meta name="viewport" content="width=device-width, initial-scale=1">';
  return {
    opening: `<!doctype html><html lang="${escapeHtml(language)}" class="${theme}"><head><meta charset="utf-8">${viewport}`,
    links: links.join(""),
    headers: new Map<string | undefined, string>(),
    footer: renderToString(<SiteFooter site={site} />),
  };
});

function previewTags({ view, settings: { url } }: Site, { address, title, description, image }: PageDetails): string {
  const summary = description && clip(description, 200);
  const meta = (key: string, value: string | undefined): string =>
    value ? `<meta ${key} content="${escapeHtml(value)}">` : "";
  return (
    meta('name="description"', summary) +
    meta('property="og:site_name"', view.title) +
    meta('property="og:title"', title ?? view.title) +
    meta('property="og:type"', title ? "article" : "website") +
    meta('property="og:description"', summary) +
    meta('property="og:url"', url && url + encodeURI(address)) +
    meta('property="og:image"', image && url + image.src)
  );
}

export function htmlPage(site: Site, details: PageDetails, content: ComponentChildren): string {
  const { opening, links, headers, footer } = sharedParts(site);
  const { address, title, section = address, script } = details;
  if (!headers.has(section)) headers.set(section, renderToString(<SiteHeader site={site} section={section} />));
  // A host shows the 404 page at any depth, where relative links would miss.
  const base = address === "404.html" && site.settings.url ? `<base href="${escapeHtml(site.settings.url)}">` : "";
  const name = [site.isGmCopy && site.say("GM's copy"), title, site.view.title].filter(Boolean).join(" · ");
  const main = renderToString(<main id="content">{content}</main>);
  // A map may stand in any text, and in any text that embeds that one.
  const scripts = [script, main.includes('<div class="map">') && "map.js"]
    .map((name) => (name ? `<script src="assets/${name}" defer></script>` : ""))
    .join("");
  const head = `${opening}${base}<title>${escapeHtml(name)}</title>${previewTags(site, details)}${links}${scripts}</head>`;
  return `${head}<body>${headers.get(section)}${main}${footer}</body></html>\n`;
}
