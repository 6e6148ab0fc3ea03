import { hasType, named, type Campaign } from "../../../../campaign/campaign";
import { castOf } from "../../../../campaign/claims/cast";
import { cellUnder, tableRows } from "../../../../campaign/claims/reading/labels";
import { isListedAsFormer, opensEntry } from "../../../../campaign/claims/reading/lists";
import { mentionsIn, mentionsWithin } from "../../../../campaign/claims/reading/mentions";
import { notesOfType } from "../../../../campaign/claims/reading/notes";
import type { NotePlace } from "../../../../campaign/claims/reading/place";
import { plansOf } from "../../../../campaign/claims/reading/play";
import { isGone, statusOf, statusPlace } from "../../../../campaign/claims/reading/status";
import { linkTo } from "../../../../campaign/editing/relink";
import type { Entity } from "../../../../campaign/entity";
import { wordsOf } from "../../../../text/fold";
import { appendBlock } from "../../../../vault/regions";
import { atOffset, evidenceAt } from "../../evidence";
import { note, type RuleDocs } from "../../example";
import { createStub } from "../../fixes";
import { rostersOf } from "../../reading/roster";
import type { Fault, Fix, Rule } from "../../rule";

function addTo(list: Entity, pc: Entity): Fix {
  return {
    label: `Add ${pc.name} to ${list.name}`,
    apply: (draft) => draft.edit(list.path, (text) => appendBlock(text, `## Active\n\n- ${linkTo(draft, pc.path)}`)),
  };
}

function namedIn(campaign: Campaign, source: Entity): (NotePlace & { path: string })[] {
  return [
    ...castOf(campaign, source).flatMap(({ field, subject }) => (field ? { source, field, path: subject.key } : [])),
    ...mentionsIn(campaign, source).map((span) => ({ source, span, path: span.path })),
  ];
}

function againstNote(campaign: Campaign, list: Entity, pc: Entity): Fault[] {
  const places = namedIn(campaign, list).filter(({ path }) => path === pc.path);
  const entries = places.filter(({ span }) => !span || opensEntry(list, span.start));
  const current = entries.filter(({ span }) => !span || !isListedAsFormer(list, span.start));
  const status = statusOf(pc);
  const fault = (title: string, rest: Partial<Fault> = {}): Fault[] => [
    {
      subject: pc.path,
      severity: "warning",
      title,
      evidence: [...entries.map((entry) => evidenceAt(entry)), evidenceAt(statusPlace(pc))],
      ...rest,
    },
  ];
  if (isGone(status)) {
    return current.length > 0 ? fault(`${pc.name} is ${status}, but active in ${list.name}`) : [];
  }
  if (places.length === 0) {
    const evidence = [{ path: list.path }, { path: pc.path }];
    return fault(`${pc.name} is not in ${list.name}`, { evidence, fixes: [addTo(list, pc)] });
  }
  const isStruckOff = entries.length > 0 && current.length === 0 && status !== undefined;
  return isStruckOff ? fault(`${pc.name} is ${status}, but no longer active in ${list.name}`) : [];
}

function withoutNote(campaign: Campaign, list: Entity): Fault[] {
  return tableRows(list).flatMap((row): Fault[] => {
    const cell = cellUnder(row, /^(character|pc|name|character name)$/);
    const name = cell?.value.replace(/[*_]/g, "") ?? "";
    if (!cell || !/^\p{Lu}[\p{L}' -]+$/u.test(name) || isListedAsFormer(list, cell.start)) return [];
    if (named(campaign, name).length > 0 || mentionsWithin(campaign, list, cell).length > 0) return [];
    const title = `${name} is in ${list.name}, but has no note`;
    return [
      {
        subject: name,
        severity: "warning",
        title,
        evidence: [atOffset(list, cell.start)],
        fixes: [createStub(name, "pc")],
      },
    ];
  });
}

/** A plan that lists the party, and leaves someone out. */
function leftOutOf(campaign: Campaign, plan: Entity, active: Entity[]): Fault[] {
  const list = plan.note.blocks.sections.find(({ title }) =>
    /^(the )?(pcs?|party|player characters)( roster)?$|^roster$/.test(wordsOf(title)),
  );
  const listed = list ? mentionsWithin(campaign, plan, list) : [];
  if (!list || !listed.some(({ path }) => hasType(campaign, campaign.byPath.get(path), "pc"))) return [];
  return active
    .filter((pc) => !mentionsIn(campaign, plan).some(({ path }) => path === pc.path))
    .map((pc) => ({
      subject: `${plan.path} ${pc.path}`,
      severity: "info",
      title: `${plan.name} lists the party without ${pc.name}`,
      evidence: [atOffset(plan, list.start), { path: pc.path }],
    }));
}

export const roster: Rule = {
  name: "roster",
  mode: "canon",
  why: "Plans made from a wrong roster leave a player with nothing to do.",
  check(campaign) {
    const pcs = notesOfType(campaign, "pc");
    // A roster that is a query, or is not filled in yet, names nobody.
    const lists = rostersOf(campaign).filter((list) => namedIn(campaign, list).length > 0);
    const active = pcs.filter((pc) => !isGone(statusOf(pc)));
    return [
      ...lists.flatMap((list) => pcs.filter((pc) => pc !== list).flatMap((pc) => againstNote(campaign, list, pc))),
      ...lists.flatMap((list) => withoutNote(campaign, list)),
      ...plansOf(campaign).flatMap((plan) => leftOutOf(campaign, plan, active)),
    ];
  },
};

export const docs = (): RuleDocs => ({
  finds:
    "Where the PC roster (a note called Player Characters or Roster), the PC notes and the party list of a plan disagree.",
  examples: [
    {
      when: "a PC is not on the roster",
      notes: { "PCs/Pell": "", "PCs/Ysolde": "", "Player Characters": "- [[Pell]]" },
      quiet: { "she has retired": { "PCs/Ysolde": note({ status: "retired" }) } },
    },
    {
      when: "a dead PC is listed as active",
      notes: { "PCs/Pell": note({ status: "dead" }), "Player Characters": "## Active\n\n- [[Pell]]" },
      quiet: { "he is listed as fallen": { "Player Characters": "## Fallen\n\n- [[Pell]]" } },
    },
    {
      when: "the roster has someone with no note",
      notes: { "PCs/Pell": "", Roster: "| Character |\n| --- |\n| Pell |\n| Ysolde |" },
      quiet: { "she has one": { "PCs/Ysolde": "" } },
    },
    {
      when: "a plan's party lacks someone",
      notes: { "PCs/Pell": "", "PCs/Ysolde": "", "Session 2 plan": "## Party\n\n- Pell" },
      quiet: { "it says why": { "Session 2 plan": "## Party\n\n- Pell\n\nYsolde is away." } },
    },
  ],
});
