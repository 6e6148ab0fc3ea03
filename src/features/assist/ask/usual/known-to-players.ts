import { claimsFor } from "../../../../audience/claims";
import { plainText } from "../../../../audience/player-text";
import { factText, type Page, type PlayerView, type SessionView } from "../../../../audience/player-view";
import { isA, isOwnNumber } from "../../../../audience/prose/lookups";
import type { Pace } from "../../../../basics/pace";
import { flatMapPaced } from "../../../../basics/paced";
import { statedBy } from "../../../../campaign/claims/extractors/keys";
import { kindOfType } from "../../../../campaign/claims/subjects";
import { displayOf, replaceLinks, wikiLink } from "../../../../markdown/links";
import { LISTING_TYPES, openItemsIn } from "../../facts/loose-ends";
import { sentencesIn } from "../../facts/prose";
import type { Source } from "../answer";
import { factLines } from "../search-index";
import type { Known, PlayedSession, Statement, Topic } from "./known";

/** The view links to a page by its path, which is not for players to read. */
function linkedByName({ pages }: PlayerView, markdown = ""): string {
  return replaceLinks(markdown, (link) => {
    const page = pages.get(link.target);
    return link.embed ? "" : page ? wikiLink(page.name, displayOf(link)) : displayOf(link);
  });
}

function topicOf(view: PlayerView, page: Page): Topic {
  const { id: path, name, aliases } = page;
  const [properties, body] = [factLines(page).join("\n"), linkedByName(view, page.body?.markdown)];
  const kind = kindOfType((type) => isA(page, type));
  return { path, name, aliases, kind, isReference: isA(page, "reference"), properties, body };
}

function asPlayed(view: PlayerView, session: SessionView): PlayedSession {
  const { label, page, number, record } = session;
  return {
    called: label ? (label.full ?? `session ${label.short}`) : page.name,
    number: isOwnNumber(session) ? number : undefined,
    records: [{ path: page.id, name: page.name, quote: linkedByName(view, record.markdown) }],
  };
}

function factsOf(page: Page): Statement[] {
  return Object.keys(page.facts).flatMap((field) => {
    const value = factText(page, field) ?? "";
    const source = { path: page.id, name: page.name, quote: `${field}: ${value}` };
    return statedBy(field).map(([attribute]) => ({ attribute, value, source }));
  });
}

export function knownToPlayers(view: PlayerView, pace: Pace): Known {
  const pages = [...view.pages.values()].filter((page) => !page.type || isA(page, "entity") || isA(page, "reference"));
  const topics = pages.map((page) => topicOf(view, page));
  const sessions = view.sessions.map((session) => asPlayed(view, session));

  function statedIn(text: Source, keys: readonly string[], session?: PlayedSession): Statement[] {
    return sentencesIn(text.quote).flatMap((quote) =>
      claimsFor(view, plainText(quote))
        .filter(({ subject, voice }) => voice === "narration" && keys.includes(subject.key))
        .map(({ attribute, value }) => ({ attribute, value, source: { ...text, quote }, session })),
    );
  }
  const bodyOf = ({ path, name, body }: Topic): Source => ({ path, name, quote: body });

  return {
    topics,
    sessions,
    statementsAbout: async (keys) => [
      ...pages.filter(({ id }) => keys.includes(id)).flatMap(factsOf),
      ...topics.filter(({ path }) => keys.includes(path)).flatMap((topic) => statedIn(bodyOf(topic), keys)),
      ...(await flatMapPaced(sessions, pace, (one) => one.records.flatMap((record) => statedIn(record, keys, one)))),
    ],
    quests: () =>
      flatMapPaced(pages, pace, (page) =>
        page.questState ? { topic: topicOf(view, page), state: page.questState } : [],
      ),
    looseEnds() {
      const lists = [...view.pages.values()].filter(
        (page) => !page.type || LISTING_TYPES.some((type) => isA(page, type)),
      );
      const texts = [...lists.map((page) => bodyOf(topicOf(view, page))), ...(sessions.at(-1)?.records ?? [])];
      return flatMapPaced(texts, pace, (text) =>
        openItemsIn(text.quote, text.name).map((quote) => ({ ...text, quote })),
      );
    },
    plans: () => [],
    stats: () => view.stats,
  };
}
