import type { VNode } from "preact";
import { renderContextFor } from "../markdown/render";
import { htmlPage } from "../parts/layout";
import { Heading, Link, Portrait, Prose, Section, type SiteProps } from "../parts/pieces";
import { SessionHeading } from "../parts/story";
import { findsOf, holdingsOf, type Find } from "../play/loot";
import type { Site } from "../site";

export function Finds({ site, finds }: SiteProps & { finds: Find[] }): VNode {
  // One context keeps the anchors of all these texts apart.
  const context = finds[0] && renderContextFor(site, finds[0].session.page);
  return (
    <ol class="sightings column">
      {finds.map(({ session, text }) => (
        <li>
          <SessionHeading site={site} session={session} />
          {context && <Prose context={context} text={text} level={4} />}
        </li>
      ))}
    </ol>
  );
}

export function lootPage(site: Site, address: string): string {
  const [finds, holdings] = [findsOf(site.view), holdingsOf(site.view)];
  const title = site.say("The party's loot");
  return htmlPage(site, { address, title }, [
    <Heading title={title} />,
    <Section title={site.say("Who carries what")} when={holdings.length}>
      <ul class="honours">
        {holdings.map(({ holder, things }) => (
          <li>
            <Portrait site={site} page={holder} use="icon" />
            <h3>
              <Link site={site} page={holder} />
            </h3>
            {things.map(({ name, page }) => (
              <p>{page ? <Link site={site} page={page} /> : name}</p>
            ))}
          </li>
        ))}
      </ul>
    </Section>,
    <Section title={site.say("Found along the way")} when={finds.length}>
      <Finds site={site} finds={[...finds].reverse()} />
    </Section>,
  ]);
}
