import type { Command, Input } from "../commands/command";
import type { Result } from "../commands/job";

/** What the side panel's tabs can ask of their host. */
export interface Services {
  /** Runs an action as the palette does: asks for what `given` lacks, shows progress, then shows a summary. */
  launch(id: string, given?: Input): Promise<Result | undefined>;
  /** Runs an action with progress, and shows nothing else. */
  run(id: string, input: Input): Promise<Result>;
  /** Calls back after each action, whoever ran it. Returns the function that stops it. */
  onResult(listener: (action: Command, result: Result) => void): () => void;
  openNote(path: string, line?: number): Promise<void>;
  /** The path of the note in the editor. */
  openPath(): string | undefined;
}
