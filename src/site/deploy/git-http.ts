// Carries isomorphic-git's requests, with the token, to one repository.
import type { GitHttpRequest, GitHttpResponse, HttpClient } from "isomorphic-git";
import { UserError } from "../../basics/errors";
import { fromUtf8, toBytes } from "../../text/bytes";
import type { Remote } from "./address";
import { send, type Connection } from "./connection";

export class NoRepository extends UserError {}

function refusal(status: number, { url, token }: Remote, { hosting }: Connection): UserError {
  const remedy = hosting.tokenRemedy;
  if (status === 401 || status === 403) {
    if (!token) return new UserError(`${url} needs a token. ${remedy}`);
    const cause = status === 401 ? "which may be mistyped or have expired" : "which may not write to it";
    return new UserError(`${url} refused the token, ${cause}. ${remedy}`);
  }
  if (status === 404)
    return new NoRepository(
      `There is no repository at ${url}, or the token may not see it. Check the address, or make the repository on the host's own page.`,
    );
  if (status === 413) return new UserError(`The site is too large for ${url}. Publish fewer or smaller pictures.`);
  return new UserError(`${url} answered with error ${status}. Deploy again in a while.`);
}

async function collect(body: GitHttpRequest["body"]): Promise<ArrayBuffer | undefined> {
  if (!body) return undefined;
  const parts: BlobPart[] = [];
  for await (const part of body) parts.push(part as BlobPart);
  return new Blob(parts).arrayBuffer();
}

/**
 * isomorphic-git cannot fetch from a repository that lists no default branch, as one does that holds only the site's.
 * So a line that names one is added to such a list, before the four zeros that end it.
 */
function withDefaultBranch(list: Uint8Array): Uint8Array {
  const text = fromUtf8(list) ?? "";
  const [, commit] = /([\da-f]{40}) refs\/heads\//.exec(text) ?? [];
  return commit && !text.includes(" HEAD\0") ? toBytes(text.replace(/0000$/, `0032${commit} HEAD\n0000`)) : list;
}

async function* inOnePart(bytes: Uint8Array): AsyncIterableIterator<Uint8Array> {
  yield bytes;
}

export function gitHttp(remote: Remote, connection: Connection): HttpClient {
  // Hosts take a token as the password, under any user name.
  const login = remote.token ? { authorization: `Basic ${btoa(`x-access-token:${remote.token}`)}` } : undefined;
  return {
    async request({ url, method, headers, body }): Promise<GitHttpResponse> {
      const reply = await send(connection, url, {
        method,
        headers: { ...headers, ...login },
        body: await collect(body),
      });
      if (reply.status !== 200) throw refusal(reply.status, remote, connection);
      const type = reply.headers.get("content-type") ?? "";
      if (!type.startsWith("application/x-git-"))
        throw new UserError(`${remote.url} is not a git repository. Copy the repository's address from its page.`);
      const bytes = url.endsWith("?service=git-upload-pack") ? withDefaultBranch(reply.body) : reply.body;
      return { url, statusCode: 200, statusMessage: "OK", headers: { "content-type": type }, body: inOnePart(bytes) };
    },
  };
}
