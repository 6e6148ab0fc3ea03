import { type Pace } from "../basics/pace";
import { type Campaign } from "../campaign/campaign";
import { type ChangeSet } from "../vault/changes";
import type { Storage } from "../vault/storage";
import type { Host } from "./host";
import type { Input } from "./input";

/** One command while it runs. */
export interface Job {
  host: Host;
  input: Input;
  /** The vault. In a dry run, writes to it stay in memory. */
  storage: Storage;
  dryRun: boolean;
  signal: AbortSignal;
  pace: Pace;
  /** The campaign as it is now, with all that this job has applied. */
  campaign(): Promise<Campaign>;
  apply(changeSet: ChangeSet): Promise<void>;
  /** Sets the vault up, and gives the summary of that. */
  setUp(): Promise<string[]>;
  progress(label: string, done?: number, total?: number): void;
  warn(message: string): void;
  /** Reports a part that failed. The rest goes on, and the job ends as failed. */
  fail(message: string): void;
  /** Does the work. If it stops with a UserError, that is reported and the result is undefined. */
  attempt<T>(work: () => Promise<T>): Promise<T | undefined>;
}
