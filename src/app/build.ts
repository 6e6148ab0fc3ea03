import type { Input, Outcome } from "../commands/command";
import type { Job } from "../commands/job";
import { audit } from "../features/audit/commands/audit";
import { ingest } from "../features/ingest/commands/ingest";
import { keepCurrent } from "../features/organize/commands/organize";
import { writeForBuild } from "../features/prose/commands/write";
import { reviewVault } from "../features/setup/commands/review";
import { site } from "../site/commands/site";
import { FEATURE_NOTES } from "./meta-notes";

export async function build(job: Job, input: Input): Promise<Outcome> {
  const whole = await reviewVault(job, input, FEATURE_NOTES);
  if (!whole) return { summary: [] };
  for (const stage of [ingest, writeForBuild, keepCurrent, audit, site]) {
    const outcome = await job.attempt(() => stage(job, input));
    if (!outcome) break;
    whole.summary.push(...outcome.summary);
    whole.data = { ...whole.data, ...outcome.data };
    whole.note = outcome.note ?? whole.note;
    if (stage !== site) continue;
    // What needs the GM's eye comes last, where a terminal leaves it in sight.
    return { ...whole, site: outcome.site, text: [outcome.text, whole.text].filter(Boolean).join("\n\n") || undefined };
  }
  return whole;
}
