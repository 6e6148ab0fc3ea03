import type { ChapterView } from "../../../audience/player-view";
import { titleIn } from "../../../audience/prose/plain/titles";
import { hasRecord } from "../../../audience/prose/sentences";
import { SOURCE } from "../../../audience/prose/sources";
import { firstAndLast, sessionExcerpts, type Excerpt } from "../slices";
import type { Subject, Transformer } from "../transformer";
import prompt from "./chapters.md?raw";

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

export const chapters: Transformer<Slice> = {
  name: "chapters",
  prompt,
  fields: { title: { longest: 60, headline: true }, epigraph: { longest: 200 } },
  subjects(view) {
    const begun = view.chapters.filter(({ sessions }) => sessions.some(hasRecord));
    return begun.map((chapter) => subjectOf(chapter, chapter !== begun.at(-1)));
  },
};
