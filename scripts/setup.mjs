// What `npm start` and `npm test` need to work alone in a fresh clone, on any system.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

function exitOnFailure({ status }) {
  if (status !== 0) process.exit(status ?? 1);
}

export function node(...args) {
  exitOnFailure(spawnSync(process.execPath, args, { cwd: root, stdio: "inherit" }));
}

function isInstalled([name, version]) {
  const manifest = join(root, "node_modules", name, "package.json");
  return existsSync(manifest) && JSON.parse(readFileSync(manifest, "utf8")).version === version;
}

export function installAndBuild() {
  const { devDependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  if (!Object.entries(devDependencies).every(isInstalled)) {
    // Through a shell, because npm is a .cmd file on Windows.
    const command = "npm ci --include=dev --ignore-scripts --no-audit --no-fund";
    exitOnFailure(spawnSync(command, { cwd: root, stdio: "inherit", shell: true }));
  }
  node("esbuild.config.mjs");
}
