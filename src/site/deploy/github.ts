// GitHub's extras: making the repository and turning Pages on. The site itself goes by git, as to any host.
import { isRecord } from "../../basics/collections";
import { UserError } from "../../basics/errors";
import { fromUtf8 } from "../../text/bytes";
import type { GitHubRepository, Remote } from "./address";
import { send, type Connection } from "./connection";

const API = "https://api.github.com";

export interface GitHub {
  createRepository(): Promise<void>;
  /** It never fails, since the site has been sent by then. */
  checkPages(mayTurnOn: boolean, isFirstDeploy: boolean): Promise<Pages>;
}

interface Pages {
  link: string;
  /** The clicks that are left to the GM. */
  leftToDo?: string;
}

interface Answer {
  status: number;
  data: Record<string, unknown>;
}

function readData(body: Uint8Array): Answer["data"] {
  try {
    const data: unknown = JSON.parse(fromUtf8(body) ?? "");
    return isRecord(data) ? data : {};
  } catch {
    return {};
  }
}

function usualLink({ owner, name }: GitHubRepository): string {
  const host = `${owner.toLowerCase()}.github.io`;
  return name.toLowerCase() === host ? `https://${host}/` : `https://${host}/${name}/`;
}

export function gitHub(repository: GitHubRepository, { branch, token }: Remote, connection: Connection): GitHub {
  const { owner, name } = repository;

  async function call(method: "GET" | "POST", path: string, content?: object): Promise<Answer> {
    const headers = {
      accept: "application/vnd.github+json",
      ...(token && { authorization: `Bearer ${token}` }),
      ...(content && { "content-type": "application/json" }),
    };
    const { status, body } = await send(connection, API + path, { method, headers, body: JSON.stringify(content) });
    return { status, data: readData(body) };
  }

  async function createRepository(): Promise<void> {
    const { login } = (await call("GET", "/user")).data;
    const user = typeof login === "string" ? login : owner;
    const isOwn = user.toLowerCase() === owner.toLowerCase();
    // Pages is free only for a public repository.
    const settings = { name, private: false, has_issues: false, has_projects: false, has_wiki: false };
    const { status } = await call("POST", isOwn ? "/user/repos" : `/orgs/${owner}/repos`, settings);
    if (status === 201) return;
    if (status === 422)
      throw new UserError(
        `GitHub did not make ${owner}/${name}, most likely because it exists and the token may not see it. Give the token access to it at https://github.com/settings/personal-access-tokens, or choose another name.`,
      );
    throw new UserError(
      `${isOwn ? "The token" : `The token belongs to ${user}, and`} may not make the repository ${owner}/${name}. Open https://github.com/new, name it ${name}, choose Public and press "Create repository". Then give the token access to it, and deploy again.`,
    );
  }

  async function pagesSettings(mayTurnOn: boolean): Promise<Answer> {
    const path = `/repos/${owner}/${name}/pages`;
    const found = await call("GET", path);
    if (found.status !== 404 || !mayTurnOn) return found;
    const made = await call("POST", path, { build_type: "legacy", source: { branch, path: "/" } });
    // GitHub may have turned Pages on by itself in the meantime.
    return made.status === 409 ? call("GET", path) : made;
  }

  async function checkPages(mayTurnOn: boolean, isFirstDeploy: boolean): Promise<Pages> {
    const clicks = `Open https://github.com/${owner}/${name}/settings/pages, choose "Deploy from a branch", then ${branch} and "/ (root)", and press Save.`;
    const { status, data } = await pagesSettings(mayTurnOn).catch((): Answer => ({ status: 0, data: {} }));
    const link = typeof data.html_url === "string" ? data.html_url : usualLink(repository);
    if (status === 200 || status === 201) {
      const source = isRecord(data.source) ? data.source : {};
      const showsSite = data.build_type !== "workflow" && source.branch === branch && source.path === "/";
      return showsSite ? { link } : { link, leftToDo: `GitHub Pages is set to show something else. ${clicks}` };
    }
    if (status === 422)
      return {
        link,
        leftToDo: `GitHub did not turn Pages on. On a free plan, the repository must be public. ${clicks}`,
      };
    // A token that may only push never learns whether Pages is on, so the GM is told only once.
    const isWorthSaying = isFirstDeploy || status === 404;
    return isWorthSaying
      ? { link, leftToDo: `One step is left, unless you have taken it: turn Pages on. ${clicks}` }
      : { link };
  }

  return { createRepository, checkPages };
}
