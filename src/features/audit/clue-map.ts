import type { Campaign } from "../../campaign/campaign";
import { realNamesIn, replaceRealNames } from "../../campaign/people/real-names";
import { stemOf } from "../../vault/paths";
import type { ClueMap } from "./finding";
import { conclusionsOf, type Clue } from "./reading/clues";
import type { Scope } from "./scope";

function stateOf({ discovered, lost }: Clue): ClueMap[number]["clues"][number]["state"] {
  if (discovered) return "found";
  return lost ? "cut" : "waiting";
}

export function clueMapOf(campaign: Campaign, scope: Scope): ClueMap {
  const clean = (text: string): string => replaceRealNames(text, realNamesIn(campaign));
  return conclusionsOf(campaign)
    .filter(({ entity, clues }) =>
      [entity, ...clues.map((clue) => clue.entity)].some((one) => one && scope.holds(one.path)),
    )
    .map(({ name, entity, clues }) => ({
      conclusion: clean(name),
      path: entity?.path,
      clues: clues.map((clue) => ({
        name: clean(clue.entity.name),
        path: clue.entity.path,
        places: (clue.foundAt.length > 0 ? clue.foundAt : clue.scenes.map(({ path }) => stemOf(path))).map(clean),
        state: stateOf(clue),
      })),
    }));
}
