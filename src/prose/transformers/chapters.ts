import { sentencesOf } from "../sentences";
import type { Transformer } from "../transformer";

export const chapters: Transformer<{ opening?: string; places: string[] }> = {
  name: "chapters",
  slices: (view) =>
    view.chapters.map(({ page, sessions }) => {
      const places = sessions.flatMap(({ cast }) =>
        cast.filter(({ lineage }) => lineage.includes("location")).map(({ name }) => name),
      );
      return [page.id, { opening: sentencesOf(sessions[0]?.record.markdown ?? "")[0], places }];
    }),
  plain({ opening, places }) {
    const visits = (place: string): number => places.filter((other) => other === place).length;
    return { title: [...places].sort((a, b) => visits(b) - visits(a))[0], epigraph: opening };
  },
};
