import { withArticle } from "../../campaign/english";
import type { Transformer } from "../transformer";

export const kills: Transformer<{ killer: string; victim: string; method?: string }> = {
  name: "kills",
  slices: (view) =>
    view.kills.flatMap(({ id, by, creature, creatureId, method }) => {
      const killer = view.pages.get(by)?.name;
      const isPerson = view.pages.get(creatureId ?? "")?.lineage.includes("character");
      return killer && creature ? [[id, { killer, victim: isPerson ? creature : withArticle(creature), method }]] : [];
    }),
  plain: ({ killer, victim, method }) => ({ verse: `${killer} felled ${victim}${method ? ` with ${method}` : ""}.` }),
};
