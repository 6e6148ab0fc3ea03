// What is said of the campaign as a whole. A tagline and the open threads take judgement, so only a model writes those.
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

function xpLine({ stats: { experience } }: View): Line | undefined {
  if (!experience) return undefined;
  const { total, level, nextLevelXp } = experience;
  const figure = (xp: number): string => xp.toLocaleString("en-US");
  const ahead = nextLevelXp === null ? "" : `, and ${figure(nextLevelXp - total)} more to level ${level + 1}`;
  return line(`${figure(total)} XP each so far${ahead}.`, SOURCE.xp(total));
}

export function campaignProse(view: View): Lines {
  return isEnglish(view) ? { xp_line: xpLine(view), heading_for: headingFor(view) } : {};
}
