import { hasRecord } from "../../../audience/prose/sentences";
import { firstAndLast, sessionExcerpts, type Excerpt } from "../slices";
import type { Transformer } from "../transformer";
import prompt from "./tagline.md?raw";

export const tagline: Transformer<{ campaign: string; record: Excerpt[] }> = {
  name: "tagline",
  prompt,
  fields: { tagline: { longest: 140 } },
  subjects(view) {
    const some = firstAndLast(view.sessions.filter(hasRecord), 2, 3);
    const { excerpts, sources } = sessionExcerpts(some, () => 5);
    const slice = { campaign: view.title, record: excerpts };
    const cast = some.flatMap((session) => session.cast);
    return some.length > 0 ? [{ page: view.overview, slice, sources, cast }] : [];
  },
};
