import { factText } from "../../campaign/view/player-view";
import type { Transformer } from "../transformer";

export const characters: Transformer<{ calling: string; greatestFoe?: string }> = {
  name: "characters",
  slices: (view) =>
    view.party.map((pc) => {
      const [greatest] = view.kills.filter(({ by }) => by === pc.id).sort((a, b) => (b.xp ?? 0) - (a.xp ?? 0));
      const calling = [factText(pc, "race"), factText(pc, "class")].filter(Boolean).join(" ");
      return [pc.id, { calling, greatestFoe: greatest?.creature }];
    }),
  plain: ({ calling, greatestFoe }) => ({
    epithet: greatestFoe ? `Bane of the ${greatestFoe}` : calling && `The ${calling}`,
  }),
};
