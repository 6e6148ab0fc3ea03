import { spawnSync } from "node:child_process";

// Makes the process report its own peak memory on a pipe of its own.
const REPORT_MEMORY = `data:text/javascript,import{writeSync}from"node:fs";process.on("exit",()=>writeSync(3,String(process.resourceUsage().maxRSS)))`;

export const median = (values) => [...values].sort((a, b) => a - b)[values.length >> 1];

/** Runs Node three times, after `prepare` each time. Gives the median time and the highest peak memory. */
export function measure(args, prepare = () => undefined) {
  const runs = [1, 2, 3].map(() => {
    prepare();
    const start = performance.now();
    const { status, output } = spawnSync(process.execPath, ["--import", REPORT_MEMORY, ...args], {
      stdio: ["ignore", "ignore", "pipe", "pipe"],
      maxBuffer: Infinity,
    });
    if (status !== 0) throw new Error(`node ${args.join(" ")} failed:\n${output[2]}`);
    return { ms: performance.now() - start, megabytes: Number(output[3]) / 1024 };
  });
  return { ms: median(runs.map(({ ms }) => ms)), megabytes: Math.max(...runs.map(({ megabytes }) => megabytes)) };
}
