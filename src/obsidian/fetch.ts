import { requestUrl } from "obsidian";

/** A `fetch` on `requestUrl`, which is free of CORS but cannot be aborted: an abort only stops the waiting. */
export async function obsidianFetch(url: string | URL | Request, init: RequestInit = {}): Promise<Response> {
  const { method, body, signal } = init;
  const headers: Record<string, string> = {};
  new Headers(init.headers).forEach((value, name) => (headers[name] = value));

  let onAbort = (): void => undefined;
  const aborted = new Promise<never>((_, reject) => {
    onAbort = () => reject(new DOMException("The request was aborted.", "AbortError"));
  });
  if (signal?.aborted) onAbort();
  signal?.addEventListener("abort", onAbort);
  try {
    const sent = requestUrl({
      url: url instanceof Request ? url.url : url.toString(),
      method,
      headers,
      contentType: headers["content-type"],
      body: typeof body === "string" || body instanceof ArrayBuffer ? body : undefined,
      throw: false,
    });
    const reply = await Promise.race([aborted, sent]);
    // A Response refuses a body for some statuses, and header values with line breaks, as cookies may have.
    const content = reply.arrayBuffer.byteLength > 0 ? reply.arrayBuffer : null;
    const passed = Object.entries(reply.headers).filter(([, value]) => /^[ -~]*$/.test(value));
    return new Response(content, { status: reply.status, headers: passed });
  } finally {
    signal?.removeEventListener("abort", onAbort);
  }
}
