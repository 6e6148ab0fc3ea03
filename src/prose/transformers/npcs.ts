import { sentencesOf } from "../sentences";
import type { Transformer } from "../transformer";

export const npcs: Transformer<{ session: number; place?: string }> = {
  name: "npcs",
  slices: (view) =>
    view.sessions.flatMap(({ page, number, record, cast }) =>
      cast
        .filter(({ lineage, appearances }) => lineage.includes("npc") && appearances[0] === page.id)
        .map((npc) => {
          const sentence = sentencesOf(record.markdown).find((text) => text.includes(npc.name)) ?? "";
          const place = cast.find(
            ({ lineage, name }) =>
              lineage.includes("location") &&
              new RegExp(`\\b(in|at) (the )?$`).test(sentence.split(name).slice(0, -1)[0] ?? ""),
          );
          return [npc.id, { session: number, place: place?.name }] as [string, { session: number; place?: string }];
        }),
    ),
  plain: ({ session, place }) => ({
    epithet: place ? `First heard of at ${place}` : `First named in session ${session}`,
  }),
};
