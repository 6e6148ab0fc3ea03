// How the site differs from the one that is online.
import type { Pace } from "../../basics/pace";
import { fromUtf8 } from "../../text/bytes";
import { fileNameOf } from "../../vault/paths";
import { SITE_MANIFEST } from "../../vault/vault";
import type { Files } from "./checked-site";

export interface Changes {
  added: string[];
  changed: string[];
  removed: string[];
  /** Whether anything that is online may be missing from the new site. When in doubt, it is true. */
  takesBack: boolean;
}

/** Tags, lines and the strings of a script end at these. */
const BOUNDARY = /[<>"\n]|\\n/;

export function areEqual(a: Uint8Array, b: Uint8Array): boolean {
  return a.length === b.length && a.every((byte, at) => byte === b[at]);
}

/**
 * Whether every run of text and markup in the old file stands in the new one, whole and in order. A reworded sentence,
 * a changed number and any change to a picture or to sealed text all fail this.
 */
function onlyGrew(before: Uint8Array, after: Uint8Array): boolean {
  const [was, is] = [fromUtf8(before), fromUtf8(after)];
  if (was === null || is === null) return false;
  let at = 0;
  for (const run of was.split(BOUNDARY)) {
    at = is.indexOf(run, at);
    if (at < 0) return false;
    at += run.length;
  }
  return true;
}

export async function compareSites(online: Files, site: Files, pace: Pace): Promise<Changes> {
  const removed = [...online.keys()].filter((path) => !site.has(path));
  const changes: Changes = { added: [], changed: [], removed, takesBack: removed.length > 0 };
  for (const [path, after] of site) {
    await pace();
    const before = online.get(path);
    if (!before) changes.added.push(path);
    else if (!areEqual(before, after)) {
      changes.changed.push(path);
      // A manifest's fingerprint changes with every edit, and it tells nothing that the other files do not.
      changes.takesBack ||= fileNameOf(path) !== SITE_MANIFEST && !onlyGrew(before, after);
    }
  }
  return changes;
}
