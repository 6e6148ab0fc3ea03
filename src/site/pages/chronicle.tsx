import type { VNode } from "preact";
import { plainText } from "../../audience/player-text";
import { asDrawn, factText, type Fact, type ChapterView, type SessionView } from "../../audience/player-view";
import { groupBy } from "../../basics/collections";
import { renderContextFor } from "../markdown/render";
import { Connections } from "../parts/connections";
import { htmlPage } from "../parts/layout";
import {
  Cards,
  Facts,
  Heading,
  Link,
  portraitOf,
  Prose,
  Section,
  type PageProps,
  type SiteProps,
} from "../parts/pieces";
import { Dates, Kills, labelBeside, Sessions } from "../parts/story";
import { repeats } from "../repeats";
import { isA, titleOf, type Site } from "../site";
import { decodeEntities, openingOf, teaserOf } from "../teasers";
import { roman } from "../wording";

const SECTION = "chronicle.html";

function chapterLabel(site: Site, { number }: ChapterView): string {
  return site.say("Chapter {n}", roman(number));
}

function asideTitle(site: Site, aside: string): string {
  return aside || site.say("Other sessions");
}

function Chapter({ site, chapter }: SiteProps & { chapter: ChapterView }): VNode {
  const epigraph = factText(chapter.page, "epigraph");
  return (
    <section class="part chapter">
      <p class="eyebrow">{chapterLabel(site, chapter)}</p>
      <h2>
        <Link site={site} page={chapter.page} />
      </h2>
      {epigraph && <p class="lead">{epigraph}</p>}
      {chapter.sessions.length > 0 && <Sessions site={site} sessions={chapter.sessions} />}
    </section>
  );
}

export function chroniclePage(site: Site): string {
  const { chapters, sessions, sideSessions } = site.view;
  // Sessions outside any chapter keep their place in the story.
  const starts = new Map(chapters.map((chapter) => [chapter.sessions[0], chapter]));
  const runs: (ChapterView | SessionView[])[] = [];
  for (const session of sessions) {
    const [chapter, last] = [starts.get(session), runs.at(-1)];
    if (chapter) runs.push(chapter);
    else if (!session.chapter && Array.isArray(last)) last.push(session);
    else if (!session.chapter) runs.push([session]);
  }
  runs.push(...chapters.filter((chapter) => chapter.sessions.length === 0));

  const title = site.say("The chronicle");
  return htmlPage(site, { address: SECTION, title }, [
    <Heading title={title} />,
    chapters.length > 3 && (
      <ul class="links">
        {chapters.map((chapter) => (
          <li>
            <b>{roman(chapter.number)}</b> <Link site={site} page={chapter.page} />
          </li>
        ))}
      </ul>
    ),
    runs.map((run) =>
      Array.isArray(run) ? <Sessions site={site} sessions={run} level={2} /> : <Chapter site={site} chapter={run} />,
    ),
    [...groupBy(sideSessions, ({ aside = "" }) => aside)].map(([aside, some]) => (
      <Section title={asideTitle(site, aside)} when={some.length}>
        <Sessions site={site} sessions={some} />
      </Section>
    )),
  ]);
}

function Plate(of: PageProps): VNode | null {
  const image = portraitOf(of);
  return image ? <img class="frontispiece" {...image} alt="" /> : null;
}

function Turn<T extends ChapterView | SessionView>({ site, all, at }: SiteProps & { all: T[]; at: T }): VNode | null {
  const index = all.indexOf(at);
  const side = (other: T | undefined, rel: string, label: string): VNode | undefined =>
    other && (
      <a rel={rel} href={site.addresses.get(other.page.id)}>
        <span class="eyebrow">{site.say(label)}</span> {titleOf(other.page)}
      </a>
    );
  if (all.length < 2) return null;
  return (
    <nav class="turn" aria-label={site.say("Previous and next")}>
      {side(all[index - 1], "prev", "Previous")}
      {side(all[index + 1], "next", "Next")}
    </nav>
  );
}

