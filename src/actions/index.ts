import type { Action } from "./action";
import { AUDIT_ACTIONS } from "./audit";
import { CORE_ACTIONS } from "./core";
import { INGEST_ACTIONS } from "./ingest";
import { PROSE_ACTIONS } from "./prose";
import { SITE_ACTIONS } from "./site";
import { ORGANIZE_ACTIONS } from "./organize";
import { TIDY_ACTIONS } from "./tidy";
import { ASSIST_ACTIONS } from "./assist";

export const ACTIONS: Action[] = [
  ...CORE_ACTIONS,
  ...INGEST_ACTIONS,
  ...PROSE_ACTIONS,
  ...AUDIT_ACTIONS,
  ...SITE_ACTIONS,
  ...ORGANIZE_ACTIONS,
  ...TIDY_ACTIONS,
  ...ASSIST_ACTIONS,
];

export function actionNamed(id: string): Action {
  const action = ACTIONS.find((candidate) => candidate.id === id);
  if (!action) throw new Error(`No action is called ${id}.`);
  return action;
}
