import type { Action } from "../action";

export const TIDY_ACTIONS: Action[] = [];