export function chapterPage(site: Site, chapter: ChapterView, address: string): string {
  const { page, sessions } = chapter;
  const epigraph = factText(page, "epigraph");
  const details = { address, title: titleOf(page), section: SECTION, description: epigraph ?? openingOf(page.body) };
  return htmlPage(site, { ...details, image: portraitOf({ site, page }) }, [
    <Heading above={chapterLabel(site, chapter)} title={titleOf(page)} below={epigraph} />,
    <Plate site={site} page={page} />,
    <Prose context={renderContextFor(site, page)} text={page.body} />,
    sessions.length > 0 && <Sessions site={site} sessions={sessions} level={2} />,
    <Turn site={site} all={site.view.chapters} at={chapter} />,
  ]);
}

export function sessionPage(site: Site, session: SessionView, address: string): string {
  const { page, record, cast, number } = session;
  const chapter = site.view.chapters.find(({ page: { id } }) => id === session.chapter);
  const told = plainText(record.markdown);
  const isNews = ({ text }: Fact): boolean => !repeats(text, told);
  const summary = page.facts.summary?.some(isNews) ? factText(page, "summary") : undefined;
  const beats = page.facts.beats?.filter(isNews) ?? [];
  const kills = site.killsIn.get(number) ?? [];
  const context = renderContextFor(site, page);
  // A published session's body holds its record, unless that comes from a wrap-up.
  const texts = [page.body?.markdown.includes(record.markdown) ? undefined : record, page.body].filter(
    (text) => text && asDrawn(site.view, text).markdown,
  );
  const prose = (level: number): VNode[] => texts.map((text) => <Prose context={context} text={text} level={level} />);
  const people = cast.filter((member) => isA(member, "character"));
  const others = cast.filter((member) => !isA(member, "character") && site.addresses.has(member.id));
  const above = [
    chapter && <a href={site.addresses.get(chapter.page.id)}>{chapterLabel(site, chapter)}</a>,
    session.aside === undefined ? undefined : asideTitle(site, session.aside),
    labelBeside(site, session),
  ].filter(Boolean);
  const series =
    session.aside === undefined
      ? site.view.sessions
      : site.view.sideSessions.filter(({ aside }) => aside === session.aside);

  const details = { address, title: titleOf(page), section: SECTION, description: teaserOf(session) };
  return htmlPage(site, { ...details, image: portraitOf({ site, page }) }, [
    <Heading
      above={above.length > 0 ? above.map((part, index) => [index > 0 && " · ", part]) : undefined}
      title={titleOf(page)}
    >
      <Dates site={site} session={session} />
    </Heading>,
    <Plate site={site} page={page} />,
    <Facts site={site} page={page} />,
    summary ? <p class="illuminated column">{decodeEntities(summary)}</p> : prose(2),
    <Section title={site.say("Meanwhile")} when={beats.length}>
      {beats.map(({ text }) => (
        <p class="lead">{text}</p>
      ))}
    </Section>,
    <Section title={site.say("What happened")} when={summary && texts.length}>
      {prose(3)}
    </Section>,
    <Section title={site.say("Who appeared")} when={people.length}>
      <Cards site={site} pages={people} />
    </Section>,
    <Section title={site.say("Along the way")} when={others.length}>
      <Cards site={site} pages={others} />
    </Section>,
    <Section title={site.say("The slain")} when={kills.length}>
      <Kills site={site} kills={kills} omit="session" />
    </Section>,
    <Connections site={site} page={page} />,
    <Turn site={site} all={series} at={session} />,
  ]);
}

export function timelinePage(site: Site): string {
  const title = site.say("Timeline");
  return htmlPage(site, { address: "timeline.html", title }, [
    <Heading title={title} />,
    <ol class="timeline">
      {site.view.timeline.map(({ page, date }) => {
        const session = site.sessions.get(page.id);
        const teaser = session ? teaserOf(session) : (factText(page, "epithet") ?? openingOf(page.body));
        return (
          <li class={session ? undefined : "event"}>
            <p class="eyebrow">{date}</p>
            <div>
              <h2>
                <Link site={site} page={page} />
              </h2>
              {session?.label && <p class="detail">{labelBeside(site, session)}</p>}
              {teaser && <p>{teaser}</p>}
            </div>
          </li>
        );
      })}
    </ol>,
  ]);
}
