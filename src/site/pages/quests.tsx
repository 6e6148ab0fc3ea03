import type { VNode } from "preact";
import type { QuestState } from "../../campaign/quests";
import { renderContextFor } from "../markdown/render";
import { htmlPage } from "../parts/layout";
import { Heading, Link, Prose, Section, type SiteProps } from "../parts/pieces";
import { SessionLink } from "../parts/story";
import { questsOf, type Quest } from "../play/quests";
import { blurbOf } from "../previews";
import type { Site } from "../site";

export const QUEST_STATES: Record<QuestState, string> = {
  open: "Open",
  done: "Done",
  failed: "Failed",
  unknown: "Other quests",
};

export function Quests({ site, quests }: SiteProps & { quests: Quest[] }): VNode {
  return (
    <ul class="quests column">
      {quests.map(({ state, page, task, session }) => {
        const blurb = page && blurbOf(site, page);
        return (
          <li class={state}>
            {page && <Link site={site} page={page} />}
            {task && session && <Prose context={renderContextFor(site, session.page)} text={task} />}
            {blurb && <p>{blurb}</p>}
            {session && (
              <p class="detail">
                <SessionLink site={site} session={session} />
              </p>
            )}
          </li>
        );
      })}
    </ul>
  );
}

export function questLogPage(site: Site, address: string): string {
  const title = site.say("Quest log");
  const all = questsOf(site.view);
  return htmlPage(site, { address, title }, [
    <Heading title={title} />,
    Object.entries(QUEST_STATES).map(([state, label]) => {
      const quests = all.filter((quest) => quest.state === state);
      if (state === "unknown" && quests.length === all.length) return <Quests site={site} quests={quests} />;
      return (
        <Section title={site.say(label)} when={quests.length}>
          <Quests site={site} quests={quests} />
        </Section>
      );
    }),
  ]);
}
