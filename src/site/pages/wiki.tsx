import type { VNode } from "preact";
import { factText, type Page } from "../../audience/player-view";
import { groupBy } from "../../basics/collections";
import { sheetFor } from "../markdown/render";
import { Connections } from "../parts/connections";
import { framed } from "../parts/layout";
import { Cards, Facts, Heading, openingOf, Portrait, portraitOf, Prose, Section, type OfSite } from "../parts/pieces";
import { Kills } from "../parts/story";
import { sortKey, type MapSheet, type Shelf, type Site } from "../site";

const SECTION = "wiki.html";
const ON_DISPLAY = 9;
const MOST_WITHOUT_LETTERS = 48;

/** Those who appear most often stand for their shelf. */
function foremost({ pages }: Shelf): Page[] {
  if (pages.length <= ON_DISPLAY) return pages;
  return [...pages].sort((a, b) => b.appearances.length - a.appearances.length).slice(0, ON_DISPLAY);
}

export function Shelves({ site }: OfSite): VNode {
  return (
    <>
      {[...site.shelves.values()].map((shelf) => (
        <section class="part">
          <h2>
            <a href={shelf.address}>{shelf.title}</a>
          </h2>
          <Cards site={site} pages={foremost(shelf)} />
          {shelf.pages.length > ON_DISPLAY && (
            <a class="button" href={shelf.address}>
              {site.say("See all {n}", shelf.pages.length)}
            </a>
          )}
        </section>
      ))}
    </>
  );
}

function ShelfLinks({ site }: OfSite): VNode {
  return (
    <ul class="links">
      {[...site.shelves.values()].map(({ address, title, pages }) => (
        <li>
          <a href={address}>{title}</a> <b>{site.number(pages.length)}</b>
        </li>
      ))}
    </ul>
  );
}

export function wikiPage(site: Site): string {
  const title = site.say("Wiki");
  return framed(site, { address: SECTION, title }, [
    <Heading title={title} />,
    <ShelfLinks site={site} />,
    <Shelves site={site} />,
  ]);
}

function ByLetter({ site, pages }: OfSite & { pages: Page[] }): VNode {
  const letters = [...groupBy(pages, (page) => /^[^\d\u2e80-\uffff]/u.exec(sortKey(page))?.[0].toUpperCase() ?? "#")];
  return (
    <>
      <ul class="links">
        {letters.map(([letter], i) => (
          <li>
            <a href={`#letter-${i}`}>{letter}</a>
          </li>
        ))}
      </ul>
      {letters.map(([letter, group], i) => (
        <section class="part" id={`letter-${i}`}>
          <h2>{letter}</h2>
          <Cards site={site} pages={group} />
        </section>
      ))}
    </>
  );
}

export function shelfPage(site: Site, { address, title, pages }: Shelf): string {
  return framed(site, { address, title, section: SECTION }, [
    <Heading above={<a href={SECTION}>{site.say("Wiki")}</a>} title={title} />,
    pages.length > MOST_WITHOUT_LETTERS ? <ByLetter site={site} pages={pages} /> : <Cards site={site} pages={pages} />,
  ]);
}

export function entryPage(site: Site, page: Page, address: string): string {
  const shelf = site.shelves.get(page.type ?? "note");
  const epithet = factText(page, "epithet");
  const kills = site.killsOf.get(page.id) ?? [];
  const map = site.maps.find((sheet) => sheet.page === page);
  const frame = { address, title: page.name, section: SECTION, description: epithet ?? openingOf(page.body) };
  return framed(site, { ...frame, image: portraitOf({ site, page }) }, [
    <div class="entry">
      <Portrait site={site} page={page} />
      <Heading above={shelf && <a href={shelf.address}>{shelf.title}</a>} title={page.name} below={epithet} />
      <Facts site={site} page={page} />
    </div>,
    <Prose sheet={sheetFor(site, page)} text={page.body} />,
    map && (
      <a class="button" href={map.address}>
        {site.say("Open the map")}
      </a>
    ),
    <Section title={site.say("Slain by the party")} when={kills.length}>
      <Kills site={site} kills={kills} />
    </Section>,
    <Connections site={site} page={page} />,
  ]);
}

export function mapPage(site: Site, { page, image, address }: MapSheet): string {
  const title = page === site.view.overview ? site.view.title : page.name;
  const controls = { in: ["+", "Zoom in"], out: ["−", "Zoom out"], fit: ["⌂", "Show the whole map"] };
  return framed(site, { address, title, section: "map.html", image, script: "map.js" }, [
    <Heading above={site.say("Map")} title={title} />,
    <div class="map">
      <div class="viewport" tabindex={0}>
        <img src={image} alt={`${site.say("Map")}: ${title}`} draggable={false} />
      </div>
      <div class="controls" hidden>
        {Object.entries(controls).map(([name, [sign, label = ""]]) => (
          <button type="button" name={name} aria-label={site.say(label)}>
            {sign}
          </button>
        ))}
      </div>
    </div>,
    <ul class="links">
      <li>
        <a href={site.addresses.get(page.id)}>{title}</a>
      </li>
      {site.maps
        .filter((other) => other.address !== address)
        .map((other) => (
          <li>
            <b>{site.say("Map")}</b> <a href={other.address}>{other.page.name}</a>
          </li>
        ))}
    </ul>,
  ]);
}
