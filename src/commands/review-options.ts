import type { Option } from "./command";

/** What the command line has in place of the review dialog. Every command that proposes takes these. */
export const REVIEW_OPTIONS: Option[] = [
  { name: "yes", kind: "flag", help: "Apply the explicit proposals, or those given with --pick." },
  { name: "diff", kind: "flag", help: "Show what each proposal would change." },
  {
    name: "pick",
    kind: "list",
    help: "Only this proposal, by its id, or all that are explicit, inferred or possible.",
  },
  { name: "skip", kind: "list", help: "Leave out this proposal, by its id." },
  { name: "declined", kind: "flag", help: "Also the proposals that were declined in the plugin." },
];
