import { stuckReveals } from "../../../../audience/stuck-reveals";
import { atOffset, inField } from "../../evidence";
import { note, type RuleDocs } from "../../example";
import type { Rule } from "../../rule";

export const stuckReveal: Rule = {
  name: "stuck-reveal",
  mode: "canon",
  why: "You may think that the players have it, but it stays hidden from everyone.",
  check: (campaign) =>
    campaign.entities.flatMap((entity) =>
      stuckReveals(campaign, entity).map(({ reason, offset, field = "" }) => ({
        subject: `${entity.path} ${reason}`,
        severity: "warning" as const,
        title: `A reveal in ${entity.name} reaches no one`,
        detail: `It stays hidden because ${reason}.`,
        evidence: [offset === undefined ? inField(entity, field) : atOffset(entity, offset)],
      })),
    ),
};

const WREN = { "PCs/Wren": note({ type: "pc" }, "") };

export const docs = (): RuleDocs => ({
  finds: "A reveal whose character or session is not known, or that stands where players see nothing.",
  examples: [
    {
      when: "a secret is for a character who is not in the party",
      notes: { ...WREN, "NPCs/Maud": note({ publish: true }, "> [!secret|to Wern]\n> She is your aunt.") },
      quiet: {
        "the name is right": { "NPCs/Maud": note({ publish: true }, "> [!secret|to Wren]\n> She is your aunt.") },
      },
    },
    {
      when: "a secret is in a note that players do not see",
      notes: { ...WREN, "NPCs/Maud": "> [!secret|to Wren]\n> She is your aunt." },
      quiet: { "its session is still to come": { "NPCs/Maud": "> [!secret|from session 3]\n> She is your aunt." } },
    },
  ],
});
