// Keeps the players' real names out of a git repository.
import { execFileSync } from "node:child_process";
import { chmodSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative, resolve } from "node:path";
import { diskError, UserError } from "../basics/errors";
import { playersOf } from "../campaign/people/players";
import { realNamesIn } from "../campaign/people/real-names";
import { filesInput, type Input, type InputFile, type Outcome } from "../commands/command";
import type { Job } from "../commands/job";
import { PLAYERS_PATH } from "../conventions/schema/setup";
import { count } from "../text/phrasing";

interface Line {
  place: string;
  text: string;
}

const HOOK_MARK = "# Written by Campaign Vault";
const HOOKS = { "pre-commit": "", "commit-msg": ' --message "$1"' };

function git(vault: string, ...args: string[]): string {
  try {
    const options = { cwd: vault, encoding: "utf8", maxBuffer: 2 ** 29, stdio: "pipe" } as const;
    return execFileSync("git", ["-c", "core.quotePath=false", ...args], options);
  } catch (error) {
    const { code, stderr } = error as { code?: string; stderr?: string };
    const cause = code === "ENOENT" ? "git is not installed" : stderr?.split("\n")[0];
    throw new UserError(`Could not ask git about ${vault} (${cause}). The vault must be in a git repository.`);
  }
}

/** The names of staged files, and each line that the commit would add. */
function stagedLines(vault: string, isExempt: (path: string) => boolean): Line[] {
  const diff = (...args: string[]): string =>
    git(vault, "diff", "--cached", "--no-color", "--no-ext-diff", "--no-relative", ...args);
  const added = diff("--name-only", "--no-renames", "--diff-filter=A", "-z").split("\0");
  const lines = added
    .filter((path) => path && !isExempt(path))
    .map((path) => ({ place: `the name of ${path}`, text: path }));
  let [path, number, inHeader] = ["", 0, false];
  for (const text of diff("--unified=0", "--no-prefix").split("\n")) {
    if (text.startsWith("diff --git ")) inHeader = true;
    else if (inHeader && text.startsWith("+++ ")) path = text.slice(4).trim();
    else if (text.startsWith("@@")) [number, inHeader] = [Number(/\+(\d+)/.exec(text)?.[1]), false];
    else if (text.startsWith("+") && !isExempt(path))
      lines.push({ place: `${path}, line ${number++}`, text: text.slice(1) });
  }
  return lines;
}

function messageLines({ bytes }: InputFile): Line[] {
  // Git drops its own comments, and the diff that it shows below the scissors.
  const [message = ""] = new TextDecoder().decode(bytes).split(/^# -+ >8 -+$/m);
  return message
    .split("\n")
    .flatMap((text, i) => (text.startsWith("#") ? [] : { place: `the commit message, line ${i + 1}`, text }));
}

function install(vault: string): Outcome {
  const top = git(vault, "rev-parse", "--show-cdup").trim();
  const folder = resolve(vault, git(vault, "rev-parse", "--git-path", "hooks").trim());
  const quoted = (path: string): string => `'${path.replaceAll("\\", "/").replaceAll("'", "'\\''")}'`;
  const command = `node ${quoted(resolve(process.argv[1] ?? ""))} guard --vault ${quoted(relative(resolve(vault, top), vault) || ".")}`;
  for (const [name, flags] of Object.entries(HOOKS)) {
    const path = join(folder, name);
    if (existsSync(path) && !readFileSync(path, "utf8").includes(HOOK_MARK)) {
      throw new UserError(
        `${path} is a hook of your own, so nothing was installed. Add this line to it: ${command}${flags} || exit 1`,
      );
    }
  }
  try {
    mkdirSync(folder, { recursive: true });
    for (const [name, flags] of Object.entries(HOOKS)) {
      writeFileSync(
        join(folder, name),
        `#!/bin/sh\n${HOOK_MARK}, to keep real names out of commits.\nexec ${command}${flags}\n`,
      );
      chmodSync(join(folder, name), 0o755);
    }
  } catch (error) {
    throw diskError(error, "write", folder);
  }
  return { summary: [`Installed the pre-commit and commit-msg hooks in ${folder}.`] };
}

export async function guard(job: Job, input: Input): Promise<Outcome> {
  const vault = job.host.locate("");
  const messages = filesInput(input, "message");
  // Outside a repository `git diff` would compare files instead of failing.
  const prefix = messages.length > 0 ? "" : git(vault, "rev-parse", "--show-prefix").trim();
  if (input.install) return install(vault);

  const campaign = await job.campaign();
  if (playersOf(campaign).length === 0)
    job.warn(`No player is known, so there is no name to look for. List them in ${PLAYERS_PATH}.`);
  // The list of players holds names by design. The site was checked at export, and its code is full of short words.
  const isExempt = (path: string): boolean =>
    path === prefix + PLAYERS_PATH || path.startsWith(`${prefix}${campaign.config.site_folder}/`);
  const lines = messages.length > 0 ? messages.flatMap(messageLines) : stagedLines(vault, isExempt);

  const find = realNamesIn(campaign);
  const names = lines.flatMap(({ place, text }) =>
    find(text).map(({ start, end, doubtful }) => ({ place, name: text.slice(start, end), doubtful })),
  );
  for (const { place, name, doubtful } of names) {
    if (doubtful) job.warn(`"${name}" in ${place} may be a real name.`);
    else job.fail(`"${name}" in ${place} is a real name. Take it out, or commit with --no-verify.`);
  }
  const certain = names.filter(({ doubtful }) => !doubtful).length;
  return { summary: [certain > 0 ? `Found ${count(certain, "real name")}.` : "Found no real name."], data: { names } };
}
