import * as fs from "node:fs";

/** Makes files that are not there yet, each in one step. It stops at the first that fails, and says how many it made. */
export function createFiles(files: [path: string, content: Uint8Array][]): number {
  for (const [made, [path, content]] of files.entries()) {
    try {
      // This fails on a symbolic link too.
      fs.writeFileSync(path, content, { flag: "wx" });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).syscall !== "open") fs.rmSync(path, { force: true });
      return made;
    }
  }
  return files.length;
}
