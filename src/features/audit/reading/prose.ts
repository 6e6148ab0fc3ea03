import { viewFor } from "../../../audience/player-view";
import { proseHealth, type ProseProblem } from "../../../audience/prose/health";
import { TABLE } from "../../../audience/reader";
import { memo } from "../../../basics/collections";
import type { Pace } from "../../../basics/pace";
import { type Campaign } from "../../../campaign/campaign";
import { notesWhere } from "../../../campaign/claims/reading/caches";
import { inField } from "../evidence";
import type { Evidence } from "../finding";
import { setField } from "../fixes";
import type { Fault } from "../rule";

const notesWithProse = notesWhere((_, { id, note }) => id !== undefined || "verse" in note.data);

const known = memo((_: Campaign): { problems?: ProseProblem[] } => ({}));

/** The problems of one kind in the generated prose. A vault without such prose has none. */
export async function proseProblems(
  campaign: Campaign,
  kind: ProseProblem["kind"],
  pace: Pace,
): Promise<ProseProblem[]> {
  if (notesWithProse(campaign).length === 0) return [];
  const cache = known(campaign);
  cache.problems ??= await proseHealth(campaign, await viewFor(campaign, TABLE, { pace }), pace);
  return cache.problems.filter((problem) => problem.kind === kind);
}

export function proseEvidence(campaign: Campaign, { path, field }: ProseProblem): Evidence {
  const entity = campaign.byPath.get(path);
  return entity ? inField(entity, field) : { path, field };
}

/** A fault for each piece of prose that has this kind of problem. */
export async function proseFaults(campaign: Campaign, kind: ProseProblem["kind"], pace: Pace): Promise<Fault[]> {
  return (await proseProblems(campaign, kind, pace)).flatMap((problem): Fault[] => {
    const { path, field, detail } = problem;
    const entity = campaign.byPath.get(path);
    if (!entity) return [];
    const title = `The ${field} of ${entity.name} is ${kind}`;
    const fixes = [setField(entity, field, undefined, `Clear the ${field}`)];
    return [
      {
        subject: `${path} ${field}`,
        cause: `${path} ${field} value`,
        severity: "warning",
        title,
        detail,
        evidence: [proseEvidence(campaign, problem)],
        fixes,
      },
    ];
  });
}
