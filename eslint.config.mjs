import js from "@eslint/js";
import obsidianmd from "eslint-plugin-obsidianmd";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

/** The folders of `src`. Each may import those on the lines above it, and none that shares its line. */
const LAYERS = [
  ["basics"],
  ["text"],
  ["markdown"],
  ["vault"],
  ["conventions"],
  ["campaign"],
  ["audience"],
  ["model"],
  ["commands"],
  ["site", ...["setup", "ingest", "prose", "audit", "organize", "assist"].map((name) => `features/${name}`)],
  ["app"],
  ["ui", "cli"],
  ["obsidian"],
];

const zones = LAYERS.flatMap((folders, line) => {
  const above = LAYERS.slice(0, line).flat();
  return folders.map((folder) => ({
    target: `./src/${folder}`,
    from: "./src",
    except: [folder, ...above.filter((other) => other !== "cli")].map((other) => `./${other}`),
    message: "Imports point only upward: see the architecture page in docs.",
  }));
});

const NO_OBSIDIAN = { name: "obsidian", message: "Only src/obsidian and src/main.ts talk to Obsidian." };
const NO_GRAY_MATTER = { name: "gray-matter", message: "It is safe only behind vault/frontmatter.ts." };
const NOT_PLUGIN = ["**/*.test.{ts,tsx}", "tests/**", "scripts/**", "*.mjs", "src/cli/**"];

export default defineConfig([
  globalIgnores(["dist", "main.js", "test-vault", "tests/fixtures"]),
  { ignores: [...NOT_PLUGIN, "package.json"], files: ["src/**/*.{ts,tsx}"], extends: [obsidianmd.configs.recommended] },
  {
    files: ["package.json"],
    extends: [obsidianmd.configs.recommended],
    // js-yaml is what keeps dates and times as text (core schema), and it parses several times faster than `yaml`.
    rules: { "depend/ban-dependencies": ["error", { allowed: ["js-yaml"] }] },
  },
  {
    files: NOT_PLUGIN.map((pattern) => (pattern.endsWith("**") ? `${pattern}/*.{ts,tsx,mjs}` : pattern)),
    extends: [js.configs.recommended, tseslint.configs.recommended],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
  {
    files: ["src/**/*.{ts,tsx}"],
    ignores: ["**/*.test.{ts,tsx}"],
    plugins: { import: obsidianmd.configs.recommended.find((config) => config.plugins?.import).plugins.import },
    languageOptions: { parserOptions: { projectService: true } },
    settings: { "import/resolver": { node: { extensions: [".ts", ".tsx"] } } },
    rules: {
      "import/no-restricted-paths": ["error", { zones }],
      "no-restricted-imports": ["error", NO_OBSIDIAN, NO_GRAY_MATTER],
      "@typescript-eslint/explicit-module-boundary-types": "error",
      "@typescript-eslint/no-floating-promises": "error",
    },
  },
  {
    files: ["src/obsidian/**/*.{ts,tsx}", "src/main.ts"],
    rules: { "no-restricted-imports": ["error", NO_GRAY_MATTER] },
  },
  { files: ["src/vault/frontmatter.ts"], rules: { "no-restricted-imports": ["error", NO_OBSIDIAN] } },
]);
