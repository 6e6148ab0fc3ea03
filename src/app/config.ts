import { UserError } from "../basics/errors";
import { isSetUp } from "../campaign/campaign";
import { byHost } from "../commands/by-host";
import { listInput, type Input, type Outcome } from "../commands/command";
import type { Job } from "../commands/job";
import { keepOutOfGit } from "../commands/keep-out-of-git";
import { CONFIG_MARKER, CONFIG_PATH, readConfig } from "../conventions/schema/config";
import { setMetaKeys } from "../conventions/schema/meta-note";
import { createDraft } from "../vault/draft";
import { Note } from "../vault/note";
import { flagOf } from "../vault/values";
import { toYaml, type Properties } from "../vault/yaml";
import { checkFolderChanges } from "./folder-settings";
import { initMeta } from "./init";

/** Typed text as a list or a flag, if the setting is one. */
function inFormOf(current: unknown, typed: string): string | string[] | boolean {
  if (Array.isArray(current)) return typed.split(",").flatMap((item) => item.trim() || []);
  return typeof current === "boolean" ? (flagOf(typed) ?? typed) : typed;
}

export async function config(job: Job, input: Input): Promise<Outcome> {
  const before = (await job.campaign()).config;
  const updates: Properties = {};
  for (const assignment of listInput(input, "set")) {
    const [, key = "", value = ""] = /^(\w+)=(.*)$/s.exec(assignment) ?? [];
    if (!Object.hasOwn(before, key) || key === "format_version") {
      throw new UserError(`"${assignment}" must have the form KEY=VALUE, with a key from ${CONFIG_PATH}.`);
    }
    updates[key] = inFormOf(before[key as keyof typeof before], value);
  }
  if (Object.keys(updates).length === 0)
    return { summary: [], text: toYaml({ ...before }, 1).trimEnd(), data: { config: before } };

  checkFolderChanges(await job.campaign(), updates);
  if (!isSetUp(await job.campaign())) await initMeta(job);
  const draft = createDraft((await job.campaign()).vault);
  draft.edit(CONFIG_PATH, (text) => setMetaKeys(new Note(CONFIG_PATH, text), updates, CONFIG_MARKER));
  // Throws for a value that would leave the vault unreadable, before anything is saved.
  const after = readConfig(new Note(CONFIG_PATH, draft.read(CONFIG_PATH) ?? ""));
  // These hold real names and secrets, so git must be told of their new places.
  if (after.raw_folder !== before.raw_folder || after.site_folder !== before.site_folder)
    await keepOutOfGit(job, draft, { ...(await job.campaign()).schema, config: after });
  const folders = after.raw_folder === before.raw_folder || draft.exists(after.raw_folder) ? [] : [after.raw_folder];
  await job.apply({ ...draft.changeSet("Change the campaign's settings"), folders });
  const saved = byHost(job.host, { plugin: "the campaign's settings", commandLine: Object.keys(updates).join(", ") });
  return { summary: [`Saved ${saved} in ${CONFIG_PATH}.`], data: { config: after } };
}
