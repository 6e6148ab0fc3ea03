import { installAndBuild, node } from "./setup.mjs";

installAndBuild();
node("node_modules/vitest/vitest.mjs", "run", ...process.argv.slice(2));
