import { isRecord } from "../../../../basics/collections";
import { follow } from "../../../../campaign/campaign";
import { targetsOf } from "../../../../campaign/claims/reading/fields";
import { linkTo } from "../../../../campaign/editing/relink";
import { propertiesOf } from "../../../../campaign/sessions/references";
import { sessionsOf } from "../../../../campaign/sessions/sessions";
import { inField } from "../../evidence";
import { note, type RuleDocs } from "../../example";
import { likelyMeant } from "../../reading/name-words";
import type { Fault, Fix, Rule } from "../../rule";

function setDocument(session: string, key: string, path: string | undefined, label: string): Fix {
  return {
    label,
    apply(draft) {
      const { documents } = draft.properties(session);
      draft.setProperties(session, {
        documents: { ...(isRecord(documents) ? documents : {}), [key]: path ? linkTo(draft, path) : null },
      });
    },
  };
}

export const brokenDocument: Rule = {
  name: "broken-document",
  mode: "graph",
  why: "The session has lost track of its own plan, notes or wrap-up.",
  check: (campaign) =>
    sessionsOf(campaign).flatMap(({ entity, played, plan, playNotes, wrapUp }) => {
      const { documents } = propertiesOf(entity);
      const claiming = new Map(Object.entries({ plan, play_notes: playNotes, wrap_up: wrapUp }));
      return Object.entries(isRecord(documents) ? documents : {}).flatMap(([key, value]): Fault[] => {
        const target = targetsOf(value).find((written) => !follow(campaign, written, entity.path));
        // A session still to come may name the notes that it will have.
        if (!target || (!played && key !== "plan")) return [];
        const meant = claiming.get(key) ?? likelyMeant(campaign, target).find((other) => other !== entity);
        const relink = meant ? [setDocument(entity.path, key, meant.path, `Link to ${meant.name}`)] : [];
        return [
          {
            subject: `${entity.path} ${key}`,
            severity: "warning",
            title: `The ${key} document of ${entity.name}, "${target}", is a broken link`,
            evidence: [inField(entity, "documents", target)],
            fixes: [...relink, setDocument(entity.path, key, undefined, "Clear it")],
          },
        ];
      });
    }),
};

export const docs = (): RuleDocs => ({
  finds: "An entry of a session's `documents` that names no note.",
  examples: [
    {
      when: "a plan was renamed",
      notes: {
        "Session 1": note({ status: "played", documents: { plan: "[[Old plan]]" } }),
        Heist: note({ type: "session-plan", session: "[[Session 1]]" }),
      },
      quiet: { "it is there": { "Old plan": "" } },
    },
  ],
});
