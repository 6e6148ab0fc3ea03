// What the GM typed as the site's destination. A token goes only to an address that has passed here.
import { UserError } from "../../basics/errors";
import { DEFAULT_BRANCH, type Destination } from "../../commands/hosting";

export interface Remote {
  url: string;
  branch: string;
  token?: string;
}

export interface GitHubRepository {
  owner: string;
  name: string;
}

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/;
const BRANCH = /^\w[\w-]*([./][\w-]+)*$/;
const ON_GITHUB = /^https:\/\/github\.com\/([\w-]+)\/([\w.-]+?)(?:\.git)?$/;

export function isZipPath(to: string): boolean {
  return /\.zip$/i.test(to) && !to.includes("://");
}

export function gitHubRepository(url: string): GitHubRepository | undefined {
  const [, owner, name] = ON_GITHUB.exec(url) ?? [];
  return owner && name ? { owner, name } : undefined;
}

export function gitHubAddress({ owner, name }: GitHubRepository): string {
  const url = `https://github.com/${owner}/${name}`;
  if (gitHubRepository(url)) return url;
  throw new UserError("Names on GitHub have only the letters a to z, digits and hyphens, and no spaces.");
}

function parse(address: string): URL | undefined {
  try {
    return new URL(address);
  } catch {
    return undefined;
  }
}

/** No message repeats the address as it was typed, since it may hold a token. */
export function readRemote({ to, branch = DEFAULT_BRANCH, token }: Destination): Remote {
  const url = parse(to);
  if (!url || !/^https?:$/.test(url.protocol))
    throw new UserError("The repository's address must begin with https://. Copy that form of it from its page.");
  if (url.username || url.password || url.search)
    throw new UserError(
      "The address holds a user name, a password or a query. Leave that out, and give the token apart.",
    );
  if (url.protocol === "http:" && !LOOPBACK.test(url.hostname))
    throw new UserError(`Over http://, others could read the token on its way to ${url.host}. Use https://.`);
  if (!BRANCH.test(branch) || branch.endsWith(".lock"))
    throw new UserError(`"${branch}" cannot be the name of a branch. Use letters, digits and hyphens.`);
  if (token && !/^[!-~]+$/.test(token))
    throw new UserError("The token holds a space or a letter that no token has. Copy it again.");
  return { url: url.origin + url.pathname.replace(/\/+$/, ""), branch, token: token || undefined };
}
