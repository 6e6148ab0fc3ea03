import { plainText } from "../../audience/player-text";
import { everySession, factText } from "../../audience/player-view";
import { asReadBy } from "../../audience/revealed";
import type { Visibility } from "../../audience/visibility";
import type { Entity } from "../../campaign/entity";
import { campaignHolding } from "../../campaign/several";
import { textInput, type Input, type Outcome } from "../../commands/command";
import { findNote, findPc } from "../../commands/find-note";
import type { Job } from "../../commands/job";
import { readersSiteView } from "../export/views";
import { previewPage } from "../preview";
import { accessFor, revealFor } from "./site";

export interface Preview {
  path: string;
  visibility: Visibility["level"];
  reason: string;
  /** A whole page that needs no other file. */
  html?: string;
}

const SEEN = { hidden: "nothing of", card: "a card for", full: "all but the secrets of" };

export function describeVisibility({ name, type }: Entity, { level, reason }: Visibility, pc?: Entity): string {
  const seen = level === "card" && type === "session" ? "the record of play in" : SEEN[level];
  return `${pc ? `${pc.name}'s player sees` : "Players see"} ${seen} ${name}, because ${reason}.`;
}

export async function preview(job: Job, input: Input): Promise<Outcome> {
  const whole = await job.campaign();
  const entity = findNote(whole, textInput(input, "note") ?? "");
  const character = textInput(input, "as");
  const pc = character === undefined ? undefined : findPc(whole, character);
  const campaign = asReadBy(campaignHolding(whole, pc ?? entity), pc?.path);
  const access = await accessFor(campaign, input, job.pace);
  const visibility = access.of(entity);
  const summary = [describeVisibility(entity, visibility, pc)];
  const data: Preview = { path: entity.path, visibility: visibility.level, reason: visibility.reason };
  if (visibility.level === "hidden") return { summary, data };

  const view = await readersSiteView(campaign, revealFor(campaign, input), job.pace);
  const page = view.pages.get(entity.path);
  if (!page) return { summary, data };
  const facts = Object.keys(page.facts).map((field) => `${field}: ${factText(page, field)}`);
  const body = page.body ?? everySession(view).find((session) => session.page === page)?.record;
  return {
    summary,
    text: [page.name, facts.join("\n"), body && plainText(body.markdown)].filter(Boolean).join("\n\n"),
    data: { ...data, html: await previewPage(campaign, job.storage, view, page) },
  };
}
