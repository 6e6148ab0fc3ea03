import { memo } from "../../../../basics/collections";
import { flatMapPaced, paced } from "../../../../basics/paced";
import type { Campaign } from "../../../../campaign/campaign";
import { isEverydayWord } from "../../../../campaign/claims/reading/everyday-words";
import { auditedNotes, runningText } from "../../../../campaign/claims/reading/notes";
import { plansOf } from "../../../../campaign/claims/reading/play";
import type { Entity } from "../../../../campaign/entity";
import { untilNamesChange } from "../../../../campaign/name-cache";
import { spottingNames } from "../../../../campaign/names/spotting";
import { realNamesIn } from "../../../../campaign/people/real-names";
import { withoutTitles } from "../../../../text/english";
import { wordsOf } from "../../../../text/fold";
import { escapeRegExp } from "../../../../text/strings";
import { atOffset } from "../../evidence";
import { note, type RuleDocs } from "../../example";
import { createStub } from "../../fixes";
import type { Fault, Rule } from "../../rule";

const knownNames = untilNamesChange((campaign) =>
  auditedNotes(campaign).flatMap(({ name, aliases }) => [name, ...aliases]),
);

/**
 * A plan's running text. Links have rules of their own, and capitals in headings and labels say nothing about names.
 */
const proseOf = memo((plan: Entity) =>
  runningText(plan).replace(/^[^.\n:]{1,40}:/gm, (label) => " ".repeat(label.length)),
);

/** Whether capitalised words look like a person's name, as "Core Goals" does not. */
function isPersonal(campaign: Campaign, name: string, texts: readonly string[]): boolean {
  const [first = "", ...rest] = name.split(" ");
  // One word alone is a name only in the middle of a sentence.
  const inSentence = new RegExp(String.raw`\b\p{Ll}+ ${escapeRegExp(name)}`, "u");
  if (rest.length === 0 && (/-\p{Ll}|s$/u.test(name) || !texts.some((text) => inSentence.test(text)))) return false;
  const isTerm = rest.some((word) => /^\p{Lu}+s?$|(tion|ment|ing|ity|ness)s?$/u.test(word));
  return withoutTitles(name) !== name || (!isTerm && !isEverydayWord(campaign, first));
}

export const unbackedName: Rule = {
  name: "unbacked-name",
  mode: "canon",
  why: "It may be a slip for a name that players know. If it is new, you will have to invent the rest at the table.",
  async check(campaign, pace) {
    const plans = plansOf(campaign);
    if (plans.length === 0) return [];
    const texts = await flatMapPaced(plans, pace, proseOf);
    const spotted = (await paced(spottingNames(texts, knownNames(campaign)), pace)).filter(
      ({ name, kind }) =>
        kind !== "item" &&
        realNamesIn(campaign)(name).length === 0 &&
        (kind !== "npc" || isPersonal(campaign, name, texts)),
    );
    if (spotted.length === 0) return [];
    const anyName = new RegExp(
      spotted
        .map(({ name }) => escapeRegExp(name))
        .sort((a, b) => b.length - a.length)
        .join("|"),
      "g",
    );
    const isPlan = new Set(plans);
    const backed = new Set(
      await flatMapPaced(auditedNotes(campaign), pace, (entity) =>
        isPlan.has(entity) ? [] : [...(entity.note.text.match(anyName) ?? [])],
      ),
    );
    return spotted
      .filter(({ name }) => !backed.has(name))
      .map(({ name, kind }): Fault => ({
        subject: name,
        cause: `name ${wordsOf(name)}`,
        severity: "info",
        title: `A plan names ${name}, and no note does`,
        evidence: plans.flatMap((plan) => {
          const at = proseOf(plan).indexOf(name);
          return at === -1 ? [] : atOffset(plan, at);
        }),
        fixes: [createStub(name, kind)],
      }));
  },
};

export const docs = (): RuleDocs => ({
  finds: "A person, place or faction that an unplayed session, plan or scene names, and no other note mentions.",
  examples: [
    {
      when: "a plan names a stranger",
      notes: { "Session 4 plan": "At dusk the party meets Captain Orla Venn." },
      quiet: {
        "she has a note": { "NPCs/Orla Venn": "" },
        "another note tells of her": { "Places/Saltmere": "Its watch answers to Captain Orla Venn." },
        "the session has been played": {
          "Session 4": note({ status: "played", documents: { plan: "[[Session 4 plan]]" } }),
        },
      },
    },
  ],
});
