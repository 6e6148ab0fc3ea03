import type { ChapterView, SessionView } from "../../../audience/player-view";
import { hasRecord } from "../../../audience/prose/sentences";
import { SOURCE } from "../../../audience/prose/sources";
import { groupBy } from "../../../basics/collections";
import { isQuotable, quoted, storyOf } from "../extract";
import { firstAndLast, isA, sessionExcerpts, type Excerpt } from "../slices";
import { titleIn } from "../titles";
import { line, type Line, type Subject, type Transformer } from "../transformer";
import prompt from "./chapters.md?raw";
import { plainTitles, summarySentences } from "./sessions";

interface Slice {
  chapter: number;
  /** The title that the GM gave it in the note's name. */
  given_title?: string;
  finished: boolean;
  record: Excerpt[];
}

function subjectOf({ page, number, sessions }: ChapterView, finished: boolean): Subject<Slice> {
  const some = firstAndLast(sessions.filter(hasRecord), 2, 6);
  const { excerpts, sources } = sessionExcerpts(some, () => 6);
  return {
    page,
    slice: { chapter: number, given_title: titleIn(page.name), finished, record: excerpts },
    sources: [...sources, SOURCE.name(page.name)],
    cast: some.flatMap(({ cast }) => cast),
    fixed: { title: titleIn(page.name) },
  };
}

/** The place that most of its sessions name, if more than one does. */
function chiefPlace(sessions: SessionView[]): Line | undefined {
  const places = sessions.flatMap(({ cast }) => cast.filter((page) => isA(page, "location")));
  const [[place, again] = []] = [...groupBy(places, ({ id }) => id).values()].sort((a, b) => b.length - a.length);
  if (!place || !again) return undefined;
  const visits = sessions.filter(({ cast }) => cast.includes(place));
  return line(place.name, ...visits.map(({ number }) => SOURCE.appears(place.name, number)));
}

/** A short line from early in the chapter, and if possible one that no summary beside it repeats. */
function epigraphOf(sessions: SessionView[]): Line | undefined {
  const opening = sessions.slice(0, 2);
  const used = new Set(opening.flatMap(summarySentences));
  const story = opening.flatMap(storyOf);
  const fit = story.filter(isQuotable);
  const chosen = fit.find((sentence) => !used.has(sentence) && sentence.kind === "prose") ?? fit[0] ?? story[0];
  return chosen && line(quoted(chosen), chosen.text);
}

export const chapters: Transformer<Slice> = {
  name: "chapters",
  prompt,
  fields: { title: { longest: 60, headline: true }, epigraph: { longest: 200 } },
  subjects(view) {
    const begun = view.chapters.filter(({ sessions }) => sessions.some(hasRecord));
    return begun.map((chapter) => subjectOf(chapter, chapter !== begun.at(-1)));
  },
  plain({ page, slice }, view) {
    const sessions = view.chapters.find((chapter) => chapter.page === page)?.sessions.filter(hasRecord) ?? [];
    const given = line(slice.given_title, SOURCE.name(page?.name ?? ""));
    return {
      title: given ?? chiefPlace(sessions) ?? plainTitles(view).get(sessions[0]?.page),
      epigraph: epigraphOf(sessions),
    };
  },
};
