import { UserError } from "../basics/errors";
import { textInput } from "../commands/command";
import type { Hosting } from "../commands/hosting";

export function commandLineHosting(approves: boolean): Hosting {
  return {
    fetch: (url, init) => fetch(url, init),
    async destination(input) {
      const to = textInput(input, "to");
      if (!to) throw new UserError("Say where the site goes, with --to and a git repository's address or a .zip file.");
      return { to, branch: textInput(input, "branch"), token: process.env.CAMPAIGN_VAULT_TOKEN?.trim() || undefined };
    },
    confirm: async () => approves,
    tokenRemedy: "Put a token that may write to it in CAMPAIGN_VAULT_TOKEN.",
  };
}
