import type { ComponentChildren, VNode } from "preact";
import { renderToString } from "preact-render-to-string";
import { spellDate } from "../campaign/real-dates";
import type { CharacterStats } from "../campaign/stats/stats";
import type { PlayerText } from "../campaign/view/player-text";
import { factText, type Page, type PlayerView, type SessionView } from "../campaign/view/player-view";
import { groupBy } from "../vault/collections";
import { hasOwnPage, imageAddress, pageAddresses } from "./addresses";
import { renderMarkdown } from "./markdown";
import STYLES from "./site.css?raw";

export interface Site {
  files: Map<string, string>;
  /** Vault paths, by the address that each is copied to. */
  images: Map<string, string>;
}

function Figures({ figures }: { figures: [string, string | number | null | undefined][] }): VNode {
  return (
    <dl>
      {figures
        .filter(([, value]) => value !== null && value !== undefined)
        .map(([label, value]) => (
          <div>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}

function Numbers({ stats: { kills, killXp, rolls, d20, heaviestBlow } }: { stats: CharacterStats }): VNode {
  return (
    <Figures
      figures={[
        ["Kills", kills],
        ["Kill XP", killXp],
        ["Rolls", rolls],
        ["Mean d20", d20.mean],
        ["Crits", d20.crits],
        ["Fumbles", d20.fumbles],
        ["Heaviest blow", heaviestBlow],
      ]}
    />
  );
}

export function renderSite(view: PlayerView): Site {
  const addresses = pageAddresses(view);
  const site: Site = { files: new Map([["site.css", STYLES]]), images: new Map() };

  const link = (page: Page): VNode => <a href={addresses.get(page.id)}>{factText(page, "title") ?? page.name}</a>;
  const list = (pages: Page[]): VNode => (
    <ul>
      {pages.map((page) => (
        <li>
          {link(page)} <em>{factText(page, "epithet")}</em>
        </li>
      ))}
    </ul>
  );
  const prose = (text: PlayerText): VNode => {
    for (const path of text.images) site.images.set(imageAddress(path), path);
    return <div dangerouslySetInnerHTML={{ __html: renderMarkdown(text, addresses) }} />;
  };
  const story = ({ page, number, date }: SessionView): VNode => (
    <article>
      <h3>{link(page)}</h3>
      <small>
        Session {number}
        {date && `, ${spellDate(date)}`}
      </small>
      <p>{factText(page, "summary")}</p>
    </article>
  );
  function add(address: string, title: string, content: ComponentChildren): void {
    const html = (
      <html lang="en">
        <head>
          <meta charset="utf-8" />
          <meta name="viewport" content="width=device-width, initial-scale=1" />
          <title>{title}</title>
          <link rel="stylesheet" href="site.css" />
        </head>
        <body>
          <nav>
            <a href="index.html">{view.title}</a> <a href="chronicle.html">Chronicle</a> <a href="wiki.html">Wiki</a>
          </nav>
          <main>
            <h1>{title}</h1>
            {content}
          </main>
        </body>
      </html>
    );
    site.files.set(address, `<!doctype html>${renderToString(html)}`);
  }

  const pages = [...view.pages.values()].filter(hasOwnPage);
  const kinds = groupBy(pages, ({ type }) => view.types.get(type ?? "")?.plural ?? "Notes");
  add("index.html", view.title, [view.sessions.slice(-3).reverse().map(story), list(view.party)]);
  add("chronicle.html", "Chronicle", view.sessions.map(story));
  add(
    "wiki.html",
    "Wiki",
    [...kinds].map(([kind, group]) => [<h2>{kind}</h2>, list(group)]),
  );
  for (const page of pages) {
    const stats = view.stats.characters.find(({ id }) => id === page.id);
    const text = page.body ?? view.sessions.find((session) => session.page === page)?.record;
    if (page.portrait) site.images.set(imageAddress(page.portrait), page.portrait);
    add(addresses.get(page.id) ?? "", page.name, [
      page.portrait && <img src={imageAddress(page.portrait)} alt="" width="200" />,
      <Figures figures={Object.keys(page.facts).map((field) => [field, factText(page, field)])} />,
      stats && <Numbers stats={stats} />,
      text && prose(text),
      list(page.appearances.flatMap((id) => view.pages.get(id) ?? [])),
    ]);
  }
  return site;
}
