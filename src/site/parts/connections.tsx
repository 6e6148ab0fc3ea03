// How a page stands to the others: its relationships, the sessions that it appears in, and what links to it.
import type { VNode } from "preact";
import type { Page } from "../../audience/player-view";
import { groupBy, unique } from "../../basics/collections";
import { isA, pagesOf } from "../site";
import { clip } from "../wording";
import { onSpoke, tenth } from "./charts";
import { Link, Links, portraitOf, Section, type PageProps } from "./pieces";

const MOST_NODES = 8;

function Node({ site, page, x, y, size }: PageProps & { x: number; y: number; size: number }): VNode {
  const image = portraitOf({ site, page }, "icon")?.src;
  const inner = size - 2;
  return (
    <g transform={`translate(${x} ${y})`}>
      <circle r={size} />
      {image ? (
        <image
          href={image}
          x={-inner}
          y={-inner}
          width={inner * 2}
          height={inner * 2}
          preserveAspectRatio="xMidYMin slice"
        />
      ) : (
        <text class="letter" y="6">
          {[...page.name.replace(/^the /i, "")][0]}
        </text>
      )}
      <text class="name halo" y={y < 0 ? -size - 7 : size + 16}>
        {clip(page.name, 18)}
      </text>
    </g>
  );
}

/** The list beside it says the same in words, with links. */
function Graph({ site, page, others }: PageProps & { others: Page[] }): VNode {
  const nodes = others.slice(0, MOST_NODES).map((other, i, { length }) => {
    const [x, y] = onSpoke(length === 2 ? i + 0.5 : i, length, 112);
    return { page: other, x: tenth(x * 1.12), y };
  });
  const top = Math.min(-36, ...nodes.map(({ y }) => y - 42));
  const bottom = Math.max(52, ...nodes.map(({ y }) => y + 44));
  return (
    <svg class="graph" viewBox={`-190 ${tenth(top)} 380 ${tenth(bottom - top)}`} aria-hidden="true">
      <path d={nodes.map(({ x, y }) => `M0 0L${x} ${y}`).join("")} />
      {nodes.map((node) => (
        <Node site={site} size={19} {...node} />
      ))}
      <Node site={site} page={page} x={0} y={0} size={27} />
    </svg>
  );
}

function Appearance({ site, page }: PageProps): VNode {
  return (
    <li>
      <b>{site.sessions.get(page.id)?.label?.short}</b> <Link site={site} page={page} />
    </li>
  );
}

export function Connections({ site, page }: PageProps): VNode {
  const relationships = page.relationships.filter(({ page: id }) => site.addresses.has(id));
  const related = unique(
    pagesOf(
      site,
      relationships.map(({ page: id }) => id),
    ),
  );
  const sessions = page.appearances.flatMap((id) => site.sessions.get(id) ?? []);
  const listed = new Set(sessions.map((session) => session.page));
  // On other pages "What we know" lists the sessions.
  const listsSessions = isA(page, "pc") && sessions.length > 0;
  const backlinks = site.backlinks.get(page.id)?.filter((other) => !listed.has(other)) ?? [];
  return (
    <>
      <Section title={site.say("Relationships")} when={related.length}>
        <div class="ties">
          <Graph site={site} page={page} others={related} />
          <dl class="facts">
            {[...groupBy(relationships, ({ type }) => type)].map(([type, group]) => (
              <div>
                <dt>{site.field(type)}</dt>
                {pagesOf(
                  site,
                  group.map(({ page: id }) => id),
                ).map((other) => (
                  <dd>
                    <Link site={site} page={other} />
                  </dd>
                ))}
              </div>
            ))}
          </dl>
        </div>
      </Section>
      <Section title={site.say("Appearances")} when={listsSessions}>
        <ul class="links">
          {sessions.map((session) => (
            <Appearance site={site} page={session.page} />
          ))}
        </ul>
      </Section>
      <Section title={site.say("Mentioned in")} when={backlinks.length}>
        <Links site={site} pages={backlinks} />
      </Section>
    </>
  );
}
