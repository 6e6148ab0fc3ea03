import { groupBy, unique } from "../../../../basics/collections";
import { isBefore } from "../../../../campaign/calendar/game-dates";
import type { Subject } from "../../../../campaign/claims/claim";
import { isStated } from "../../../../campaign/claims/table";
import { datesOf, type Dated } from "../../../../campaign/claims/when";
import { wordsOf } from "../../../../text/fold";
import { listed } from "../../../../text/phrasing";
import { evidenceAt } from "../../evidence";
import { note, type RuleDocs } from "../../example";
import { rewrite } from "../../fixes";
import type { Fault, Rule } from "../../rule";

function faultOf(subject: string, name: string, [first, ...rest]: Dated[]): Fault[] {
  const against = rest.filter(({ date }) => first && (isBefore(date, first.date) || isBefore(first.date, date)));
  if (!first || against.length === 0) return [];
  const all = [first, ...against];
  // A date that takes its year from a heading cannot be copied to another note.
  const fixes = all
    .filter((kept) => /\d{3}|^day/i.test(kept.value) && all.every(({ field, plain }) => plain && field !== "year"))
    .map((kept) =>
      rewrite(
        all.filter((other) => other !== kept),
        kept.value,
        `Make it ${kept.date.text} everywhere`,
      ),
    );
  const title = `${name} is dated ${listed(unique(all.map(({ date }) => date.text)))}`;
  return [{ subject, severity: "critical", title, evidence: all.map((one) => evidenceAt(one)), fixes }];
}

function faultAbout({ key, name, kind, link, isWording }: Subject, dates: Dated[]): Fault[] {
  if (!isWording) {
    const isOwn = ({ source }: Dated): number => Number(source.path === key);
    const ownFirst = dates.sort((a, b) => isOwn(b) - isOwn(a));
    return !link || kind === "event" || !dates.some(isOwn) ? faultOf(key, name, ownFirst) : [];
  }
  // The same words twice in one timeline are something that happened twice.
  const isOnceInEach = unique(dates.map(({ source }) => source)).length === dates.length;
  const words = wordsOf(name);
  return isOnceInEach && words.split(" ").length > 2 ? faultOf(words, "One entry of two timelines", dates) : [];
}

export const twoDates: Rule = {
  name: "two-dates",
  mode: "timeline",
  why: "Players who ask twice will get two answers.",
  check: (campaign) =>
    [...groupBy(datesOf(campaign).filter(isStated), ({ subject }) => subject.key).values()].flatMap((dates) =>
      dates[0] && dates.length > 1 ? faultAbout(dates[0].subject, dates) : [],
    ),
};

export const docs = (): RuleDocs => ({
  finds:
    "An event whose properties, `**Date:**` line, timeline entries and mentions give dates that cannot be the same.",
  examples: [
    {
      when: "the timeline disagrees with the event",
      notes: {
        "Events/Fire": note({ in_game_date: "1814-10-20" }),
        Timeline: "## October 1814\n\n- **Oct 12** — The [[Fire]] guts the docks.",
      },
      quiet: {
        "the event's date is vaguer": { "Events/Fire": note({ in_game_date: "Autumn 1814" }) },
        "the entry only refers to it": {
          Timeline: "## October 1814\n\n- **Oct 25** — An inquiry looks for the cause of the [[Fire]].",
        },
      },
    },
    {
      when: "another note dates it in passing",
      notes: { "Events/Fire": "**Date:** 20 October 1814", "NPCs/Maud": "She saw the [[Fire]] on 2 May 1813." },
      quiet: { "it agrees": { "NPCs/Maud": "She saw the [[Fire]] on October 20, 1814." } },
    },
  ],
});
