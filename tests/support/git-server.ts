import { execFileSync, spawn, spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { tempFolder } from "./disk";

export const TEST_TOKEN = "dummy-token";
/** Tests that need a git server use `describe.skipIf(!hasGit)`. */
export const hasGit = spawnSync("git", ["--version"]).status === 0;

// The machine's own git settings must not count.
const ENV = { PATH: process.env.PATH, GIT_CONFIG_NOSYSTEM: "1" };

export async function bodyOf(stream) {
  const parts = [];
  for await (const part of stream) parts.push(part);
  return Buffer.concat(parts);
}

/** Serves on loopback until the test ends, and gives the address. */
export async function listen(answer) {
  const server = createServer(answer);
  await new Promise((done) => server.listen(0, "127.0.0.1", done));
  onTestFinished(() => void (server.closeAllConnections(), server.close()));
  return `http://127.0.0.1:${server.address().port}`;
}

function bareRepository(folder) {
  const git = (...args) => execFileSync("git", ["--git-dir", folder, ...args], { env: ENV, stdio: "pipe" }).toString();
  git("init", "--bare");
  git("config", "receive.fsckObjects", "true");
  return {
    git,
    branches: () => git("for-each-ref", "--format=%(refname:short) %(objectname)").trim(),
    files: (branch = "gh-pages") => git("ls-tree", "-r", "-z", "--name-only", branch).split("\0").filter(Boolean),
    commits: () => Number(git("rev-list", "--count", "gh-pages")),
    /** All that any commit of the branch holds. */
    history: () => git("log", "--patch", "--format=", "gh-pages", "--", "*.html", "*.js", "*.xml"),
    hook: (name, script) => writeFileSync(join(folder, "hooks", name), `#!/bin/sh\n${script}\n`, { mode: 0o755 }),
    /** Adds files to a branch, as someone else would. */
    commit(files, branch = "gh-pages") {
      const work = ["--work-tree", tempFolder(files), "-c", "user.name=Someone", "-c", "user.email=s@example.org"];
      git("symbolic-ref", "HEAD", `refs/heads/${branch}`);
      git("read-tree", git("branch", "--list", branch) ? branch : "--empty");
      git(...work, "add", "--ignore-removal", ".");
      git(...work, "commit", "-m", "By hand");
    },
  };
}

async function runBackend(root, request, body, response) {
  const [path, query = ""] = request.url.split("?");
  const env = {
    ...ENV,
    GIT_PROJECT_ROOT: root,
    GIT_HTTP_EXPORT_ALL: "1",
    REMOTE_USER: "gm",
    REQUEST_METHOD: request.method,
    PATH_INFO: path,
    QUERY_STRING: query,
    CONTENT_TYPE: request.headers["content-type"] ?? "",
  };
  const backend = spawn("git", ["http-backend"], { env, stdio: ["pipe", "pipe", "ignore"] });
  backend.stdin.on("error", () => undefined).end(body);
  const output = await bodyOf(backend.stdout);
  const end = output.indexOf("\r\n\r\n");
  const lines = output.subarray(0, end).toString().split("\r\n");
  const { Status = "200", ...headers } = Object.fromEntries(lines.map((line) => line.split(": ")));
  response.writeHead(parseInt(Status), headers).end(output.subarray(end + 4));
}

/** Real `git http-backend` behind a token. A test may set `intercept`, which returns true if it dealt with a request. */
export async function gitServer() {
  const root = tempFolder();
  const server = {
    requests: [],
    /** The size of each push, in bytes. */
    pushes: [],
    intercept: undefined,
    create: (path) => ({ url: `${server.url}/${path}`, ...bareRepository(join(root, path)) }),
  };
  server.url = await listen(async (request, response) => {
    const body = await bodyOf(request);
    const login = Buffer.from(request.headers.authorization?.slice("Basic ".length) ?? "", "base64").toString();
    const token = login.split(":")[1];
    const isPush = request.url.endsWith("/git-receive-pack");
    server.requests.push({ url: request.url, token });
    if (server.intercept?.({ isPush, request, response })) return;
    if (token !== TEST_TOKEN) return void response.writeHead(401).end();
    if (isPush) server.pushes.push(body.length);
    await runBackend(root, request, body, response);
  });
  return server;
}
