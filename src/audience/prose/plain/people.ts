// What is said of a character. A creed or an allegiance takes judgement, so only a model writes those.
import { memo } from "../../../basics/collections";
import type { Kill } from "../../../campaign/stats/records";
import { capitalize, listed } from "../../../text/phrasing";
import { isTranslated, phraseIn, translate } from "../../../text/translations/translate";
import { factText, type Page, type View } from "../../player-view";
import { factSources, isEnglish, isRare, killerOf, killsOf, killSource, notableItems, notableKills } from "../lookups";
import { isNamedVictim } from "../naming-sentences";
import { SOURCE } from "../sources";
import { leadsOf, STATISTICS } from "../standings";
import { describedAs, firstDeed, whereMet } from "./epithets";
import { asGear } from "./gear";
import { line, type Line, type Lines } from "./line";

function plainPack(view: View, pc: Page): Line | undefined {
  const pack = notableItems(view, pc);
  const items = pack.slice(0, 3);
  const things = items.map((item) => (isRare(item) || !isEnglish(view) ? item.name : asGear(item.name, item.count)));
  // "Quarterstaff, +2" is one thing.
  const names = things.map((thing) => thing.replace(/, (.+)/, " ($1)"));
  const list = isEnglish(view) ? listed(names) : new Intl.ListFormat(view.language).format(names);
  const phrase = pack.length > items.length ? "Carries {things}, among other things." : "Carries {things}.";
  const carried = phraseIn(view.language, phrase, { things: list });
  return line(items.length > 0 ? carried : "", ...items.map(({ name }) => SOURCE.carries(pc.name, name)));
}

/** Each character's greatest foe that no one before them in the party is already named for. */
const greatestFoes = memo((view: View): Map<Page, Kill> => {
  const chosen = new Map<Page, Kill>();
  for (const pc of view.party) {
    const taken = [...chosen.values()].map(({ creature }) => creature);
    const kill = notableKills(view, pc).find(({ creature }) => !taken.includes(creature));
    if (kill) chosen.set(pc, kill);
  }
  return chosen;
});

function baneEpithet(view: View, pc: Page): Line | undefined {
  const kill = greatestFoes(view).get(pc);
  if (!kill) return undefined;
  const isNamed = isNamedVictim(view, kill) || /^the /i.test(kill.creature ?? "");
  const victim = `${isNamed || !isEnglish(view) ? "" : "the "}${kill.creature}`;
  return line(phraseIn(view.language, "Bane of {victim}", { victim }), killSource(view, kill));
}

/** Ancestry and class stand beside a PC's name already, and one deed among hundreds does not sum a PC up. */
export function pcProse(view: View, pc: Page): Lines {
  const { language } = view;
  if (!isTranslated(language)) return {};
  const epithet = baneEpithet(view, pc) ?? (isEnglish(view) ? describedAs(view, pc) : undefined);
  const lines = { epithet, pack_line: plainPack(view, pc) };
  const [lead] = leadsOf(view).get(pc.id) ?? [];
  if (!lead) return lines;
  const meaning = translate(language, capitalize(lead.meaning));
  // A title such as "The deadliest" has a gender in most languages, so there the statistic's name stands for it.
  const [honour, note] = isEnglish(view)
    ? [STATISTICS[lead.statistic]?.honour, `${meaning} in the party: ${lead.value.toLocaleString("en-US")}.`]
    : [meaning, phraseIn(language, "Unmatched in the party: {n}.", { n: lead.value })];
  return {
    ...lines,
    distinction: line(honour, SOURCE.lead(pc.name, lead)),
    distinction_note: line(note, SOURCE.figure(pc.name, lead)),
  };
}

export function npcProse(view: View, npc: Page): Lines {
  const occupation = line(capitalize(factText(npc, "occupation") ?? ""), ...factSources(npc));
  if (!isTranslated(view.language)) return { epithet: occupation };
  const [death] = killsOf(view).get(npc.id) ?? [];
  const slain =
    death &&
    line(phraseIn(view.language, "Slain by {killer}", { killer: killerOf(view, death) }), killSource(view, death));
  if (!isEnglish(view)) return { epithet: occupation ?? slain };
  return { epithet: describedAs(view, npc) ?? occupation ?? firstDeed(view, npc) ?? whereMet(view, npc) ?? slain };
}
