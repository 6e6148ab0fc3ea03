import { unique } from "../../../../basics/collections";
import { hasType, named } from "../../../../campaign/campaign";
import { keyIn } from "../../../../campaign/claims/reading/fields";
import { isAudited, notesOfType } from "../../../../campaign/claims/reading/notes";
import type { Entity } from "../../../../campaign/entity";
import { untilNamesChange } from "../../../../campaign/name-cache";
import { wordsOf } from "../../../../text/fold";
import { listed } from "../../../../text/phrasing";
import { evidenceAt } from "../../evidence";
import { note, type RuleDocs } from "../../example";
import { setField } from "../../fixes";
import type { Fault, Fix, Rule } from "../../rule";

const allAliases = untilNamesChange((campaign) =>
  unique(notesOfType(campaign, "entity").flatMap(({ aliases }) => aliases.map(wordsOf))),
);

const aliasIn = ({ aliases }: Entity, key: string): string | undefined =>
  aliases.find((alias) => wordsOf(alias) === key);
const aliasField = (entity: Entity): string => keyIn(entity, "aliases", "alias") ?? "aliases";

function dropAlias(entity: Entity, key: string): Fix {
  const rest = entity.aliases.filter((alias) => wordsOf(alias) !== key);
  return setField(entity, aliasField(entity), rest, `Take the alias from ${entity.name}`);
}

export const aliasCollision: Rule = {
  name: "alias-collision",
  mode: "names",
  why: "When a player uses that name, you cannot tell whom they mean, and nor can a link.",
  check: (campaign) =>
    allAliases(campaign).flatMap((key): Fault[] => {
      const bearers = named(campaign, key).filter((entity) => isAudited(entity) && hasType(campaign, entity, "entity"));
      const byAlias = bearers.filter((entity) => wordsOf(entity.name) !== key && aliasIn(entity, key));
      const alias = byAlias[0] && aliasIn(byAlias[0], key);
      if (bearers.length < 2 || !alias) return [];
      const byName = bearers.filter((entity) => !byAlias.includes(entity));
      return [
        {
          subject: key,
          cause: `names ${bearers
            .map(({ path }) => path)
            .sort()
            .join(" ")}`,
          severity: "warning",
          title: `The alias "${alias}" fits ${listed(bearers.map(({ name }) => name))}`,
          evidence: [
            ...byAlias.map((source) => evidenceAt({ source, field: aliasField(source) }, alias)),
            ...byName.map(({ path }) => ({ path })),
          ],
          fixes: bearers.length === 2 ? byAlias.reverse().map((entity) => dropAlias(entity, key)) : [],
        },
      ];
    }),
};

export const docs = (): RuleDocs => ({
  finds: "An alias that is another note's name or alias too.",
  examples: [
    {
      when: "two people share a nickname",
      notes: { "NPCs/Maud": note({ aliases: ["The Clerk"] }), "NPCs/Osk": note({ aliases: ["the clerk", "Inky"] }) },
      quiet: { "one note is superseded": { "NPCs/Osk": note({ aliases: ["The Clerk"], superseded_by: "[[Maud]]" }) } },
    },
  ],
});
