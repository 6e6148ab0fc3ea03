// Whether someone is alive. A wrong answer would be worse than none, so only a plain statement counts.
import { factText, type Page, type View } from "../../audience/player-view";
import { isA, killsOf } from "../../audience/prose/lookups";
import { nameWords, sentencesNaming } from "../../audience/prose/naming-sentences";
import { isRunningText } from "../../audience/prose/sentences";
import { escapeRegExp } from "../../text/strings";

export type Fate = "alive" | "dead" | "missing";

const STATUSES = new Map<string, Fate>([
  ["alive", "alive"],
  ["dead", "dead"],
  ["deceased", "dead"],
  ["missing", "missing"],
]);
const DOUBT =
  /\b(if|unless|when|until|whether|not|never|no|nearly|almost|would|could|might|may|will|must|claim\w*|said|says?|told|tells?|heard|rumou?r\w*|dream\w*|visions?|believ\w*|thought|thinks?|lie[ds]?|seem\w*|appar\w*|suppos\w*|presum\w*|fak\w*|pretend\w*|illusion|reviv\w*|resurrect\w*|but|or so)\b|n['’]t\b|[?"“”]/i;

function tellsOfDeath(text: string, { name }: Page): boolean {
  // Most sentences have none of these, which saves making a pattern for each person.
  if (!/die[ds]|dead|kill|slain|slew|murdered|executed/.test(text)) return false;
  const named = [name, ...nameWords(name)].map(escapeRegExp).join("|");
  // The name opens its clause or ends it, or "the brother of Maud died" and "killed Maud's dog" would count.
  const dies = `(^|, | and )(${named}) ((died|dies|is dead|was dead)(?=[.!,]|$| (in|at|on|from|during) )|(was|is) (killed|slain|murdered|executed)\\b)`;
  const isKilled = `(party|[Ww]e|[Tt]hey|\\p{Lu}\\p{L}+) (killed|slew|kills|executed) (${named})(?=[.!,]|$| (with|in|at) )`;
  return !DOUBT.test(text) && new RegExp(`${dies}|${isKilled}`, "u").test(text);
}

/** Only the last word on someone counts, since the dead have been known to return. */
export function fateOf(view: View, page: Page): Fate | undefined {
  if (!isA(page, "character")) return undefined;
  const state = STATUSES.get(factText(page, "status")?.toLowerCase() ?? "");
  if (state) return state;

  const last = view.sessions.find((session) => session.page.id === page.appearances.at(-1));
  if (!last) return undefined;
  const kills = killsOf(view).get(page.id) ?? [];
  // A note that is slain again and again stands for a kind of foe.
  if (kills.length === 1 && kills[0]?.session === last.number) return "dead";
  const { session, sentence, next } = sentencesNaming(view).get(page.id)?.at(-1) ?? {};
  const isTold = sentence && isRunningText(sentence) && tellsOfDeath(sentence.text, page);
  const isTakenBack = /^(but|or|except|however)\b|\b(reviv|resurrect|alive|back to life)/i.test(next?.text ?? "");
  return session === last && isTold && !isTakenBack ? "dead" : undefined;
}
