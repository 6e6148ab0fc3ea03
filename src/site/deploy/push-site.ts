// A deploy to a git host: read what is online, show the difference, and push once the GM agrees.
import { UserError } from "../../basics/errors";
import { byHost } from "../../commands/by-host";
import type { Outcome } from "../../commands/command";
import type { Job } from "../../commands/job";
import { fromUtf8 } from "../../text/bytes";
import { count } from "../../text/phrasing";
import { memoryStorage } from "../../vault/memory-storage";
import { DOMAIN_FILE, nameStrays, NO_JEKYLL, sortContents } from "../export/contents";
import { gitHubRepository, type Remote } from "./address";
import { areEqual, compareSites } from "./changes";
import type { Files } from "./checked-site";
import type { Connection } from "./connection";
import { describeChanges } from "./describe-changes";
import { openBranch, type Branch } from "./git";
import { gitHub } from "./github";

const HISTORY_REPLACED = "Something that is online is reworded or taken back, so the branch's history is replaced.";
const OTHER_HISTORY_REPLACED = "The branch's history was not made by Deploy and may hold anything, so it is replaced.";

/** Refuses a branch that holds anything but a players' site, and tells whether it holds one. */
async function holdsSite({ files }: Branch, { url, branch }: Remote): Promise<boolean> {
  const { own, strays } = await sortContents(memoryStorage(Object.fromEntries(files)), [...files.keys()]);
  if (strays.length === 0) return own.length > 0;
  throw new UserError(
    `The branch ${branch} of ${url} holds ${nameStrays(strays)}, which is no part of a players' site, so it was left as it is. Choose another branch or repository, or remove that from the branch.`,
  );
}

/** The host's own domain file stays, since that is where a domain is set. */
function withHostFiles(job: Job, site: Files, online: Files): Files {
  const files: Files = new Map([...site, [NO_JEKYLL, Uint8Array.of()]]);
  const [kept, local] = [online.get(DOMAIN_FILE), site.get(DOMAIN_FILE)];
  if (kept && local && !areEqual(kept, local))
    job.warn(`The branch has a ${DOMAIN_FILE} of its own, which is kept in place of the one in the site's folder.`);
  return kept ? files.set(DOMAIN_FILE, kept) : files;
}

function domainLink(files: Files): string | undefined {
  const domain = fromUtf8(files.get(DOMAIN_FILE) ?? Uint8Array.of())?.trim() ?? "";
  return /^[\w.-]+$/.test(domain) ? `https://${domain}/` : undefined;
}

/** `siteUrl` is what the site's settings name as its address. It is only ever shown. */
export async function pushSite(job: Job, site: Files, remote: Remote, siteUrl: string): Promise<Outcome> {
  const { pace, signal, host } = job;
  const connection: Connection = { hosting: host.hosting, signal };
  const repository = gitHubRepository(remote.url);
  const github = repository && gitHub(repository, remote, connection);

  job.progress("Reading what is online");
  const branch = await openBranch(remote, connection, pace, github !== undefined);
  const isFirst = !(await holdsSite(branch, remote));
  const files = withHostFiles(job, site, branch.files);
  const changes = await compareSites(branch.files, files, pace);
  const { added, changed, removed, takesBack } = changes;
  const isCurrent = added.length + changed.length + removed.length === 0;
  const replacesHistory = !isCurrent && !isFirst && (takesBack || branch.hasOtherHistory);

  const place = `${remote.url} (branch ${remote.branch})`;
  const counts = `${count(added.length, "new file")}, ${changed.length} changed and ${removed.length} removed`;
  const history = replacesHistory ? [takesBack ? HISTORY_REPLACED : OTHER_HISTORY_REPLACED] : [];
  const text = await describeChanges(changes, branch.files, files, pace);
  const data = { deployed: false, added, changed, removed, replacesHistory };

  if (!isCurrent) {
    const summary = [
      `The site would go to ${place}: ${counts}.`,
      ...(branch.lacksRepository ? ["The repository does not exist yet, and would be made as a public one."] : []),
      ...(github && isFirst
        ? ["GitHub Pages would be turned on, so that anyone with the link can read the site."]
        : []),
      ...history,
    ];
    if (job.dryRun || !(await host.hosting.confirm({ summary, text }))) {
      const unsent = byHost(host, {
        plugin: "Nothing was sent.",
        commandLine: "Nothing was sent. Add --yes to deploy.",
      });
      const outcome = host.canAsk ? { summary: [unsent] } : { summary: [...summary, unsent], text };
      return { ...outcome, data };
    }
    job.progress("Sending the site");
    if (branch.lacksRepository) await github?.createRepository();
    await branch.push(files, replacesHistory);
  }

  // With nothing to send, the GM has not been asked, so Pages is only looked at.
  const mayTurnOn = !isCurrent || (job.input.yes === true && !job.dryRun);
  const pages = await github?.checkPages(mayTurnOn, isFirst);
  if (pages?.leftToDo) job.warn(pages.leftToDo);
  const link = domainLink(files) ?? pages?.link ?? (siteUrl || undefined);
  return {
    summary: [
      isCurrent ? `The site at ${place} is up to date.` : `Deployed to ${place}: ${counts}.`,
      ...history,
      link
        ? `The link for your players, which may take a few minutes to show the change: ${link}`
        : "Your host tells you the site's address. Set it as url in _meta/site.md, and it is shown here.",
    ],
    text: host.canAsk ? undefined : text || undefined,
    link,
    data: { ...data, deployed: !isCurrent, link },
  };
}
