import type { SchemaObject } from "ajv";
import { factText, type Page, type PlayerView } from "../../../audience/player-view";
import { SOURCE } from "../../../audience/prose/sources";
import { leadsOf, STATISTICS, type Lead } from "../../../audience/prose/standings";
import { memo } from "../../../basics/collections";
import type { Kill, PackItem } from "../../../campaign/stats/records";
import { wordsOf } from "../../../text/fold";
import { capitalize, listed } from "../../../text/phrasing";
import { describedAs, firstDeed } from "../epithets";
import { asGear } from "../gear";
import { numbersIn } from "../numbers";
import {
  cardOf,
  cardSources,
  firstAndLast,
  isSomeone,
  killsBy,
  killSource,
  momentExcerpts,
  momentsOf,
  type Excerpt,
} from "../slices";
import { line, type Line, type Prose, type Subject, type Transformer } from "../transformer";
import prompt from "./characters.md?raw";

interface Slice {
  character: ReturnType<typeof cardOf>;
  record: Excerpt[];
  /** The greatest first. */
  notable_kills: { victim?: string; method?: string }[];
  pack: string[];
  leads: Lead[];
  /** The distinctions that the others have. */
  taken: string[];
}

/** One of each kind of victim. */
function notableKills(view: PlayerView, pc: Page): Kill[] {
  const named = (killsBy(view).get(pc.id) ?? []).filter(({ creature }) => creature);
  const kinds = new Map(named.reverse().map((kill) => [kill.creature, kill]));
  return [...kinds.values()]
    .sort((a, b) => (b.xp ?? 0) - (a.xp ?? 0) || (a.session ?? 0) - (b.session ?? 0))
    .slice(0, 6);
}

const isRare = ({ rarity = "common" }: PackItem): boolean => !/^(common|none|mundane)$/i.test(rarity);

function notableItems(view: PlayerView, pc: Page): PackItem[] {
  const pack = view.stats.characters.find(({ id }) => id === pc.id)?.pack ?? [];
  return [...pack].sort((a, b) => Number(isRare(b)) - Number(isRare(a))).slice(0, 15);
}

function plainPack(view: PlayerView, pc: Page): Line | undefined {
  const pack = notableItems(view, pc);
  const items = pack.slice(0, 3);
  const things = items.map((item) => (isRare(item) ? item.name : asGear(item.name, item.count)));
  // "Quarterstaff, +2" is one thing.
  const list = listed(things.map((thing) => thing.replace(/, (.+)/, " ($1)")));
  const carried = `Carries ${list}${pack.length > items.length ? ", among other things" : ""}.`;
  return line(items.length > 0 ? carried : "", ...items.map(({ name }) => SOURCE.carries(pc.name, name)));
}

function subjectOf(view: PlayerView, pc: Page): Subject<Slice> {
  const { excerpts, sources } = momentExcerpts(firstAndLast(momentsOf(view).get(pc.id) ?? [], 2, 6));
  const kills = notableKills(view, pc);
  const inputs = {
    character: cardOf(pc),
    record: excerpts,
    notable_kills: kills.map(({ creature, method }) => ({ victim: creature, method })),
    pack: notableItems(view, pc).map(({ name }) => name),
    leads: leadsOf(view).get(pc.id)?.slice(0, 5) ?? [],
  };
  const lacking = {
    kills_heading: kills.length === 0,
    creed: !inputs.character.subclass,
    pack_line: inputs.pack.length === 0,
    distinction: inputs.leads.length === 0,
    distinction_note: inputs.leads.length === 0,
  };
  return {
    page: pc,
    slice: { ...inputs, taken: view.party.flatMap((other) => (other !== pc && factText(other, "distinction")) || []) },
    inputs,
    sources: [...sources, ...cardSources(pc), ...kills.map((kill) => killSource(view, kill))],
    cast: view.sessions.slice(-8).flatMap(({ cast }) => cast),
    skip: Object.entries(lacking).flatMap(([field, lacks]) => (lacks ? [field] : [])),
  };
}

