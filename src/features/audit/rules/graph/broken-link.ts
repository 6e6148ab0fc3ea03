import { flatMapPaced, paced } from "../../../../basics/paced";
import { readGameDate } from "../../../../campaign/calendar/game-dates";
import type { Campaign } from "../../../../campaign/campaign";
import { textIn } from "../../../../campaign/claims/reading/place";
import type { Entity } from "../../../../campaign/entity";
import { displayOf, findLinks } from "../../../../markdown/links";
import { isInside } from "../../../../vault/paths";
import { note, type RuleDocs } from "../../example";
import { noteCalled, repoint } from "../../fixes";
import { linkEvidence, troubledLinks, type TroubledLink } from "../../reading/links";
import { byEarlierName, meantNote } from "../../reading/meant-note";
import type { Fault, Fix, Rule } from "../../rule";

const ATTACHMENT = /\.(png|jpe?g|gif|webp|svg|avif|pdf|mp[34]|ogg|wav|canvas|base)$/i;

function isNoLink(campaign: Campaign, { target, field }: TroubledLink): boolean {
  const { raw_folder, site_folder } = campaign.config;
  const isElsewhere =
    [raw_folder, site_folder].some((folder) => isInside(target, folder)) || /\.(json|csv|vtt)$|\/$/.test(target);
  return (
    isElsewhere ||
    field === "documents" ||
    /\{\{|<%/.test(target) ||
    (/\d{3}/.test(target) && readGameDate(campaign, target) !== undefined)
  );
}

function fixesFor(uses: TroubledLink[], likely: Entity[]): Fix[] {
  const fixes = likely.map((meant): Fix => ({
    label: `Link to ${meant.name}`,
    apply: (draft) => repoint(draft, uses, meant.path, false),
  }));
  fixes.push({
    label: "Link to another note",
    asks: "Note",
    apply: (draft, campaign, answer) => repoint(draft, uses, noteCalled(campaign, answer), false),
  });
  if (!uses.every(({ span }) => span)) return fixes;
  const unlink: Fix["apply"] = (draft) => {
    for (const { source, span = { start: 0, end: 0 } } of uses) {
      draft.replace(source.path, span, findLinks(textIn(source.note, span)).map(displayOf).join(""));
    }
  };
  return [...fixes, { label: "Keep the words, and drop the link", apply: unlink }];
}

export const brokenLink: Rule = {
  name: "broken-link",
  mode: "graph",
  why: "It leads nowhere when you need it at the table.",
  async check(campaign, pace) {
    const groups = troubledLinks(campaign, "broken")
      .map((links) => links.filter((link) => !isNoLink(campaign, link)))
      .filter((links) => links.length > 0);
    if (groups.length > 0) await paced(byEarlierName.steps(campaign), pace);
    return flatMapPaced(groups, pace, (uses): Fault => {
      const target = uses[0]?.target ?? "";
      const isFile = ATTACHMENT.test(target);
      const meant = isFile ? undefined : meantNote(campaign, uses);
      return {
        subject: target.toLowerCase(),
        severity: meant ? "warning" : "info",
        title: `The link to "${target}" is broken`,
        detail: meant && `It probably means ${meant.entity.name}: ${meant.because}.`,
        evidence: linkEvidence(uses),
        fixes: isFile ? [] : fixesFor(uses, meant ? [meant.entity] : []),
      };
    });
  },
};

export const docs = (): RuleDocs => ({
  finds:
    "Links to a note or file that does not exist, which are taken for notes yet to be written and are only info. It is a warning if two things show which note was meant, such as a near spelling and the same surname, or a note that was renamed and keeps its old title.",
  examples: [
    {
      when: "a link is misspelt",
      notes: { Maud: note({ located_at: "[[Saltmer]]" }, "She lives in [[Saltmer#Quay|town]]."), Saltmere: "" },
      quiet: {
        "only its case differs": { Maud: "She lives in [[saltmere]]." },
        "it is a date": { Maud: "Born [[1790-03-02]]." },
      },
      answer: "Saltmere",
    },
    {
      when: "a Markdown link leads nowhere",
      notes: { Maud: "See [the map](Maps/Old%20Town.md).", Town: "" },
      quiet: { "it is there": { "Maps/Old Town": "" } },
      answer: "Town",
    },
  ],
});
