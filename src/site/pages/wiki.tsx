import type { VNode } from "preact";
import { factText, type Page } from "../../audience/player-view";
import { groupBy } from "../../basics/collections";
import { mapFigure } from "../blocks/leaflet";
import { imageOf } from "../images";
import { renderContextFor } from "../markdown/render";
import { Connections } from "../parts/connections";
import { WhatWeKnow } from "../parts/knowledge";
import { htmlPage } from "../parts/layout";
import { Cards, Facts, Heading, Portrait, portraitOf, Prose, Section, type SiteProps } from "../parts/pieces";
import { Kills } from "../parts/story";
import { blurbOf } from "../previews";
import { sortKey, typeKeyOf, type MapPage, type TypeIndex, type Site } from "../site";
import { QUEST_STATES } from "./quests";

const SECTION = "wiki.html";
const MOST_CARDS_SHOWN = 9;
const MOST_WITHOUT_LETTERS = 48;

/** Those who appear most often stand for their type. */
function mostSeen({ pages }: TypeIndex): Page[] {
  if (pages.length <= MOST_CARDS_SHOWN) return pages;
  return [...pages].sort((a, b) => b.appearances.length - a.appearances.length).slice(0, MOST_CARDS_SHOWN);
}

export function TypeOverviews({ site }: SiteProps): VNode {
  return (
    <>
      {[...site.typeIndexes.values()].map((index) => (
        <section class="part">
          <h2>
            <a href={index.address}>{index.title}</a>
          </h2>
          <Cards site={site} pages={mostSeen(index)} />
          {index.pages.length > MOST_CARDS_SHOWN && (
            <a class="button" href={index.address}>
              {site.say("See all {n}", index.pages.length)}
            </a>
          )}
        </section>
      ))}
    </>
  );
}

function TypeIndexLinks({ site }: SiteProps): VNode {
  return (
    <ul class="links">
      {[...site.typeIndexes.values()].map(({ address, title, pages }) => (
        <li>
          <a href={address}>{title}</a> <b>{site.number(pages.length)}</b>
        </li>
      ))}
    </ul>
  );
}

export function wikiPage(site: Site): string {
  const title = site.say("Wiki");
  return htmlPage(site, { address: SECTION, title }, [
    <Heading title={title} />,
    <TypeIndexLinks site={site} />,
    <TypeOverviews site={site} />,
  ]);
}

function ByLetter({ site, pages }: SiteProps & { pages: Page[] }): VNode {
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

export function typeIndexPage(site: Site, { address, title, pages }: TypeIndex): string {
  return htmlPage(site, { address, title, section: SECTION }, [
    <Heading above={<a href={SECTION}>{site.say("Wiki")}</a>} title={title} />,
    pages.length > MOST_WITHOUT_LETTERS ? <ByLetter site={site} pages={pages} /> : <Cards site={site} pages={pages} />,
  ]);
}

export function entryPage(site: Site, page: Page, address: string): string {
  const index = site.typeIndexes.get(typeKeyOf(page));
  const epithet = factText(page, "epithet");
  const kills = site.killsOf.get(page.id) ?? [];
  const map = site.maps.find((one) => one.page === page);
  const { questState, portrait, body } = page;
  const above = questState
    ? [
        <a href={site.questLog}>{site.say("Quest log")}</a>,
        questState !== "unknown" && ` · ${site.say(QUEST_STATES[questState])}`,
      ]
    : index && <a href={index.address}>{index.title}</a>;
  const section = questState ? site.questLog : SECTION;
  const details = { address, title: page.name, section, description: epithet ?? blurbOf(site, page) };
  return htmlPage(site, { ...details, image: portraitOf({ site, page }) }, [
    <div class="entry">
      {!body?.images.includes(portrait ?? "") && <Portrait site={site} page={page} />}
      <Heading above={above} title={page.name} below={epithet} />
      <Facts site={site} page={page} />
    </div>,
    <Prose context={renderContextFor(site, page)} text={page.body} />,
    map && (
      <a class="button" href={map.address}>
        {site.say("Open the map")}
      </a>
    ),
    <WhatWeKnow site={site} page={page} />,
    <Section title={site.say("Slain by the party")} when={kills.length}>
      <Kills site={site} kills={kills} />
    </Section>,
    <Connections site={site} page={page} />,
  ]);
}

export function mapPage(site: Site, { page, map, address }: MapPage): string {
  const title = page === site.view.overview ? site.view.title : page.name;
  return htmlPage(site, { address, title, section: "map.html", image: imageOf(site, map.image, "map") }, [
    <Heading above={site.say("Map")} title={title} />,
    mapFigure(map, site, title),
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
