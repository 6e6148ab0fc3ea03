import type { VNode } from "preact";
import { asDrawn, factText, type SessionView } from "../../audience/player-view";
import { tellsOfPlay } from "../../audience/prose/plain/sessions";
import { quoted, storyOf } from "../../audience/prose/story";
import type { Experience } from "../../campaign/stats/stats";
import { renderContextFor } from "../markdown/render";
import { Meter, onSpoke } from "../parts/charts";
import { Quote } from "../parts/knowledge";
import { htmlPage } from "../parts/layout";
import { Figures, Link, Party, portraitOf, Prose, Section, type SiteProps } from "../parts/pieces";
import { Revealed } from "../parts/revealed";
import { Dates, labelBeside, Sessions, type SessionProps } from "../parts/story";
import { findsOf } from "../play/loot";
import { aimsOf } from "../play/quests";
import { repeats } from "../repeats";
import type { Site } from "../site";
import { decodeEntities, openingOf, teaserOf } from "../teasers";
import { D20 } from "../theme";
import { Finds } from "./loot";
import { Quests } from "./quests";
import { TypeOverviews } from "./wiki";

const EARLIER_SESSIONS = 4;
const LEAD_LENGTH = 420;
const ENDING_SENTENCES = 3;
const ENDING_LENGTH = 320;
const MOST_AIMS = 5;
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

/** The last words of the story, with those before them if they are few. */
function endingOf({ view }: Site, session: SessionView): string[] {
  const story = storyOf(session).filter((sentence) => tellsOfPlay(view, sentence));
  const ending = story.slice(-ENDING_SENTENCES).map((sentence) => decodeEntities(quoted(sentence)));
  while (ending.length > 1 && ending.join(" ").length > ENDING_LENGTH) ending.shift();
  return ending;
}

function LeadStory({ site, session }: SessionProps): VNode {
  const ending = endingOf(site, session);
  const teaser = ending.reduce((rest, last) => rest.replace(last, ""), teaserOf(session, LEAD_LENGTH) ?? "").trim();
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
      {teaser && <p class={/^\p{L}/u.test(teaser) ? "illuminated" : "left-off"}>{teaser}</p>}
      {ending.length > 0 && (
        <div class="left-off">
          {isLatest && <h3 class="eyebrow">{site.say("Where we left off")}</h3>}
          <Quote site={site} session={session} text={ending.join(" ")} />
        </div>
      )}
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
  const told = latest ? [teaserOf(latest, LEAD_LENGTH), ...endingOf(site, latest)].join(" ") : "";
  const heading = plan && repeats(plan, told) ? undefined : plan;
  const aims = aimsOf(site.view);
  const threads = [
    { label: "Open threads", kind: "open", lines: overview?.facts.open_threads ?? [] },
    { label: "Laid to rest", kind: "closed", lines: overview?.facts.closed_threads ?? [] },
  ].filter(({ lines }) => lines.length > 0);
  return (
    <Section title={site.say("The road ahead")} lead={heading} when={heading ?? threads.length + aims.length}>
      {aims.length > 0 && [
        <h3 class="aims eyebrow">{site.say("What we are trying to do")}</h3>,
        <Quests site={site} quests={aims.slice(0, MOST_AIMS)} />,
        <a class="button" href={site.questLog}>
          {site.say("Quest log")}
        </a>,
      ]}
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
  const { title, overview, sessions, party, stats, nextDate } = site.view;
  const latestFind = findsOf(site.view).at(-1);
  const [latest, ...earlier] = sessions.slice(-1 - EARLIER_SESSIONS).reverse();
  const tagline = factText(overview, "tagline");
  const about = overview?.body && asDrawn(site.view, overview.body).markdown && (
    <Prose context={renderContextFor(site, overview)} text={overview.body} level={3} />
  );
  const image = overview && portraitOf({ site, page: overview });
  const hasNumbers = stats.party.kills + stats.party.rolls > 0;
  return htmlPage(site, { address: "index.html", description: tagline ?? openingOf(overview?.body), image }, [
    <header class="title-page">
      {image ? <img class="frontispiece" {...image} alt="" /> : <Crest />}
      <h1>{title}</h1>
      {tagline && <p class="epithet">{tagline}</p>}
      {nextDate && (
        <p class="next-date">
          <span class="eyebrow">{site.say("Next session")}</span> <time datetime={nextDate}>{site.day(nextDate)}</time>
        </p>
      )}
    </header>,
    !latest && <p class="lead">{site.say("The story has yet to begin.")}</p>,
    latest && <LeadStory site={site} session={latest} />,
    <Revealed site={site} />,
    <RoadAhead site={site} />,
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
    <Section title={site.say("The party's loot")} when={latestFind}>
      {latestFind && <Finds site={site} finds={[latestFind]} />}
      <a class="button" href={site.loot}>
        {site.say("All the loot")}
      </a>
    </Section>,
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