/** Each character's greatest foe that no one before them in the party is already named for. */
const banes = memo((view: PlayerView): Map<Page, Kill> => {
  const chosen = new Map<Page, Kill>();
  for (const pc of view.party) {
    const taken = [...chosen.values()].map(({ creature }) => creature);
    const kill = notableKills(view, pc).find(({ creature }) => !taken.includes(creature));
    if (kill) chosen.set(pc, kill);
  }
  return chosen;
});

function plainEpithet(view: PlayerView, pc: Page): Line | undefined {
  const kill = banes(view).get(pc);
  if (kill) {
    const isNamed = isSomeone(view, kill) || /^the /i.test(kill.creature ?? "");
    return line(`Bane of ${isNamed ? "" : "the "}${kill.creature}`, killSource(view, kill));
  }
  const { race, ancestry, class: calling } = cardOf(pc);
  const kind = [race ?? ancestry, calling].filter(Boolean).join(" ");
  if (kind) return line(`The ${kind}`, ...cardSources(pc));
  return describedAs(view, pc) ?? firstDeed(view, pc) ?? line("One of the company");
}

const citedLead = ({ leads }: Slice, answer: Prose): Lead | undefined =>
  leads.find(({ statistic }) => statistic === answer.distinction_statistic);

export const characters: Transformer<Slice> = {
  name: "characters",
  prompt,
  fields: {
    epithet: { longest: 60, headline: true },
    kills_heading: { longest: 60, headline: true, optional: true },
    creed: { longest: 160, optional: true },
    pack_line: { longest: 200, optional: true },
    distinction: { longest: 50, headline: true, optional: true },
    distinction_note: { longest: 160, optional: true },
  },
  // Only what this character alone leads in can be cited, so a false or shared statistic does not fit the schema.
  citations: ({ leads }, field): Record<string, SchemaObject> =>
    field.startsWith("distinction")
      ? { distinction_statistic: { type: "string", enum: leads.map(({ statistic }) => statistic) } }
      : {},
  subjects: (view) => view.party.map((pc) => subjectOf(view, pc)),
  // A creed would be words put in a character's mouth, so the plain writer gives none.
  plain({ page, slice: { leads } }, view) {
    const pc = page as Page;
    const [lead] = leads;
    return {
      epithet: plainEpithet(view, pc),
      pack_line: plainPack(view, pc),
      distinction: lead && line(STATISTICS[lead.statistic]?.honour, SOURCE.lead(pc.name, lead)),
      distinction_note:
        lead &&
        line(
          `${capitalize(lead.meaning)} in the party: ${lead.value.toLocaleString("en-US")}.`,
          SOURCE.figure(pc.name, lead),
        ),
    };
  },
  check(slice, answer) {
    if (!answer.distinction && !answer.distinction_note) return [];
    const lead = citedLead(slice, answer);
    if (!lead) return ["A distinction must cite its distinction_statistic."];
    const isTaken = slice.taken.map(wordsOf).includes(wordsOf(String(answer.distinction)));
    // "A natural 20" is no claim about the character.
    const figures = numbersIn(
      String(answer.distinction_note ?? "").replace(/\b(nat(ural)? |d)(20|1|twent\w+)s?\b/gi, ""),
    );
    return [
      ...(isTaken ? ["Another member of the party has that distinction."] : []),
      ...(figures.some((figure) => figure !== lead.value)
        ? [`distinction_note may hold one number alone, that of ${lead.statistic}: ${lead.value}.`]
        : []),
    ];
  },
  sourcesOf(slice, field, answer) {
    const name = slice.character.name ?? "";
    const text = String(answer[field]);
    const words = new Set(wordsOf(text).split(" "));
    const isNamed = (item: string): boolean =>
      wordsOf(item)
        .split(" ")
        .some((word) => word.length > 3 && words.has(word));
    const cited = field.startsWith("distinction") ? citedLead(slice, answer) : undefined;
    return [
      ...(cited ? [SOURCE.lead(name, cited)] : []),
      ...slice.leads.filter(({ value }) => numbersIn(text).includes(value)).map((lead) => SOURCE.figure(name, lead)),
      ...slice.pack.filter((item) => field === "pack_line" || isNamed(item)).map((item) => SOURCE.carries(name, item)),
    ];
  },
};
