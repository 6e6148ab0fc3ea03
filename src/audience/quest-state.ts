// How a quest stands. Only one of these words reaches the reader, never what the GM wrote as its status.
import type { Campaign } from "../campaign/campaign";
import type { Entity } from "../campaign/entity";
import { wordsOf } from "../text/fold";
import { spanAt } from "../text/spans";
import { fileNameOf, folderOf } from "../vault/paths";
import { fieldOf, flagOf, textOf, textsOf } from "../vault/values";
import type { Audience } from "./audience";
import { excludesField } from "./open-fields";
import { openBody } from "./open-parts";

export type QuestState = "open" | "done" | "failed" | "unknown";

const opening = (words: string): RegExp => new RegExp(`^(?:${words})(?= |$)`);

/** They match the start of a status, so "not completed" is none of them. */
const STATE_WORDS: [QuestState, RegExp][] = [
  [
    "done",
    opening(
      String.raw`done|completed?|finished|resolved|closed|solved|success\w*|erledigt\w*|abgeschlossen\w*|termin(ee?|ad[ao])s?|accomplie?s?|complet(ad[ao]s?|at[aeio])|conclu(id[ao]s?|s[aeio])|voltooid|afgerond|(za|u)konczon[aey]|wykonan[aey]`,
    ),
  ],
  [
    "failed",
    opening(
      String.raw`fail(ed|ure)?|abandoned|gescheitert\w*|fehlgeschlagen|echouee?s?|abandonnee?s?|(fallid|fracasad|fracassad|falhad|abandonad)[ao]s?|fallit[aeio]|mislukt|nieudan[aey]|porzucon[aey]`,
    ),
  ],
  [
    "open",
    opening(
      String.raw`open|active|ongoing|in progress|started|accepted|current|paused|on hold|dormant|incomplete|unresolved|offen|aktive?|laufend|ouverte?s?|en (cours|curso)|actif|ac?tiv[ao]s?|abiert[ao]s?|attiv[aeio]|in corso|a[pb]ert[aeio]s?|em (curso|andamento)|actief|lopend|aktywn[aey]|otwart[aey]|w toku`,
    ),
  ],
];
const STATUS_KEYS = ["status", "state", "quest_status", "estado", "stato", "statut", "stan"];

function stateIn(text: string): QuestState | undefined {
  const words = wordsOf(text).replace(/^(\d+|quests?|status) /, "");
  return STATE_WORDS.find(([, pattern]) => pattern.test(words))?.[0];
}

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
  const status = textOf(fieldOf(data, ...STATUS_KEYS.filter((key) => !audience.withholds(key))));
  if (status) return stateIn(audience.clean(status));
  const [isDone, isActive] = [["completed", "complete", "done"], ["active"]].map((keys) =>
    flagOf(fieldOf(data, ...keys)),
  );
  if (isDone) return "done";
  if (isActive === false) return "unknown";
  if (isActive || isDone === false) return "open";
  const filed = [folderOf(path), ...textsOf(fieldOf(data, "tags"))]
    .map((name) => stateIn(fileNameOf(name)))
    .find(Boolean);
  return filed ?? stateOfTasks(campaign, entity);
}
