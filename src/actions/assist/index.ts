import type { Action } from "../action";

export const ASSIST_ACTIONS: Action[] = [];
