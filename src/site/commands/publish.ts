import { CARD_KEY, isPublishKey } from "../../audience/publish-choice";
import { textInput, type Input, type Outcome } from "../../commands/command";
import { findNote } from "../../commands/find-note";
import type { Job } from "../../commands/job";
import { propose } from "../../commands/propose";
import { describeVisibility } from "./preview";
import { publishFolder } from "./publish-folder";
import { accessFor } from "./site";

const CHOICES = {
  full: { mark: true, verb: "Publish", reason: "Players will see its body and public properties, less secrets." },
  card: { mark: undefined, verb: "Show only the name of", reason: "Players will see its card, and not its text." },
  hidden: { mark: false, verb: "Hide", reason: "Players will see nothing of it, even if a session names it." },
  default: { mark: undefined, verb: "Unmark", reason: "The campaign's settings will decide what players see of it." },
};

export async function publish(job: Job, input: Input): Promise<Outcome> {
  const campaign = await job.campaign();
  const given = textInput(input, "note") ?? "";
  if (given.endsWith("/")) return publishFolder(job, given, textInput(input, "to"));
  const entity = findNote(campaign, given);
  const { path, name, note } = entity;
  const opposite = (await accessFor(campaign, {}, job.pace)).of(entity).level === "full" ? "hidden" : "full";
  const to = (textInput(input, "to") ?? opposite) as keyof typeof CHOICES;
  const { mark, verb, reason } = CHOICES[to];
  // The note keeps the key that it has, which another plugin may read too.
  const keys = Object.keys(note.data).filter(isPublishKey);
  const updates = {
    ...Object.fromEntries((keys.length > 0 ? keys : ["publish"]).map((key) => [key, mark])),
    [CARD_KEY]: to === "card" ? to : undefined,
  };

  const title = `${verb} ${name}`;
  const outcome = await propose(job, title, [
    { title, reason, path, confidence: "explicit", apply: (draft) => draft.setProperties(path, updates) },
  ]);
  if (outcome.applied.length === 0) return { summary: outcome.summary, text: outcome.text, data: outcome.data };
  const after = await job.campaign();
  const visibility = (await accessFor(after, {}, job.pace)).of(findNote(after, path));
  if (to !== "default" && visibility.level !== to)
    job.warn(`${path} is marked, but stays hidden because ${visibility.reason}.`);
  return {
    summary: [describeVisibility(entity, visibility), "The site changes at the next build."],
    data: { ...outcome.data, visibility: visibility.level },
  };
}
