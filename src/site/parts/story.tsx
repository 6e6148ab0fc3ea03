// Sessions and kills, as other pages list them.
import type { VNode } from "preact";
import { factText, type SessionView } from "../../audience/player-view";
import { memo } from "../../basics/collections";
import type { Kill } from "../../campaign/stats/records";
import { pagesOf, titleOf, type Site } from "../site";
import { teaserOf } from "../teasers";
import { clip } from "../wording";
import { Link, type SiteProps } from "./pieces";

export interface SessionProps extends SiteProps {
  session: SessionView;
}

/** A session's label, unless its title says just that. */
export function labelBeside(site: Site, { label, page }: SessionView): string | undefined {
  const text = site.session(label);
  return text === titleOf(page) ? undefined : text;
}

export function Dates({ site, session: { page, date, inGameDate } }: SessionProps): VNode | null {
  if (!date && !inGameDate) return null;
  return (
    <p class="detail dates">
      {inGameDate && <span>{inGameDate}</span>}
      {date && titleOf(page) !== site.date(date) && (
        <time datetime={date}>{site.say("Played {n}", site.date(date))}</time>
      )}
    </p>
  );
}

export function Sessions({ site, sessions, level = 3 }: SiteProps & { sessions: SessionView[]; level?: 2 | 3 }): VNode {
  const Title = `h${level}` as const;
  const hasLabels = sessions.some((session) => labelBeside(site, session));
  return (
    <ol class="sessions">
      {sessions.map((session) => {
        const teaser = teaserOf(session);
        return (
          <li>
            {hasLabels && <span class="numeral">{session.label?.short}</span>}
            <div>
              <Title>
                <Link site={site} page={session.page} />
              </Title>
              <Dates site={site} session={session} />
              {teaser && <p>{clip(teaser, 260)}</p>}
            </div>
          </li>
        );
      })}
    </ol>
  );
}

const sessionsByNumber = memo(({ view }: Site) => new Map(view.sessions.map((session) => [session.number, session])));

/** What to call the session that a kill, a roll or an award belongs to. */
export function sessionNumbered(site: Site, number: number): string {
  const session = sessionsByNumber(site).get(number);
  return session ? (site.session(session.label) ?? titleOf(session.page)) : site.say("Session {n}", number);
}

export function SessionLink({ site, session: { page, label, aside } }: SessionProps): VNode {
  return <a href={site.addresses.get(page.id)}>{(aside === undefined && site.session(label)) || titleOf(page)}</a>;
}

export function SessionHeading({ site, session }: SessionProps): VNode {
  const words = [labelBeside(site, session), titleOf(session.page)].filter(Boolean).join(" · ");
  return (
    <h3>
      <a href={site.addresses.get(session.page.id)}>{words}</a>
    </h3>
  );
}

function NumberedSession({ site, number }: SiteProps & { number: number }): VNode {
  const session = sessionsByNumber(site).get(number);
  return session ? <SessionLink site={site} session={session} /> : <>{sessionNumbered(site, number)}</>;
}

/** `omit` is what the page around the list already says. */
function KillEntry({ site, kill, omit }: SiteProps & { kill: Kill; omit?: "killer" | "session" }): VNode {
  const [killer] = pagesOf(site, [kill.by]);
  const page = site.view.pages.get(kill.id);
  const [verse, annotation] = [factText(page, "verse"), factText(page, "annotation")];
  const [victim, address] = [kill.creature ?? site.say("A foe"), site.addresses.get(kill.creatureId ?? "")];
  const details = [
    omit !== "killer" && killer && <Link site={site} page={killer} />,
    kill.method,
    omit !== "session" && kill.session !== undefined && <NumberedSession site={site} number={kill.session} />,
    kill.xp && site.say("{n} XP", kill.xp * kill.count),
  ];
  return (
    <li>
      <p class="victim">
        {address ? <a href={address}>{victim}</a> : victim}
        {kill.count !== 1 && ` × ${site.number(kill.count)}`}
      </p>
      {verse && <p class="verse">{verse}</p>}
      {annotation && <p class="annotation">{annotation}</p>}
      <p class="detail dates">{details.map((detail) => (detail ? <span>{detail}</span> : null))}</p>
    </li>
  );
}

const KILLS_IN_SIGHT = 24;

export function Kills({ site, kills, omit }: SiteProps & { kills: Kill[]; omit?: "killer" | "session" }): VNode {
  const newestFirst = [...kills].sort((a, b) => (b.session ?? -1) - (a.session ?? -1));
  const list = (some: Kill[]): VNode => (
    <ul class="kills">
      {some.map((kill) => (
        <KillEntry site={site} kill={kill} omit={omit} />
      ))}
    </ul>
  );
  const earlier = newestFirst.slice(KILLS_IN_SIGHT);
  return (
    <>
      {list(newestFirst.slice(0, KILLS_IN_SIGHT))}
      {earlier.length > 0 && (
        <details class="more">
          <summary>{site.say("and {n} more", earlier.length)}</summary>
          {list(earlier)}
        </details>
      )}
    </>
  );
}
