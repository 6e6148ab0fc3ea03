#!/usr/bin/env node
import { runCommand } from "./run";

const stop = new AbortController();
// A second Ctrl+C finds no listener, and ends the process at once.
for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => stop.abort());
// A reader such as `head` may close the pipe early.
process.stdout.on("error", () => undefined);

runCommand(process.argv.slice(2), {
  out: (text) => process.stdout.write(`${text}\n`),
  err: (text) => process.stderr.write(`${text}\n`),
  signal: stop.signal,
}).then(
  (status) => (process.exitCode = status),
  (error: unknown) => {
    console.error("Campaign Vault has a defect. Please report this:\n", error);
    process.exitCode = 1;
  },
);
