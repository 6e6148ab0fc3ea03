import { hostname } from "node:os";
import { isAbsolute, join, relative, resolve, sep } from "node:path";
import type { Host } from "../commands/host";
import { localToday } from "../conventions/real-dates";
import { folderStorage } from "./folder-storage";
import { commandLineHosting } from "./hosting";
import { modelSettings } from "./model-settings";
import { isProcessRunning } from "./processes";

function isRunning(id: string): boolean | undefined {
  const [pid, machine] = id.split("@");
  return machine === hostname() ? isProcessRunning(Number(pid)) : undefined;
}

export function commandLineHost(vault: string, approves: boolean): Host {
  return {
    storage: folderStorage(vault),
    runner: { id: `${process.pid}@${hostname()}`, isRunning },
    configFolder: ".obsidian",
    today: localToday,
    // Lets Ctrl+C be heard.
    breathe: () => new Promise((done) => setImmediate(done)),
    folder(path) {
      const inside = relative(vault, path).split(sep).join("/");
      const isOutside = /^\.\.(\/|$)/.test(inside) || isAbsolute(inside);
      return { storage: folderStorage(path), location: resolve(path), inVault: isOutside ? undefined : inside };
    },
    locate: (path) => join(resolve(vault), path),
    review: async ({ proposals }) =>
      approves ? proposals.filter(({ confidence }) => confidence === "explicit") : undefined,
    ask: async () => undefined,
    scaleImage: async (bytes, size) => (await import("./scale-image")).scaleImage(bytes, size),
    model: modelSettings,
    hosting: commandLineHosting(approves),
  };
}
