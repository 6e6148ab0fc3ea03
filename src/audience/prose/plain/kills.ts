import { memo } from "../../../basics/collections";
import { srdCreature } from "../../../campaign/stats/bestiary";
import type { Kill } from "../../../campaign/stats/records";
import { withArticle } from "../../../text/english";
import { isTranslated, phraseIn } from "../../../text/translations/translate";
import type { Page, View } from "../../player-view";
import { isEnglish, killerOf, killSource, likeKills } from "../lookups";
import { isNamedVictim } from "../naming-sentences";
import { asGear } from "./gear";
import { line, type Lines } from "./line";

/** Each wording says who killed whom and how, and no more. */
const VERSES: ((killer: string, victim: string, how: string) => string)[] = [
  (killer, victim, how) => `${killer} felled ${victim}${how}.`,
  (killer, victim, how) => `${killer} brought down ${victim}${how}.`,
  (killer, victim, how) => `${killer} made an end of ${victim}${how}.`,
];

function how(method: string | undefined): string {
  if (!method) return "";
  if (/^(with|by|using) /i.test(method)) return ` ${method.charAt(0).toLowerCase()}${method.slice(1)}`;
  if (method.split(" ").length > 3) return ` (${method})`;
  return ` with ${asGear(method)}`;
}

function whom(view: View, kill: Kill, earlier: number): string {
  const { creature = "", count } = kill;
  if (isNamedVictim(view, kill) || /^(the|an?) /i.test(creature)) return creature;
  if (count !== 1) return `${creature} × ${count}`;
  const kind = srdCreature(creature) ? creature.toLowerCase() : creature;
  return earlier > 0 ? `another ${kind}` : withArticle(kind);
}

/** Each kill by its page's id, with the number of like kills that came before it. */
const killsById = memo((view: View) => {
  const counted = [...likeKills(view).values()].flatMap((alike) => alike.map((kill, earlier) => ({ kill, earlier })));
  return new Map(counted.map((each) => [each.kill.id, each]));
});

/** The gender and case of the names are not known, so they stand as they are written. */
function translatedVerse(view: View, kill: Kill): string {
  const victim = `${kill.creature}${kill.count === 1 ? "" : ` × ${kill.count}`}`;
  const deed = phraseIn(view.language, "{killer} felled {victim}", { killer: killerOf(view, kill), victim });
  return kill.method ? `${deed} (${kill.method}).` : `${deed}.`;
}

export function killProse(view: View, page: Page): Lines {
  const { kill, earlier = 0 } = killsById(view).get(page.id) ?? {};
  if (!kill?.creature || !isTranslated(view.language)) return {};
  if (!isEnglish(view)) return { verse: line(translatedVerse(view, kill), killSource(view, kill)) };
  const wording = VERSES[(earlier + kill.creature.length) % VERSES.length];
  const verse = wording?.(killerOf(view, kill), whom(view, kill, earlier), how(kill.method));
  return { verse: line(verse, killSource(view, kill)) };
}
