// What is said of the campaign as a whole. A tagline and the open threads take judgement, so only a model writes those.
import { isTranslated, phraseIn } from "../../../text/translations/translate";
import type { View } from "../../player-view";
import { isEnglish } from "../lookups";
import { hasRecord } from "../sentences";
import { SOURCE } from "../sources";
import { quoted, storyOf } from "../story";
import { line, type Line, type Lines } from "./line";

const INTENT =
  /\b(party|they|we|group|company)\b.{0,30}\b((means?|meant|plans?|planned|intends?|intended|decided?|agreed?|resolved?) to|set (out|off|sail) for|(is|are) (heading|bound))\b/i;

/** The party's plan, if the latest session closes with one. */
function headingFor({ sessions }: View): Line | undefined {
  const latest = sessions.findLast(hasRecord);
  const ending = latest ? storyOf(latest).slice(-2) : [];
  const intent = ending.findLast(({ text }) => INTENT.test(text));
  return intent && line(quoted(intent), intent.text);
}

function xpLine({ language, stats: { experience } }: View): Line | undefined {
  if (!experience || !isTranslated(language)) return undefined;
  const { total, level, nextLevelXp } = experience;
  const phrase =
    nextLevelXp === null ? "{total} XP each so far." : "{total} XP each so far, and {more} more to level {level}.";
  const gaps = { total, more: (nextLevelXp ?? total) - total, level: level + 1 };
  return line(phraseIn(language, phrase, gaps), SOURCE.xp(total));
}

export function campaignProse(view: View): Lines {
  return { xp_line: xpLine(view), heading_for: isEnglish(view) ? headingFor(view) : undefined };
}
