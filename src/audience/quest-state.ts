// How a quest stands. Only one of these words reaches the reader, never what the GM wrote as its status.
import type { Campaign } from "../campaign/campaign";
import type { Entity } from "../campaign/entity";
import { QUEST_STATUS_KEYS, questStateIn, type QuestState } from "../campaign/quests";
import { spanAt } from "../text/spans";
import { fileNameOf, folderOf } from "../vault/paths";
import { fieldOf, flagOf, textOf, textsOf } from "../vault/values";
import type { Audience } from "./audience";
import { excludesField } from "./open-fields";
import { openBody } from "./open-parts";

function stateOfTasks(campaign: Campaign, entity: Entity): QuestState {
  const open = openBody(campaign, entity);
  const tasks = entity.note.blocks.leaves.filter(({ task, start }) => task && spanAt(open, start));
  if (tasks.length === 0) return "unknown";
  return tasks.every(({ task }) => task === "done") ? "done" : "open";
}

/** Undefined if its status is withheld or is some other word, such as "planned". */
export function questStateOf(campaign: Campaign, audience: Audience, entity: Entity): QuestState | undefined {
  const { data, path } = entity.note;
  const isExcluded = excludesField(entity, "status");
  if (isExcluded || audience.withholds("status")) return undefined;
  const status = textOf(fieldOf(data, ...QUEST_STATUS_KEYS.filter((key) => !audience.withholds(key))));
  if (status) return questStateIn(audience.clean(status));
  const [isDone, isActive] = [["completed", "complete", "done"], ["active"]].map((keys) =>
    flagOf(fieldOf(data, ...keys)),
  );
  if (isDone) return "done";
  if (isActive === false) return "unknown";
  if (isActive || isDone === false) return "open";
  const filed = [folderOf(path), ...textsOf(fieldOf(data, "tags"))]
    .map((name) => questStateIn(fileNameOf(name)))
    .find(Boolean);
  return filed ?? stateOfTasks(campaign, entity);
}
