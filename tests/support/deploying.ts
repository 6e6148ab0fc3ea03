import { commandLineHosting } from "../../src/cli/hosting";
import { TEST_TOKEN } from "./git-server";
import { testVault } from "./memory";
import { note } from "./site";

export const INN = {
  "Session 1.md": note("type: session\nsession: 1\nstatus: played", "We slept at the [[Inn]] and saw the [[Mill]]."),
  "Inn.md": note("type: location\npublish: true", "Warm and loud.\n\nThe cellar hides a drowned bell."),
  "Mill.md": note("type: location\npublish: true", "Its wheel turns against the stream."),
};

/** A vault in memory. Its `deploy` is the command line's, with the dummy token and `--yes` unless told otherwise. */
export function deployableVault(to, { files = INN, send = fetch } = {}) {
  const vault = testVault(files);
  function deploy({ token = TEST_TOKEN, yes = true, signal = undefined, ...input } = {}) {
    const destination = async () => ({ to: input.to ?? to, branch: input.branch, token });
    vault.host.hosting = { ...commandLineHosting(yes), fetch: send, destination };
    return vault.run("deploy", { yes, ...input }, { signal });
  }
  return { ...vault, deploy };
}
