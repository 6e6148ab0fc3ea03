import type { Input, Outcome } from "../action";
import { audit } from "../audit/audit";
import { ingest } from "../ingest/ingest";
import type { Job } from "../job";
import { write } from "../prose/write";
import { site } from "../site/site";

export async function build(job: Job, input: Input): Promise<Outcome> {
  const whole: Outcome = { summary: [] };
  for (const stage of [ingest, write, audit, site]) {
    const outcome = await job.attempt(() => stage(job, input));
    if (!outcome) break;
    whole.summary.push(...outcome.summary);
    whole.data = { ...whole.data, ...outcome.data };
    whole.note = outcome.note ?? whole.note;
    whole.site = outcome.site;
  }
  return whole;
}
