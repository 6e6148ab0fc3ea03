// Bundler settings shared by the release build and the browser tests.
import { assets } from "./bundle/assets.mjs";
import { pruneLibraries } from "./bundle/prune.mjs";
import { define } from "./bundle/source-mark.mjs";

export const bundling = {
  bundle: true,
  target: "es2022",
  charset: "utf8",
  jsx: "automatic",
  jsxImportSource: "preact",
  define,
  logLevel: "warning",
  plugins: [assets, pruneLibraries],
};
