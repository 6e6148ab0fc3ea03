import { groupBy, memo } from "../../../../basics/collections";
import type { Campaign } from "../../../../campaign/campaign";
import { acrossNotes } from "../../../../campaign/claims/reading/caches";
import { isInText } from "../../../../campaign/claims/reading/notes";
import { textIn } from "../../../../campaign/claims/reading/place";
import { replaceLinks } from "../../../../markdown/links";
import { wordsOf } from "../../../../text/fold";
import { editsAllowed, editsBetween } from "../../../../text/spelling";
import type { Note } from "../../../../vault/note";
import { atOffset } from "../../evidence";
import type { RuleDocs } from "../../example";
import type { Fault, Fix, Rule } from "../../rule";

const MAY_HAVE_ONE = /\[\[[^\]\n|]*#|\]\([^):\n]*#/;

const linksToParts = acrossNotes((campaign, source) => {
  if (!MAY_HAVE_ONE.test(source.note.text)) return [];
  return source.note.links.flatMap((link) => {
    const { target, subpath, start } = link;
    const path = target === "" ? source.path : campaign.vault.resolve(target, source.path);
    return path && subpath && !/\{\{|<%/.test(subpath) && isInText(source, start)
      ? { source, link, path, subpath }
      : [];
  });
});

/** Obsidian overlooks a heading's case and punctuation. Its links to a heading that holds a link name the target. */
const headingKeys = memo(
  ({ blocks }: Note) => new Set(blocks.sections.flatMap(({ title }) => [title, replaceLinks(title)].map(wordsOf))),
);

function hasPart(note: Note, subpath: string): boolean {
  if (subpath.startsWith("^")) return note.text.toLowerCase().includes(subpath.toLowerCase());
  return [subpath, subpath.split("#").at(-1) ?? ""].some((title) => headingKeys(note).has(wordsOf(title)));
}

function nearHeading({ blocks }: Note, subpath: string): string | undefined {
  const key = wordsOf(subpath);
  const titles = blocks.sections.map(({ title }) => title).filter((title) => !/[[\]#|^]/.test(title));
  return titles.find((title) => editsBetween(wordsOf(title), key) <= editsAllowed(wordsOf(title), key));
}

type Use = ReturnType<typeof linksToParts>[number];

function pointAt(uses: readonly Use[], anchor: string, label: string): Fix[] {
  if (uses.some(({ link }) => link.style !== "wiki" || (link.target === "" && anchor === ""))) return [];
  const apply: Fix["apply"] = (draft) => {
    for (const { source, link } of uses) {
      const written = textIn(source.note, link).replace(/#.*?(?=\\?\||\]\]$)/, () => anchor);
      draft.replace(source.path, link, written);
    }
  };
  return [{ label, apply }];
}

function faultOf(campaign: Campaign, subject: string, uses: Use[]): Fault[] {
  const [first] = uses;
  const note = first && campaign.vault.notes.get(first.path);
  if (!first || !note || note.problem || hasPart(note, first.subpath)) return [];
  const near = nearHeading(note, first.subpath);
  // An embed of the whole note could show players more than the GM chose to.
  const mayWiden = !uses.some(({ link }) => link.embed);
  return [
    {
      subject,
      severity: "warning",
      title: `${note.name} has no ${first.subpath.startsWith("^") ? "block" : "heading"} "${first.subpath}"`,
      evidence: [...uses.map(({ source, link }) => atOffset(source, link.start)), { path: note.path }],
      fixes: [
        ...(near ? pointAt(uses, `#${near}`, `Link to the heading ${near}`) : []),
        ...(mayWiden ? pointAt(uses, "", `Link to all of ${note.name}`) : []),
      ],
    },
  ];
}

export const brokenHeading: Rule = {
  name: "broken-heading",
  mode: "graph",
  why: "A link to it opens the top of the note, and an embed of it shows nothing.",
  check: (campaign) =>
    [...groupBy(linksToParts(campaign), ({ path, subpath }) => `${path} ${wordsOf(subpath)}`)].flatMap(
      ([subject, uses]) => faultOf(campaign, subject, uses),
    ),
};

export const docs = (): RuleDocs => ({
  finds: "A link or an embed to a heading or block that its note does not have.",
  examples: [
    {
      when: "a heading was renamed",
      notes: { Saltmere: "## The Old Quays", Maud: "She works on [[Saltmere#The Old Quay|the quay]]." },
      quiet: { "only its case and punctuation differ": { Saltmere: "## The old quay!" } },
    },
    {
      when: "an embedded block is gone",
      notes: { Saltmere: "It smells of tar.", Maud: "![[Saltmere#^smell]]" },
      quiet: { "it is there": { Saltmere: "It smells of tar. ^smell" } },
    },
  ],
});
