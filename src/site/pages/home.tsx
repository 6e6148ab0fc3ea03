import type { VNode } from "preact";
import { factText } from "../../audience/player-view";
import type { Experience } from "../../campaign/stats/stats";
import { renderContextFor } from "../markdown/render";
import { Meter, onSpoke } from "../parts/charts";
import { htmlPage } from "../parts/layout";
import { Figures, Link, openingOf, Party, portraitOf, Prose, Section, type SiteProps } from "../parts/pieces";
import { Dates, labelBeside, Sessions, teaserOf, type SessionProps } from "../parts/story";
import { repeats } from "../repeats";
import type { Site } from "../site";
import { D20 } from "../theme";
import { TypeOverviews } from "./wiki";

const EARLIER_SESSIONS = 4;
const LEAD_LENGTH = 420;
const RAYS = 48;

function Crest(): VNode {
  const rays = Array.from({ length: RAYS }, (_, i) => {
    const reach = [98, 78, 86, 78][i % 4] ?? 0;
    return `M${onSpoke(i, RAYS, 70).join()}L${onSpoke(i, RAYS, reach).join()}`;
  });
  return (
    <svg class="crest" viewBox="-100 -100 200 200" aria-hidden="true">
      <path class="rays" d={rays.join("")} />
      <circle r="63" />
      <circle class="field" r="58" />
      <path class="gilt" d={D20} transform="scale(.92)" />
    </svg>
  );
}

function LeadStory({ site, session }: SessionProps): VNode {
  const teaser = teaserOf(session, LEAD_LENGTH);
  // With neither a number nor a date, nothing says which session came last.
  const isLatest = session.label !== undefined || session.date !== undefined || site.view.sessions.length === 1;
  return (
    <article class="lead-story framed">
      <p class="eyebrow">
        {[isLatest && site.say("The latest"), labelBeside(site, session)].filter(Boolean).join(" · ")}
      </p>
      <h2>
        <Link site={site} page={session.page} />
      </h2>
      <Dates site={site} session={session} />
      {teaser && <p class="illuminated">{teaser}</p>}
      <a class="button" href={site.addresses.get(session.page.id)}>
        {site.say("Read the session")}
      </a>
    </article>
  );
}

export function Gauge({ site, experience }: SiteProps & { experience: Experience }): VNode {
  const { total, level, levelXp, nextLevelXp } = experience;
  return (
    <div class="gauge">
      <b>{site.say("Level {n}", level)}</b>
      <div>
        <Meter share={nextLevelXp === null ? 1 : (total - levelXp) / (nextLevelXp - levelXp)} />
        <p class="detail">
          <span>{site.say("{n} XP", total)}</span>
          {nextLevelXp !== null && <span>{site.say("{n} to the next level", nextLevelXp - total)}</span>}
        </p>
      </div>
    </div>
  );
}

function RoadAhead({ site }: SiteProps): VNode {
  const { overview, sessions } = site.view;
  const [plan, latest] = [factText(overview, "heading_for"), sessions.at(-1)];
  const heading = plan && latest && repeats(plan, teaserOf(latest, LEAD_LENGTH) ?? "") ? undefined : plan;
  const threads = [
    { label: "Open threads", kind: "open", lines: overview?.facts.open_threads ?? [] },
    { label: "Laid to rest", kind: "closed", lines: overview?.facts.closed_threads ?? [] },
  ].filter(({ lines }) => lines.length > 0);
  return (
    <Section title={site.say("The road ahead")} lead={heading} when={heading ?? threads.length}>
      <div class="pair">
        {threads.map(({ label, kind, lines }) => (
          <div class={`threads ${kind}`}>
            <h3>{site.say(label)}</h3>
            <ul>
              {lines.map(({ text }) => (
                <li>{text}</li>
              ))}
            </ul>
          </div>
        ))}
      </div>
    </Section>
  );
}

export function homePage(site: Site): string {
  const { title, overview, sessions, party, stats } = site.view;
  const [latest, ...earlier] = sessions.slice(-1 - EARLIER_SESSIONS).reverse();
  const tagline = factText(overview, "tagline");
  const about = overview?.body?.markdown && (
    <Prose context={renderContextFor(site, overview)} text={overview.body} level={3} />
  );
  const image = overview && portraitOf({ site, page: overview });
  const hasNumbers = stats.party.kills + stats.party.rolls > 0;
  return htmlPage(site, { address: "index.html", description: tagline ?? openingOf(overview?.body), image }, [
    <header class="title-page">
      {image ? <img class="frontispiece" {...image} alt="" /> : <Crest />}
      <h1>{title}</h1>
      {tagline && <p class="epithet">{tagline}</p>}
    </header>,
    !latest && <p class="lead">{site.say("The story has yet to begin.")}</p>,
    latest && <LeadStory site={site} session={latest} />,
    <Section title={site.say("The party")} when={party.length}>
      <Party site={site} />
      {stats.experience && <Gauge site={site} experience={stats.experience} />}
      {hasNumbers && (
        <Figures
          site={site}
          figures={[
            ["Sessions", stats.sessions || null],
            ["Kills", stats.party.kills || null],
            ["Rolls", stats.party.rolls || null],
            ["Crits", stats.party.d20.crits || null],
          ]}
        />
      )}
    </Section>,
    <RoadAhead site={site} />,
    <Section title={site.say("Earlier sessions")} when={earlier.length}>
      <Sessions site={site} sessions={earlier} />
      <a class="button" href="chronicle.html">
        {site.say("The whole chronicle")}
      </a>
    </Section>,
    <Section title={site.say("About the campaign")} when={about}>
      {about}
    </Section>,
    !latest && <TypeOverviews site={site} />,
  ]);
}
