import { UserError } from "../../../basics/errors";
import { textInput, type Input, type Outcome } from "../../../commands/command";
import type { Job } from "../../../commands/job";
import { propose } from "../../../commands/propose";
import type { Proposal } from "../../../vault/draft";
import { numberOf } from "../../../vault/values";
import { unmarkedSessions } from "../status";

export async function played(job: Job, input: Input): Promise<Outcome> {
  const given = textInput(input, "through");
  const through = numberOf(given);
  if (given !== undefined && through === undefined) {
    throw new UserError(`"${given}" is not a session number. Give the number of the last session played.`);
  }
  const due = unmarkedSessions(await job.campaign()).filter(({ number }) => number <= (through ?? Infinity));
  const proposals = due.map(({ entity: { name, path }, otherNotes }): Proposal => {
    const doubt = otherNotes[0]
      ? ` Check that it is not the prep: ${otherNotes[0].entity.note.path} has the same number.`
      : "";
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
