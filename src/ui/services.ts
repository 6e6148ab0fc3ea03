import type { Command, Input } from "../commands/command";
import type { Result } from "../commands/perform";

/** For a command whose one proposal is what the GM has just clicked, so that no review asks again. */
export const APPROVED: Input = { yes: true, pick: ["explicit"] };

/** What the side panel's tabs can ask of their host. */
export interface Services {
  /** Runs a command as the palette does: asks for what `given` lacks, shows progress, then shows a summary. */
  launch(id: string, given?: Input): Promise<Result | undefined>;
  /** Runs a command with progress, and shows nothing else. */
  run(id: string, input: Input): Promise<Result>;
  /** Runs a command that changes nothing, and tells no one. Undefined if the vault must be read again first. */
  read(id: string, input: Input): Promise<Result | undefined>;
  /** Calls back once the vault has been read after a change. Returns the function that stops it. */
  onVaultChange(listener: () => void): () => void;
  /** Calls back after each command, whoever ran it. Returns the function that stops it. */
  onResult(listener: (command: Command, result: Result) => void): () => void;
  openNote(path: string, line?: number): Promise<void>;
  openSite(path: string): void;
  /** The path of the note in the editor. */
  openPath(): string | undefined;
}
