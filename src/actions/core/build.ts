import type { Input, Outcome } from "../action";
import { audit } from "../audit/audit";
import { ingest } from "../ingest/ingest";
import type { Job } from "../job";
import { keepCurrent } from "../organize/organize";
import { write } from "../prose/write";
import { site } from "../site/site";

export async function build(job: Job, input: Input): Promise<Outcome> {
  const whole: Outcome = { summary: [] };
  for (const stage of [ingest, write, keepCurrent, audit, site]) {
    const outcome = await job.attempt(() => stage(job, input));
    if (!outcome) break;
    whole.summary.push(...outcome.summary);
    whole.data = { ...whole.data, ...outcome.data };
    whole.note = outcome.note ?? whole.note;
    if (stage === site) return { ...whole, site: outcome.site, text: outcome.text };
  }
  return whole;
}
