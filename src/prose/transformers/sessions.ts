import { listed } from "../../vault/text";
import { extract, sentencesOf } from "../sentences";
import type { Transformer } from "../transformer";

export const sessions: Transformer<{ record: string[]; newcomers: string[]; cast: string[] }> = {
  name: "sessions",
  slices: (view) =>
    view.sessions.map(({ page, record, cast }) => {
      const others = cast.filter(({ lineage }) => !lineage.includes("pc") && !lineage.includes("creature"));
      const newcomers = others.filter(({ appearances }) => appearances[0] === page.id);
      const names = (pages: typeof cast): string[] => pages.map(({ name }) => name);
      return [page.id, { record: sentencesOf(record.markdown), newcomers: names(newcomers), cast: names(others) }];
    }),
  plain: ({ record, newcomers, cast }) => ({
    title: listed((newcomers.length > 0 ? newcomers : cast).slice(0, 2)),
    summary: extract(record, cast, 3).join(" "),
  }),
};
