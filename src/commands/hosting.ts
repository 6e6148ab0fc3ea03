// What deploying needs from Obsidian or from the command line.
import type { Input } from "./input";

export const DEFAULT_BRANCH = "gh-pages";

export interface Destination {
  /** The address of a git repository, or the path of a zip file. */
  to: string;
  branch?: string;
  /** The token that was given for this very address. */
  token?: string;
}

export interface DeployPreview {
  /** Where the site goes and what will happen there, a sentence each. */
  summary: string[];
  /** What becomes public and what is taken back, as plain text. */
  text: string;
}

export interface Hosting {
  fetch: (url: string, init: RequestInit) => Promise<Response>;
  /** It comes from the GM on this device, and never from the vault, which others may edit. Undefined if they decline. */
  destination(input: Input): Promise<Destination | undefined>;
  confirm(preview: DeployPreview): Promise<boolean>;
  /** A sentence that tells the GM how to give another token. */
  tokenRemedy: string;
}
