/** A failure that the GM can act on. Its message names the file, the cause and the remedy, and is shown as it is. */
export class UserError extends Error {}

/** The file is no longer what a change was planned against. */
export class ChangedError extends UserError {
  constructor(readonly path: string) {
    super(`${path} changed after it was read, so it was left as it is. Run the command again.`);
  }
}

export class Cancelled extends UserError {
  constructor() {
    super("Cancelled. What was already saved is kept.");
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

const DISK_FAULTS: Record<string, string> = {
  ENOSPC: "the disk is full. Free some space",
  EDQUOT: "the disk quota is used up. Free some space",
  EACCES: "permission was denied. Check that the file and its folder are not read-only",
  EPERM: "permission was denied. Check that the file and its folder are not read-only",
  EROFS: "the disk is read-only. Move the vault to a writable disk",
  EBUSY: "another program has it open. Close that program",
  ENAMETOOLONG: "its path is too long. Shorten the name",
  EISDIR: "a folder has that name. Rename the folder",
  ENOTDIR: "a file stands where a folder is needed. Rename that file",
  EEXIST: "a file stands where a folder is needed. Rename that file",
};

export function diskError(error: unknown, verb: "read" | "write" | "remove", path: string): UserError {
  if (error instanceof UserError) return error;
  const code = (error as { code?: string } | null)?.code ?? "";
  const cause = DISK_FAULTS[code] ?? `${messageOf(error)}. Check the file`;
  return new UserError(`Could not ${verb} ${path}: ${cause}, then run the command again.`);
}
