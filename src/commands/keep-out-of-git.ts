import type { Schema } from "../conventions/schema/schema";
import { ignoreInGit, privateFolders } from "../conventions/schema/setup";
import { listed } from "../text/phrasing";
import type { Draft } from "../vault/draft";
import { readText } from "../vault/storage";
import type { Job } from "./job";

/** Adds the folders that hold real names and secrets to the vault's `.gitignore`. */
export async function keepOutOfGit(job: Job, draft: Draft, schema: Schema, others: string[] = []): Promise<void> {
  const folders = [...privateFolders(schema), ...others];
  const text = await readText(job.storage, ".gitignore");
  if (text !== null || !(await job.storage.kind(".gitignore"))) return ignoreInGit(draft, text, folders);
  job.warn(
    `.gitignore is not UTF-8, so it was left as it is. Save it as UTF-8 and add ${listed(folders)}, which hold real names and secrets.`,
  );
}
