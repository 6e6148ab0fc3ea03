import type { VNode } from "preact";
import { factText, type Page } from "../../audience/player-view";
import type { CharacterStats } from "../../campaign/stats/stats";
import { capitalize } from "../../text/phrasing";
import { numberOf } from "../../vault/values";
import { renderContextFor } from "../markdown/render";
import { Bars, Columns, Radar, type Bar } from "../parts/charts";
import { Connections } from "../parts/connections";
import { Dice } from "../parts/dice";
import { htmlPage } from "../parts/layout";
import {
  ancestryAndClass,
  Facts,
  Figures,
  Heading,
  Portrait,
  portraitOf,
  Prose,
  Section,
  Table,
  type Figure,
  type PageProps,
  type SiteProps,
} from "../parts/pieces";
import { Kills } from "../parts/story";
import type { Site } from "../site";

const ABILITIES = ["str", "dex", "con", "int", "wis", "cha"];
const VITALS = { ac: "Armour class", hp: "Hit points", speed: "Speed" };
const IN_HEADING = ["race", "class", "level"];

export function abilitiesOf({ site, page }: PageProps): Bar[] {
  return ABILITIES.flatMap((key) => {
    const value = numberOf(factText(page, key));
    return value === undefined ? [] : [{ label: site.field(key), value }];
  });
}

export function vitalsOf(page: Page): Figure[] {
  return Object.entries(VITALS).map(([key, label]) => [label, numberOf(factText(page, key)) ?? factText(page, key)]);
}

function CharacterSheet({ site, page }: PageProps): VNode {
  const scores = abilitiesOf({ site, page });
  const hasRadar = scores.length === ABILITIES.length;
  const omit = [...IN_HEADING, ...Object.keys(VITALS), ...(hasRadar ? ABILITIES : [])];
  return (
    <div class="sheet">
      {hasRadar && <Radar site={site} scores={scores} />}
      <Facts site={site} page={page} omit={omit} />
    </div>
  );
}

function perSession({ bySession }: CharacterStats, what: "kills" | "rolls"): Bar[] {
  const sessions = Object.entries(bySession).sort(([a], [b]) => Number(a) - Number(b));
  const bars = sessions.map(([label, totals]) => ({ label, value: totals[what] }));
  return bars.length > 1 && bars.some(({ value }) => value > 0) ? bars : [];
}

function Deeds({ site, stats }: SiteProps & { stats: CharacterStats }): VNode {
  const bars = perSession(stats, "kills");
  return (
    <Section title={site.say("In battle")} when={stats.kills}>
      <Figures
        site={site}
        figures={[
          ["Kills", stats.kills],
          ["Kill XP", stats.killXp],
          ["Favourite method", stats.favouriteMethod && capitalize(stats.favouriteMethod)],
        ]}
      />
      <div class="pair wide-first">
        {bars.length > 0 && <Columns site={site} title="Kills per session" bars={bars} />}
        <Bars site={site} title="Kinds slain" tallies={stats.kindsSlain} />
      </div>
    </Section>
  );
}

function Pack({ site, page, stats }: PageProps & { stats: CharacterStats }): VNode {
  return (
    <Section title={site.say("The pack")} lead={factText(page, "pack_line")} when={stats.pack.length}>
      <div class="column">
        <Table
          site={site}
          rows={stats.pack}
          columns={[
            { label: "Item", cell: ({ name }) => name },
            { label: "Kind", cell: ({ category }) => category },
            { label: "Rarity", cell: ({ rarity }) => rarity },
            { label: "Count", cell: ({ count }) => count },
            { label: "Weight", cell: ({ weight, count }) => (weight === undefined ? undefined : weight * count) },
          ]}
        />
      </div>
      <Figures site={site} figures={[["Load carried", stats.load]]} />
    </Section>
  );
}

function Record({ site, page, stats }: PageProps & { stats: CharacterStats }): VNode {
  const kills = site.view.kills.filter(({ by }) => by === page.id);
  return (
    <>
      <Deeds site={site} stats={stats} />
      <Section title={site.say("At the dice")} when={stats.rolls}>
        <Dice site={site} dice={stats} />
      </Section>
      <Section title={factText(page, "kills_heading") ?? site.say("The slain")} when={kills.length}>
        <Kills site={site} kills={kills} omit="killer" />
      </Section>
      <Pack site={site} page={page} stats={stats} />
    </>
  );
}

export function characterPage(site: Site, page: Page, address: string): string {
  const stats = site.members.find((member) => member.page === page)?.stats;
  const [epithet, creed, distinction] = ["epithet", "creed", "distinction"].map((field) => factText(page, field));
  const calling = ancestryAndClass({ site, page });
  const section = stats ? "company.html" : "gallery.html";
  return htmlPage(
    site,
    { address, title: page.name, section, description: epithet ?? calling, image: portraitOf({ site, page }) },
    [
      <div class="profile">
        <Portrait site={site} page={page} />
        <Heading above={calling} title={page.name} below={epithet}>
          {creed && <blockquote class="creed">{creed}</blockquote>}
          <Figures site={site} figures={vitalsOf(page)} />
          {distinction && (
            <p class="distinction">
              <b>{distinction}</b> {factText(page, "distinction_note")}
            </p>
          )}
        </Heading>
      </div>,
      <CharacterSheet site={site} page={page} />,
      <Prose context={renderContextFor(site, page)} text={page.body} />,
      stats && <Record site={site} page={page} stats={stats} />,
      <Connections site={site} page={page} />,
    ],
  );
}

export function gmDicePage(site: Site, stats: CharacterStats): string {
  const title = site.say("The GM's dice");
  const bars = perSession(stats, "rolls");
  return htmlPage(site, { address: "dice.html", title }, [
    <Heading title={title} below={site.say("What was rolled in the open")} />,
    <Dice site={site} dice={stats} />,
    bars.length > 0 && <Columns site={site} title="Rolls per session" bars={bars} />,
  ]);
}
