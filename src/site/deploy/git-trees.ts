// Between a site's files and git's trees.
import { hashBlob, readBlob, readTree, writeBlob, writeTree, type FsClient, type TreeEntry } from "isomorphic-git";
import { groupBy } from "../../basics/collections";
import type { Pace } from "../../basics/pace";
import { joinPath } from "../../vault/paths";
import type { Files } from "./checked-site";

export interface Repository {
  fs: FsClient;
  gitdir: string;
  cache: object;
}

/** Every file of a commit, and the ids under which git holds them. */
export async function readFiles(repository: Repository, commit: string, pace: Pace): Promise<[Files, Set<string>]> {
  const files: Files = new Map();
  const ids = new Set<string>();
  async function walk(tree: string, folder: string): Promise<void> {
    for (const { type, oid, path } of (await readTree({ ...repository, oid: tree })).tree) {
      await pace();
      ids.add(oid);
      if (type === "tree") await walk(oid, joinPath(folder, path));
      // What is neither file nor folder is a link to another repository, and has no content here.
      else
        files.set(
          joinPath(folder, path),
          type === "blob" ? (await readBlob({ ...repository, oid })).blob : Uint8Array.of(),
        );
    }
  }
  await walk(commit, "");
  return [files, ids];
}

/** Gives the id of the tree. Files whose ids are `held` already are not compressed again. */
export async function writeFiles(repository: Repository, files: Files, held: Set<string>, pace: Pace): Promise<string> {
  const tree: TreeEntry[] = [];
  for (const [path, inside] of groupBy(files, ([full]) => full.replace(/\/.*/, ""))) {
    await pace();
    const blob = files.get(path);
    if (blob) {
      const { oid } = await hashBlob({ object: blob });
      if (!held.has(oid)) await writeBlob({ ...repository, blob });
      tree.push({ mode: "100644", type: "blob", path, oid });
    } else {
      const inner: Files = new Map(inside.map(([full, bytes]) => [full.slice(path.length + 1), bytes]));
      tree.push({ mode: "040000", type: "tree", path, oid: await writeFiles(repository, inner, held, pace) });
    }
  }
  return writeTree({ ...repository, tree });
}
