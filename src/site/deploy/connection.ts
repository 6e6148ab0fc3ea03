// Requests to a host, and what to tell the GM when they fail.
import { Cancelled, UserError } from "../../basics/errors";
import type { Hosting } from "../../commands/hosting";

export interface Connection {
  hosting: Hosting;
  signal: AbortSignal;
}

export interface Reply {
  status: number;
  headers: Headers;
  body: Uint8Array;
}

/** No answer came, so what was asked may or may not have been done. */
export class Unreachable extends UserError {}

export async function send({ hosting, signal }: Connection, url: string, init: RequestInit): Promise<Reply> {
  const { host } = new URL(url);
  let reply: Reply;
  try {
    // A redirect could lead the token to an address that the GM never gave.
    const response = await hosting.fetch(url, { ...init, signal, redirect: "manual" });
    reply = { status: response.status, headers: response.headers, body: new Uint8Array(await response.arrayBuffer()) };
  } catch {
    if (signal.aborted) throw new Cancelled();
    throw new Unreachable(`${host} could not be reached. Check your connection and the address, and deploy again.`);
  }
  if (reply.status < 300 || reply.status >= 400) return reply;
  throw new UserError(
    `${host} says that the repository is at another address. Copy its current address from its page, with .git at the end.`,
  );
}
