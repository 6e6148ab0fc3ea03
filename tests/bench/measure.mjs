import { spawnSync } from "node:child_process";
import { join } from "node:path";

const REPORT_MEMORY = join(import.meta.dirname, "report-memory.cjs");

export const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];

const ROUNDS = Number(process.env.ROUNDS ?? 5);

function runOnce({ args, prepare }) {
  prepare?.();
  const start = performance.now();
  const { status, output } = spawnSync(process.execPath, ["--require", REPORT_MEMORY, ...args], {
    stdio: ["ignore", "ignore", "pipe", "pipe"],
    maxBuffer: Infinity,
  });
  if (status !== 0) throw new Error(`node ${args.join(" ")} failed:\n${output[2]}`);
  return { ms: performance.now() - start, megabytes: Number(output[3]) / 1024 };
}

/**
 * Gives each job's median time and highest peak memory. The jobs take turns: were one's runs made together, a slow
 * spell of the machine could fall on a floor alone, and flatter every figure that is set against it.
 */
export function measure(jobs) {
  const rounds = Array.from({ length: ROUNDS }, () => jobs.map(runOnce));
  return jobs.map((_, index) => ({
    ms: median(rounds.map((round) => round[index].ms)),
    megabytes: Math.max(...rounds.map((round) => round[index].megabytes)),
  }));
}
