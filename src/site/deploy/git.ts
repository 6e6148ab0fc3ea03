// A branch on any git host. A host moves a branch in one step, so the live site is always the old one or the new one.
import {
  Errors,
  fetch as fetchBranch,
  listServerRefs,
  push,
  readCommit,
  writeCommit,
  type PrePushCallback,
} from "isomorphic-git";
import { isRecord } from "../../basics/collections";
import { Cancelled, messageOf, UserError } from "../../basics/errors";
import type { Pace } from "../../basics/pace";
import type { Remote } from "./address";
import type { Files } from "./checked-site";
import { Unreachable, type Connection } from "./connection";
import { gitHttp, NoRepository } from "./git-http";
import { readFiles, writeFiles } from "./git-trees";
import { memoryFs } from "./memory-fs";

export interface Branch {
  /** Whether the host has no such repository, so that it must be made before a push. */
  lacksRepository: boolean;
  /** What is online now. */
  files: Files;
  /** Whether someone else made the last commit, so that older ones may hold anything. */
  hasOtherHistory: boolean;
  push(files: Files, replacesHistory: boolean): Promise<void>;
}

/** Commits are public, so they carry neither the GM's name nor their time zone. */
const AUTHOR = { name: "Campaign Vault", email: "deploy@campaign-vault.invalid", timezoneOffset: 0 };
const GIT_FOLDER = "/git";
const NO_COMMIT = "0".repeat(40);

function explain(error: unknown, { url, branch }: Remote): unknown {
  if (error instanceof Errors.UserCanceledError)
    return new UserError(`The branch ${branch} has changed since it was read, so it was left as it is. Deploy again.`);
  if (error instanceof Errors.GitPushError) {
    const { refs, error: unpacking } = error.data.result;
    const reason = unpacking ?? Object.values(refs)[0]?.error;
    return new UserError(
      `${url} refused the site (${reason}), and the live one is as it was. If the branch ${branch} is protected, allow forced pushes to it in the repository's settings.`,
    );
  }
  const isGitError = isRecord(error) && error.isIsomorphicGitError === true;
  return isGitError
    ? new UserError(`${url} gave an answer that git cannot read (${messageOf(error)}). Deploy again.`)
    : error;
}

/** A missing repository is an error, unless the caller `canCreate` it. */
export async function openBranch(
  remote: Remote,
  connection: Connection,
  pace: Pace,
  canCreate: boolean,
): Promise<Branch> {
  const { fs, write } = memoryFs();
  const repository = { fs, gitdir: GIT_FOLDER, cache: {} };
  const link = { http: gitHttp(remote, connection), url: remote.url };
  const remoteRef = `refs/heads/${remote.branch}`;

  async function fetchTip(): Promise<string | undefined> {
    const refs = await listServerRefs({ ...link, protocolVersion: 1 });
    if (!refs.some(({ ref }) => ref === remoteRef)) return undefined;
    const wanted = { ref: remoteRef, remoteRef, singleBranch: true, depth: 1 };
    return (await fetchBranch({ ...repository, ...link, ...wanted, onProgress: pace })).fetchHead ?? undefined;
  }

  let tip: string | undefined;
  let lacksRepository = false;
  try {
    tip = await fetchTip();
  } catch (error) {
    lacksRepository = error instanceof NoRepository;
    if (!lacksRepository || !canCreate) throw explain(error, remote);
  }
  const [files, held] = tip ? await readFiles(repository, tip, pace) : [new Map() as Files, new Set<string>()];
  const author = tip && (await readCommit({ ...repository, oid: tip })).commit.author;

  return {
    lacksRepository,
    files,
    hasOtherHistory: !!author && author.email !== AUTHOR.email,
    async push(site, replacesHistory) {
      const signature = { ...AUTHOR, timestamp: Math.floor(Date.now() / 1000) };
      const commit = {
        tree: await writeFiles(repository, site, held, pace),
        parent: tip && !replacesHistory ? [tip] : [],
        author: signature,
        committer: signature,
        message: "Deploy the site\n",
      };
      // isomorphic-git sends nothing that the remote's default branch holds. With ours named as that, a commit without
      // a parent is as small a push as any other.
      if (tip) write(`${GIT_FOLDER}/refs/remotes/origin/HEAD`, `ref: refs/remotes/origin/${remote.branch}\n`);
      const ref = await writeCommit({ ...repository, commit });
      await pace();
      try {
        const onPrePush: PrePushCallback = ({ remoteRef: { oid } }) => oid === (tip ?? NO_COMMIT);
        await push({ ...repository, ...link, ref, remoteRef, force: true, onPrePush });
      } catch (error) {
        if (!(error instanceof Cancelled || error instanceof Unreachable)) throw explain(error, remote);
        const cause =
          error instanceof Cancelled ? "Cancelled while sending." : `The connection to ${remote.url} was lost.`;
        throw new UserError(
          `${cause} The live site is whole: either the old one or the new one. Deploy again to be sure.`,
        );
      }
    },
  };
}
