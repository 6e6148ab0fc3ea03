import { storyNotes } from "../../campaign/campaign";
import { validateProperties } from "../../schema/validate";
import type { Rule } from "../rule";

export const schemaViolation: Rule = {
  name: "schema-violation",
  mode: "graph",
  check: (campaign) =>
    storyNotes(campaign).flatMap(({ note, path, name, type }) => {
      const definition = note.problem ? undefined : campaign.schema.types.get(type ?? "");
      return (definition ? validateProperties(definition, note.data) : []).map(({ field, missing, expected }) => ({
        subject: `${path} ${field}`,
        severity: "warning",
        title: `${name} has ${missing ? "no" : "an unexpected"} ${field}`,
        detail: `By _meta/entity-types.md it should be ${expected}.`,
        evidence: [{ path, field }],
      }));
    }),
  examples: [
    { fires: true, notes: { "Pell.md": "---\ntype: pc\nlevel: high\n---\n" } },
    { fires: false, notes: { "Pell.md": '---\ntype: pc\nlevel: "3"\n---\n' } },
  ],
};
