import type { VNode } from "preact";
import type { Page } from "../../audience/player-view";
import { unique } from "../../basics/collections";
import { Cards, Section, type SiteProps } from "./pieces";

/** A reveal is news for this many sessions, so that a player who missed a night still sees it. */
const RECENT_SESSIONS = 3;

/** What the latest sessions have revealed, and on one player's site, all that is theirs alone. */
export function Revealed({ site }: SiteProps): VNode {
  const { sessions, revelations } = site.view;
  const withPages = (pages: Page[]): Page[] => unique(pages).filter(({ id }) => site.addresses.has(id));
  const confided = withPages(revelations.flatMap(({ page, isConfided }) => (isConfided ? page : [])));
  const recent = sessions.slice(-RECENT_SESSIONS).reverse();
  const news = withPages(
    recent.flatMap(({ page: { id } }) =>
      revelations.flatMap(({ page, session, isConfided }) => (session === id && !isConfided ? page : [])),
    ),
  );
  return (
    <>
      <Section title={site.say("For your eyes only")} when={confided.length}>
        <Cards site={site} pages={confided} />
      </Section>
      <Section title={site.say("Newly revealed")} when={news.length}>
        <Cards site={site} pages={news} />
      </Section>
    </>
  );
}
