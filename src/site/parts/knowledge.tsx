// "What we know": all that the table has learnt of someone or something, session by session.
import type { ComponentChildren, VNode } from "preact";
import { factText, type Page, type SessionView } from "../../audience/player-view";
import { namesIn } from "../../audience/prose/naming-sentences";
import { memo } from "../../basics/collections";
import { createMatcher } from "../../campaign/names/mentions";
import { capitalize } from "../../text/phrasing";
import { fateOf } from "../play/fate";
import { companionsOf, sightingsOf, type Sighting } from "../play/knowledge";
import { isA, type Site } from "../site";
import { Link, Section, type PageProps, type SiteProps } from "./pieces";
import { SessionHeading, SessionLink } from "./story";

/** Of a longer list, the first and the latest are in sight and the rest is folded. */
const LATEST_IN_SIGHT = 5;

const matchersOf = memo(({ view }: Site) =>
  memo((session: SessionView) => createMatcher(namesIn(session, view.party))),
);

/** Plain words from a session's record, with the names in them linked. That of `page` is stressed instead. */
export function Quote({
  site,
  session,
  text,
  page,
}: SiteProps & { session: SessionView; text: string; page?: Page }): VNode {
  const pieces: ComponentChildren[] = [];
  let from = 0;
  for (const { start, end, matches } of matchersOf(site)(session)(text)) {
    const [id = "", other] = new Set(matches);
    if (other || !site.addresses.has(id)) continue;
    const name = text.slice(start, end);
    pieces.push(text.slice(from, start), id === page?.id ? <b>{name}</b> : <a href={site.addresses.get(id)}>{name}</a>);
    from = end;
  }
  return <p>{[...pieces, text.slice(from)]}</p>;
}

function Sightings({ site, page, sightings }: PageProps & { sightings: Sighting[] }): VNode {
  return (
    <ol class="sightings">
      {sightings.map(({ session, quotes }) => (
        <li>
          <SessionHeading site={site} session={session} />
          {quotes.map((text) => (
            <Quote site={site} session={session} text={text} page={page} />
          ))}
        </li>
      ))}
    </ol>
  );
}

function AtAGlance({ site, page, sightings }: PageProps & { sightings: Sighting[] }): VNode {
  // Where a side story falls among the main one's sessions is not known.
  const main = sightings.filter(({ session }) => session.aside === undefined);
  const [first, ...later] = (main.length > 0 ? main : sightings).map(({ session }) => session);
  const last = later.at(-1);
  const isPerson = isA(page, "character");
  const fate = factText(page, "status") ? undefined : fateOf(site.view, page);
  const rows: [label: string, values: ComponentChildren[]][] = [
    [isPerson ? "First met" : "First mentioned", [first && <SessionLink site={site} session={first} />]],
    [isPerson ? "Last seen" : "Last mentioned", [last && <SessionLink site={site} session={last} />]],
    ["Named with", companionsOf(site.view, page).map((other) => <Link site={site} page={other} />)],
    ["Status", [fate && site.say(capitalize(fate))]],
  ];
  return (
    <dl class="facts">
      {rows
        .filter(([, [value]]) => value)
        .map(([label, values]) => (
          <div>
            <dt>{site.say(label)}</dt>
            {values.map((value) => (
              <dd>{value}</dd>
            ))}
          </div>
        ))}
    </dl>
  );
}

export function WhatWeKnow({ site, page }: PageProps): VNode {
  const sightings = sightingsOf(site.view, page);
  const folded = sightings.length > LATEST_IN_SIGHT + 3 ? sightings.slice(1, -LATEST_IN_SIGHT) : [];
  const list = (some: Sighting[]): VNode => <Sightings site={site} page={page} sightings={some} />;
  return (
    <Section title={site.say("What we know")} when={sightings.length}>
      <AtAGlance site={site} page={page} sightings={sightings} />
      <div class="known column">
        {folded.length === 0
          ? list(sightings)
          : [
              list(sightings.slice(0, 1)),
              <details>
                <summary>{site.say("and {n} more", folded.length)}</summary>
                {list(folded)}
              </details>,
              list(sightings.slice(-LATEST_IN_SIGHT)),
            ]}
      </div>
    </Section>
  );
}
