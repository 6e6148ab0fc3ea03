import { spawn } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative, resolve } from "node:path";
import { onTestFinished } from "vitest";
import { setProperties } from "../../src/vault/properties";

/** A folder's files as bytes, by relative path, for `testVault` or `tempFolder`. */
export function readFolder(folder, prefix = "") {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = files.map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll("\\", "/"));
  return Object.fromEntries(paths.sort().map((path) => [prefix + path, readFileSync(join(folder, path))]));
}

/** The demo vault as it is committed: built, less the output that git ignores. */
export function builtDemoVault() {
  const isIgnored = (path) => /^(\.obsidian|\.campaign-vault|_site|_QA|_meta\/log\.md)/.test(path);
  return Object.fromEntries(Object.entries(readFolder("test-vault")).filter(([path]) => !isIgnored(path)));
}

/** The demo vault as its GM wrote it, before any build. */
export function demoVault() {
  const files = builtDemoVault();
  const ledger = JSON.parse(files["_meta/ledger.json"] ?? "{}");
  const written = Object.entries(files).flatMap(([path, bytes]) => {
    if (/^(\.|_meta\/|_Templates\/)/.test(path)) return [];
    const id = /^vault_id: (.*)$/m.exec(bytes)?.[1];
    if (!id) return [[path, bytes]];
    // Prose gives this kind of id to a note that was there already. Ingest made all the others.
    if (!id.startsWith("note-")) return [];
    const generated = ["vault_id", "prose_by", "refreshed_through_session", ...Object.keys(ledger[id])];
    return [
      [
        path,
        Buffer.from(setProperties(path, String(bytes), Object.fromEntries(generated.map((key) => [key, undefined])))),
      ],
    ];
  });
  return Object.fromEntries(written);
}

/** A folder that lasts until the test ends. */
export function tempFolder(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "campaign-vault-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** Runs the built command line. It inherits no model key or address. */
export function cli(args, env = {}) {
  const inherited = Object.entries(process.env).filter(([key]) => !key.startsWith("ANTHROPIC_"));
  const child = spawn(process.execPath, [resolve("dist/cli.js"), ...args], {
    env: { ...Object.fromEntries(inherited), ...env },
  });
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"])
    child[stream].setEncoding("utf8").on("data", (text) => (output[stream] += text));
  return new Promise((done) =>
    child.on("close", (status) => done({ status, ...output, json: () => JSON.parse(output.stdout) })),
  );
}
