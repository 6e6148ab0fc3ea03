import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { isProcessRunning } from "./processes";

const TEMPORARY = /^\.campaign-vault-(\d+)\.tmp$/;

export function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? "";
}

/** Makes a folder ready to be written to, clearing away what a killed process left in it. */
export function prepareFolder(folder: string): void {
  fs.mkdirSync(folder, { recursive: true });
  for (const name of fs.readdirSync(folder)) {
    const pid = TEMPORARY.exec(name)?.[1];
    if (pid && !isProcessRunning(Number(pid))) fs.rmSync(join(folder, name), { force: true });
  }
}

/** Writes beside the file, then lets `commit` put that in place, so that no reader ever sees half of it. */
export function writeThrough(
  file: string,
  content: string | Uint8Array,
  mode: number | undefined,
  commit: (temporary: string) => void,
): void {
  const temporary = join(dirname(file), `.campaign-vault-${process.pid}.tmp`);
  try {
    fs.writeFileSync(temporary, content, { mode, flag: "wx" });
    commit(temporary);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
}

/** Returns false if another process made the file first. It uses a hard link, because a rename would overwrite that file. */
export function moveUnlessTaken(temporary: string, file: string): boolean {
  try {
    fs.linkSync(temporary, file);
  } catch (error) {
    if (codeOf(error) === "EEXIST" || fs.existsSync(file)) return false;
    // This file system has no hard links.
    fs.renameSync(temporary, file);
    return true;
  }
  fs.unlinkSync(temporary);
  return true;
}
