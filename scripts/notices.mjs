import { appendFileSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** The folder of the package that a bundled file belongs to, if it belongs to one. */
function packageOf(file) {
  return /^(?:raw:|inline:)?(.*node_modules\/(?:@[^/]+\/)?[^/]+)/.exec(file.replaceAll("\\", "/"))?.[1] ?? [];
}

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  if (!file) throw new Error(`${name} has no licence file, so it cannot be credited. Use another package.`);
  return `${name} ${version} (${license})\n\n${readFileSync(join(folder, file), "utf8").trim()}`;
}

/** An esbuild plugin that ends each bundle with the licence of every package in it. */
export const licenceNotices = {
  name: "licence-notices",
  setup(build) {
    build.initialOptions.metafile = true;
    build.onEnd(({ metafile }) => {
      for (const [bundle, { inputs }] of Object.entries(metafile?.outputs ?? {})) {
        const used = Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0);
        const notices = [...new Set(used.flatMap(packageOf))].map(noticeOf);
        const text = [...new Set(notices)].sort().join("\n\n-----\n\n").replaceAll("*/", "* /");
        appendFileSync(bundle, `\n/*! Campaign Vault includes these packages.\n\n${text}\n*/\n`);
      }
    });
  },
};
