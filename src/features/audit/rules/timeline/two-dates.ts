import { addTo, unique } from "../../../../basics/collections";
import { dateReaderOf, isBefore } from "../../../../campaign/calendar/game-dates";
import { hasType, type Campaign } from "../../../../campaign/campaign";
import { happeningsOf, type Happening } from "../../../../campaign/claims/happenings";
import { mentionsIn, mentionsWithin, wordsAround } from "../../../../campaign/claims/reading/mentions";
import { notesOfType } from "../../../../campaign/claims/reading/notes";
import { textIn } from "../../../../campaign/claims/reading/place";
import type { Entity } from "../../../../campaign/entity";
import { wordsOf } from "../../../../text/fold";
import { listed } from "../../../../text/phrasing";
import { evidenceAt } from "../../evidence";
import { note, type RuleDocs } from "../../example";
import { rewrite } from "../../fixes";
import { linkersOf } from "../../reading/links";
import type { Fault, Rule } from "../../rule";

const ASIDE =
  /\b(after|before|since|until|following|of|for|about|from|by|to|than|like|recalls?|remembers?|plans?|investigates?)( the)? $/i;
const DATED =
  /^,? (?:\(|(?:(?:which )?(?:took place|happened|occurred|was|was fought) )?(?:on|in) )((?:the )?[\p{L}\d][^.;:()[\]]{2,32}?\d{3,4}(?:-\d\d-\d\d)?(?: [A-Z]{2,3}\b)?|\d{3,4}-\d\d-\d\d)/u;

/** The event that a happening is: the dated note itself, or the one that a timeline's entry is about. */
function eventOf(campaign: Campaign, { source, entry }: Happening): Entity | undefined {
  if (!entry) return hasType(campaign, source, "event") ? source : undefined;
  const events = mentionsWithin(campaign, source, entry).filter((mention) => {
    const { before, after } = wordsAround(source, mention);
    const isAside =
      ASIDE.test(before) ||
      /^(['’]s| (is |was )?(planned|announced|foretold|remembered|ends|ended|continues))/.test(after);
    return hasType(campaign, campaign.byPath.get(mention.path), "event") && !isAside;
  });
  return events.length === 1 ? campaign.byPath.get(events[0]?.path ?? "") : undefined;
}

/** "the [[Fire]] on 11 August 1814". */
function datedInPassing(campaign: Campaign, event: Entity, source: Entity): Happening[] {
  return mentionsIn(campaign, source).flatMap((mention) => {
    const text =
      mention.path === event.path ? DATED.exec(source.note.text.slice(mention.end, mention.end + 80))?.[1] : undefined;
    const date = text && !ASIDE.test(wordsAround(source, mention).before) && dateReaderOf(campaign)(text).date;
    const start = source.note.text.indexOf(text ?? "", mention.end);
    return date ? { source, span: { start, end: start + text.length }, text, date } : [];
  });
}

function faultOf(subject: string, name: string, [first, ...rest]: Happening[]): Fault[] {
  const against = rest.filter(({ date }) => first && (isBefore(date, first.date) || isBefore(first.date, date)));
  if (!first || against.length === 0) return [];
  const all = [first, ...against];
  // A date that takes its year from a heading cannot be copied to another note.
  const fixes = all
    .filter((kept) => /\d{3}|^day/i.test(kept.text) && !all.some(({ field }) => field === "year"))
    .map((kept) =>
      rewrite(
        all.filter((other) => other !== kept),
        kept.text,
        `Make it ${kept.date.text} everywhere`,
      ),
    );
  const title = `${name} is dated ${listed(unique(all.map(({ date }) => date.text)))}`;
  return [{ subject, severity: "critical", title, evidence: all.map((one) => evidenceAt(one)), fixes }];
}

export const twoDates: Rule = {
  name: "two-dates",
  mode: "timeline",
  why: "Players who ask twice will get two answers.",
  check(campaign) {
    const byEvent = new Map<Entity, Happening[]>();
    const byWording = new Map<string, Happening[]>();
    for (const happening of happeningsOf(campaign)) {
      const event = eventOf(campaign, happening);
      if (event) addTo(byEvent, event, happening);
      else if (happening.entry) addTo(byWording, wordsOf(textIn(happening.source.note, happening.entry)), happening);
    }
    const events = notesOfType(campaign, "event");
    const linkers = linkersOf(campaign, events);
    const ofEvents = events.flatMap((event) => {
      const dated = (byEvent.get(event) ?? []).sort((a, b) => Number(b.source === event) - Number(a.source === event));
      const inPassing = (linkers.get(event.path) ?? []).flatMap((source) => datedInPassing(campaign, event, source));
      return faultOf(event.path, event.name, [...dated, ...inPassing]);
    });
    // The same words twice in one timeline are something that happened twice.
    const ofEntries = [...byWording]
      .filter(
        ([words, entries]) =>
          words.split(" ").length > 2 && unique(entries.map(({ source }) => source)).length === entries.length,
      )
      .flatMap(([words, entries]) => faultOf(words, "One entry of two timelines", entries));
    return [...ofEvents, ...ofEntries];
  },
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
