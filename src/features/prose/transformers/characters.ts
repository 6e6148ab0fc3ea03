import type { SchemaObject } from "ajv";
import { factText, type Page, type PlayerView } from "../../../audience/player-view";
import { factsOf, notableKills, notableItems, factSources, killSource } from "../../../audience/prose/lookups";
import { sentencesNaming } from "../../../audience/prose/naming-sentences";
import { SOURCE } from "../../../audience/prose/sources";
import { leadsOf, type Lead } from "../../../audience/prose/standings";
import { wordsOf } from "../../../text/fold";
import { numbersIn } from "../../../text/numbers";
import { namingExcerpts, firstAndLast, type Excerpt } from "../slices";
import type { Prose, Subject, Transformer } from "../transformer";
import prompt from "./characters.md?raw";

interface Slice {
  character: ReturnType<typeof factsOf>;
  record: Excerpt[];
  /** The greatest first. */
  notable_kills: { victim?: string; method?: string }[];
  pack: string[];
  leads: Lead[];
  /** The distinctions that the others have. */
  taken: string[];
}

function subjectOf(view: PlayerView, pc: Page): Subject<Slice> {
  const { excerpts, sources } = namingExcerpts(firstAndLast(sentencesNaming(view).get(pc.id) ?? [], 2, 6));
  const kills = notableKills(view, pc);
  const inputs = {
    character: factsOf(pc),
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
    sources: [...sources, ...factSources(pc), ...kills.map((kill) => killSource(view, kill))],
    cast: view.sessions.slice(-8).flatMap(({ cast }) => cast),
    skip: Object.entries(lacking).flatMap(([field, lacks]) => (lacks ? [field] : [])),
  };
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
