import { existsSync } from "node:fs";
import { join, resolve } from "node:path";

const given = process.env.SAMPLES_DIR;

/** Real exports and vaults, which cannot be shipped. Tests that need them use `describe.skipIf(!samplesDir)`. */
export const samplesDir = given && existsSync(given) ? resolve(given) : undefined;

export const sample = (...parts) => join(samplesDir ?? "", ...parts);
