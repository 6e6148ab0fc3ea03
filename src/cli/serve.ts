// Serves the site from memory, so a preview changes no published file.
import { watch } from "node:fs";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { commandNamed } from "../app/commands";
import { messageOf, UserError } from "../basics/errors";
import { textInput, type Input, type Outcome } from "../commands/command";
import type { Host } from "../commands/host";
import type { Job } from "../commands/job";
import { perform } from "../commands/perform";
import { memoryStorage } from "../vault/memory-storage";
import { extensionOf, staysInside } from "../vault/paths";
import type { Storage } from "../vault/storage";

const DEFAULT_PORT = 4180;
const SETTLE_MS = 150;
const CHANGES = "/.changes";
const RELOAD = `<script>new EventSource("${CHANGES}").onmessage = () => location.reload()</script>`;
const MEDIA_TYPES: Record<string, string> = {
  html: "text/html; charset=utf-8",
  css: "text/css; charset=utf-8",
  js: "text/javascript; charset=utf-8",
  txt: "text/plain; charset=utf-8",
  xml: "application/xml",
  json: "application/json",
  woff2: "font/woff2",
  svg: "image/svg+xml",
  jpg: "image/jpeg",
};

function addressIn(url = "/"): string {
  try {
    const path = decodeURIComponent(url.replace(/[?#].*/, "")).slice(1) || "index.html";
    return staysInside(path) ? path : "";
  } catch {
    return "";
  }
}

async function respond(
  site: Storage,
  readers: Set<ServerResponse>,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  // The host is checked because another website could point its own domain at this port and read the site.
  if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/.test(request.headers.host ?? "")) return void response.writeHead(403).end();
  if (request.url === CHANGES) {
    readers.add(response.on("close", () => readers.delete(response)));
    return response.writeHead(200, { "content-type": "text/event-stream" }).flushHeaders();
  }
  const address = addressIn(request.url);
  const found = address ? await site.read(address) : null;
  const extension = found ? extensionOf(address) : "html";
  response.writeHead(found ? 200 : 404, {
    "content-type": MEDIA_TYPES[extension] ?? `image/${extension}`,
    "cache-control": "no-store",
  });
  response.write(found ?? (await site.read("404.html")) ?? "");
  response.end(extension === "html" ? RELOAD : "");
}

function listen(server: Server, given: string | undefined): Promise<string> {
  const port = Number(given ?? DEFAULT_PORT);
  if (!Number.isInteger(port) || port < 0 || port > 65535)
    throw new UserError(`"${given}" is not a port. Give a number up to 65535.`);
  return new Promise((done, fail) => {
    server.once("error", (error) =>
      fail(new UserError(`Could not use port ${port} (${error.message}). Choose another with --port.`)),
    );
    server.listen(port, "127.0.0.1", () => done(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`));
  });
}

/** Calls `rebuild` once the vault has settled after a change, never twice at once, until the job is stopped. */
function rebuildOnChange(job: Job, rebuild: () => Promise<void>): Promise<void> {
  return new Promise((done, fail) => {
    let queue = Promise.resolve();
    let timer: NodeJS.Timeout | undefined;
    const watcher = watch(job.host.locate(""), { recursive: true }, (_, path) => {
      if (/(^|[\\/])\./.test(path ?? "")) return;
      clearTimeout(timer);
      timer = setTimeout(() => (queue = queue.then(rebuild).catch(stop)), SETTLE_MS);
    });
    function stop(error?: unknown): void {
      clearTimeout(timer);
      watcher.close();
      if (error instanceof Error) fail(error);
      else done();
    }
    watcher.on("error", (error: NodeJS.ErrnoException) => {
      // A file that vanishes while it is being looked at is only another change.
      if (error.code !== "ENOENT")
        stop(new UserError(`Could not watch the vault (${messageOf(error)}). Run serve again.`));
    });
    if (job.signal.aborted) stop();
    job.signal.addEventListener("abort", () => stop());
  });
}

export async function serve(job: Job, input: Input): Promise<Outcome> {
  const site = memoryStorage();
  const host: Host = { ...job.host, folder: () => ({ storage: site, location: "the preview" }) };
  const build = async (): Promise<string> =>
    (
      await perform(
        host,
        commandNamed("site"),
        { out: "preview", gm: input.gm, reveal: input.reveal },
        { signal: job.signal },
      )
    ).errors.join("\n");
  const problem = await build();
  if (problem) throw new UserError(problem);

  const readers = new Set<ServerResponse>();
  const server = createServer((request, response) => void respond(site, readers, request, response));
  try {
    const url = await listen(server, textInput(input, "port"));
    let builds = 1;
    const watching = rebuildOnChange(job, async () => {
      const errors = await build();
      if (job.signal.aborted) return;
      job.progress(errors ? `${errors}\nStill serving the last good site` : `Rebuilt the site (${++builds})`);
      if (!errors) for (const reader of readers) reader.write("data: changed\n\n");
    });
    if (!job.signal.aborted) job.progress(`Serving ${url} until Ctrl+C`);
    await watching;
    return { summary: ["Stopped serving."], data: { url } };
  } finally {
    server.close();
    server.closeAllConnections();
  }
}
