import { hasRecord } from "../../../audience/prose/sentences";
import { SOURCE } from "../../../audience/prose/sources";
import { listed } from "../../../text/phrasing";
import { firstAndLast, sessionExcerpts, type Excerpt } from "../slices";
import { line, type Transformer } from "../transformer";
import prompt from "./tagline.md?raw";

const MOST_NAMES = 6;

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
  plain(_, { party }) {
    const names = party.map(({ name }) => name);
    const fits = names.length > 0 && names.length <= MOST_NAMES;
    return { tagline: line(fits ? `The deeds of ${listed(names)}.` : "", ...names.map(SOURCE.name)) };
  },
};
