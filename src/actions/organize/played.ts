import { unmarkedSessions } from "../../organize/standing";
import type { Proposal } from "../../vault/draft";
import { UserError } from "../../vault/errors";
import { numberOf } from "../../vault/values";
import { textInput, type Input, type Outcome } from "../action";
import type { Job } from "../job";
import { propose } from "../propose";

export async function played(job: Job, input: Input): Promise<Outcome> {
  const given = textInput(input, "through");
  const through = numberOf(given);
  if (given !== undefined && through === undefined) {
    throw new UserError(`"${given}" is not a session number. Give the number of the last session played.`);
  }
  const due = unmarkedSessions(await job.campaign()).filter(({ number }) => number <= (through ?? Infinity));
  const proposals = due.map(({ entity: { name, path }, twins }): Proposal => {
    const doubt = twins[0] ? ` Check that it is not the prep: ${twins[0].entity.path} has the same number.` : "";
    return {
      title: `Mark ${name} as played`,
      reason: `Players will then see its record, the sessions before it, and cards of all that these name.${doubt}`,
      confidence: through === undefined || doubt ? "possible" : "explicit",
      path,
      apply: (draft) => draft.setProperties(path, { status: "played" }),
    };
  });
  return propose(job, "Mark sessions as played", proposals);
}
