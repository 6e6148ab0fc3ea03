import { hasRecord } from "../../../audience/prose/sentences";
import { firstAndLast, sessionExcerpts, type Excerpt } from "../slices";
import type { Transformer } from "../transformer";
import prompt from "./road-ahead.md?raw";

export const roadAhead: Transformer<{ record: Excerpt[] }> = {
  name: "road-ahead",
  prompt,
  fields: {
    open_threads: { longest: 180, mostItems: 6, optional: true },
    closed_threads: { longest: 180, mostItems: 4, optional: true },
    heading_for: { longest: 240, optional: true },
  },
  subjects(view) {
    // The first session has what the party set out to do. What lies between lives on in the threads already
    // written, which a refresh is shown.
    const some = firstAndLast(view.sessions.filter(hasRecord), 1, 8);
    const { excerpts, sources } = sessionExcerpts(some, (session) => (session === some.at(-1) ? 40 : 8));
    const cast = some.flatMap((session) => session.cast);
    return some.length > 0 ? [{ page: view.overview, slice: { record: excerpts }, sources, cast }] : [];
  },
};
