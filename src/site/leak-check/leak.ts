export interface Leak {
  kind: "real name" | "hidden text";
  text: string;
  /** The file of the site that holds it. */
  address: string;
  /** The file of the vault that it came from. */
  path?: string;
  line?: number;
}

/** A finished file of the site. */
export interface CheckedFile {
  address: string;
  /** What a reader could find in it. */
  text: string;
  /** The path of the note or file that it was made from, if there is just one. */
  source?: string;
}

/** Looks at each file in turn, and gives its verdict at the end. */
export interface Check {
  read(file: CheckedFile): void;
  leaks(): Promise<Leak[]>;
}

export function describeLeak({ kind, text, address, path, line }: Leak): string {
  const from = path ? `${path}${line ? `, line ${line}` : ""}: ` : "";
  if (kind === "real name") return `${from}the real name "${text}" would be in ${address}. Take it out.`;
  const remedy = address.endsWith(".css")
    ? "Take it out of your style sheet."
    : "This is a fault in Campaign Vault. Until it is mended, move the text to a note that is not published.";
  return `${from}"${text}" is hidden there, but would be in ${address}. ${remedy}`;
}
