import type { VNode } from "preact";
import { factText, type Page } from "../../audience/player-view";
import { groupBy } from "../../basics/collections";
import { capitalize } from "../../text/phrasing";
import { Bars, Climb } from "../parts/charts";
import { Dice } from "../parts/dice";
import { htmlPage } from "../parts/layout";
import {
  Cards,
  Heading,
  Link,
  membersOf,
  Party,
  Portrait,
  portraitOf,
  Section,
  Table,
  type SiteProps,
} from "../parts/pieces";
import { Scatter } from "../parts/scatter";
import type { Site } from "../site";
import { clip } from "../wording";
import { Gauge } from "./home";

function Experience({ site }: SiteProps): VNode | null {
  const { experience } = site.view.stats;
  if (!experience) return null;
  return (
    <Section title={site.say("The climb")} lead={factText(site.view.overview, "xp_line")} when>
      <div class="pair wide-first">
        <Climb site={site} experience={experience} />
        <Bars site={site} title="XP by kind" tallies={experience.byKind} />
      </div>
      <Gauge site={site} experience={experience} />
    </Section>
  );
}

function Ledger({ site }: SiteProps): VNode {
  const { members, view } = site;
  const { kills, rolls, killXp } = view.stats.party;
  const loads = members.flatMap(({ page, stats: { load } }) => (load ? [{ name: page.name, count: load }] : []));
  const firstName = ({ name }: Page): string => clip(name.replace(/^the /i, "").split(" ")[0] ?? name, 16);
  const firstNames = new Set(view.party.map(firstName));
  const points = members.map(({ page, stats }) => ({
    name: firstNames.size === members.length ? firstName(page) : clip(page.name, 16),
    image: portraitOf({ site, page }, "icon")?.src,
    x: stats.rolls,
    y: (killXp ? stats.killXp : stats.kills) ?? 0,
  }));
  const isWorthPlotting = members.length > 1 && kills > 0 && rolls > 0;
  return (
    <Section title={site.say("The ledger")} when={kills + rolls + loads.length}>
      {kills + rolls > 0 && (
        <Table
          site={site}
          rows={members}
          columns={[
            { label: "Name", cell: ({ page }) => <Link site={site} page={page} /> },
            { label: "Kills", cell: ({ stats }) => stats.kills },
            { label: "Kill XP", cell: ({ stats }) => stats.killXp },
            { label: "Rolls", cell: ({ stats }) => stats.rolls },
            { label: "Mean d20", cell: ({ stats }) => stats.d20.mean },
            { label: "Crits", cell: ({ stats }) => stats.d20.crits },
            { label: "Fumbles", cell: ({ stats }) => stats.d20.fumbles },
            { label: "Heaviest blow", cell: ({ stats }) => stats.heaviestBlow },
            {
              label: "Luck",
              cell: ({ stats }) => (stats.luck.score === null ? null : site.say(capitalize(stats.luck.verdict))),
            },
          ]}
        />
      )}
      <div class="pair wide-first">
        {isWorthPlotting && (
          <Scatter
            site={site}
            title="Effort and effect"
            axes={["Rolls", killXp ? "Kill XP" : "Kills"]}
            points={points}
          />
        )}
        <Bars site={site} title="Load carried" tallies={loads.sort((a, b) => b.count - a.count)} />
      </div>
    </Section>
  );
}

function Distinctions({ site }: SiteProps): VNode {
  const honoured = site.view.party.filter(({ facts }) => facts.distinction);
  return (
    <Section title={site.say("Distinctions")} when={honoured.length}>
      <ul class="honours">
        {honoured.map((page) => (
          <li>
            <Portrait site={site} page={page} use="icon" />
            <h3>{factText(page, "distinction")}</h3>
            <Link site={site} page={page} />
            {page.facts.distinction_note && <p class="annotation">{factText(page, "distinction_note")}</p>}
          </li>
        ))}
      </ul>
    </Section>
  );
}

function Bestiary({ site }: SiteProps): VNode {
  const { kills, stats } = site.view;
  const byName = groupBy(kills, ({ creature }) => creature?.toLowerCase());
  return (
    <Section title={site.say("Bestiary of the slain")} when={stats.party.creaturesSlain.length}>
      <ul class="bestiary">
        {stats.party.creaturesSlain.map(({ name, count }) => {
          const { creatureId = "", kind, cr } = byName.get(name.toLowerCase())?.[0] ?? {};
          const address = site.addresses.get(creatureId);
          const detail = [kind && site.say(capitalize(kind)), cr && site.say("CR {n}", cr)].filter(Boolean).join(" · ");
          return (
            <li>
              <span class="numeral">{site.number(count)}</span>
              <div>
                {address ? <a href={address}>{name}</a> : name}
                {detail && <p class="detail">{detail}</p>}
              </div>
            </li>
          );
        })}
      </ul>
    </Section>
  );
}

export function companyPage(site: Site): string {
  const { pages, stats, party } = site.view;
  const sides = groupBy<string | undefined, Page>(pages.values(), (page) => factText(page, "allegiance"));
  const side = (title: string, allegiance: string): VNode => (
    <Section title={site.say(title)} when={sides.has(allegiance)}>
      <Cards site={site} pages={sides.get(allegiance) ?? []} />
    </Section>
  );
  const former = membersOf(site, "former");
  const title = site.say("The company");
  return htmlPage(site, { address: "company.html", title, description: party.map(({ name }) => name).join(" · ") }, [
    <Heading title={title} />,
    <Party site={site} />,
    <Section title={site.say("Former companions")} when={former.length}>
      <Party site={site} pages={former} />
    </Section>,
    <Experience site={site} />,
    <Ledger site={site} />,
    <Distinctions site={site} />,
    <Bestiary site={site} />,
    <Section title={site.say("The party's dice")} when={stats.party.rolls}>
      <Dice site={site} dice={stats.party} />
    </Section>,
    side("Allies", "with"),
    side("Enemies", "against"),
  ]);
}
