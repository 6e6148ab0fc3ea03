import type { Action } from "../action";

export const ORGANIZE_ACTIONS: Action[] = [
  {
    id: "init",
    name: "Set up vault",
    help: "Write _meta, the templates and the folders. No existing note changes.",
    writes: true,
    load: async () => (await import("./init")).init,
  },
];
