// The words that say how a quest or a thread stands. The site, the audits and the assistants all go by them.
import { wordsOf } from "../text/fold";
import { fieldOf, flagOf, textOf } from "../vault/values";
import type { Entity } from "./entity";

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
      String.raw`open|active|ongoing|in progress|doing|started|accepted|current|paused|on hold|dormant|incomplete|unresolved|offen|aktive?|laufend|ouverte?s?|en (cours|curso)|actif|ac?tiv[ao]s?|abiert[ao]s?|attiv[aeio]|in corso|a[pb]ert[aeio]s?|em (curso|andamento)|actief|lopend|aktywn[aey]|otwart[aey]|w toku`,
    ),
  ],
];
export const QUEST_STATUS_KEYS = ["status", "state", "quest_status", "estado", "stato", "statut", "stan"];

export function questStateIn(text: string): QuestState | undefined {
  const words = wordsOf(text).replace(/^(\d+|quests?|status) /, "");
  return STATE_WORDS.find(([, pattern]) => pattern.test(words))?.[0];
}

/** These may never have reached the table, so they are no state that a reader is shown. */
const CALLED_OFF = /^(dropped|cancell?ed|expired)\b/i;

/** Whether it is done, has failed or was called off. `written` is a status that the note's text gives. */
export function isOver({ note: { data } }: Entity, written = ""): boolean {
  const status = textOf(fieldOf(data, ...QUEST_STATUS_KEYS)) ?? written;
  const state = questStateIn(status);
  const done = fieldOf(data, "resolved", "completed", "complete", "done", "solved");
  return (
    state === "done" || state === "failed" || CALLED_OFF.test(status) || (done !== undefined && flagOf(done) !== false)
  );
}
