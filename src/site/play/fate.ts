// Whether someone is alive. A wrong answer would be worse than none, so only a plain statement counts.
import { claimsFor } from "../../audience/claims";
import { factText, type Page, type View } from "../../audience/player-view";
import { isA, killsOf } from "../../audience/prose/lookups";
import { sentencesNaming } from "../../audience/prose/naming-sentences";
import { isRunningText } from "../../audience/prose/sentences";

export type Fate = "alive" | "dead" | "missing";

const STATUSES = new Map<string, Fate>([
  ["alive", "alive"],
  ["dead", "dead"],
  ["deceased", "dead"],
  ["missing", "missing"],
]);
/** The site tells players that someone is dead, so it asks more of a sentence than an audit does. */
const TAKES_BACK = /\b(but|or so|except|however|until|seem\w*|appear\w*)\b|\b(reviv|resurrect|alive|back to life)/i;

function tellsOfDeath(view: View, text: string, { id }: Page): boolean {
  // Most sentences have none of these, which saves reading them for claims.
  if (!/die[ds]|dead|death|kill|slain|slew|murder|execut/i.test(text) || TAKES_BACK.test(text)) return false;
  const own = claimsFor(view, text).filter(({ subject }) => subject.key === id);
  return (
    own.some(({ attribute, voice }) => attribute === "dies" && voice === "narration") &&
    !own.some(({ attribute }) => attribute === "returns")
  );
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
  const isTold = sentence && isRunningText(sentence) && tellsOfDeath(view, sentence.text, page);
  const isTakenBack = /^(but|or|except|however)\b|\b(reviv|resurrect|alive|back to life)/i.test(next?.text ?? "");
  return session === last && isTold && !isTakenBack ? "dead" : undefined;
}
