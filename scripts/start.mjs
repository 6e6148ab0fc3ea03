import { copyFileSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { installAndBuild, node, root } from "./setup.mjs";

installAndBuild();

const settings = join(root, "test-vault", ".obsidian");
const plugin = join(settings, "plugins", "campaign-vault");
mkdirSync(plugin, { recursive: true });
for (const file of ["main.js", "manifest.json", "styles.css"]) copyFileSync(join(root, file), join(plugin, file));
writeFileSync(join(settings, "community-plugins.json"), '["campaign-vault"]\n');

node("dist/cli.js", "build", "--vault", "test-vault");
console.log(`\nTo try the plugin, open ${join(root, "test-vault")} as a vault in Obsidian.`);
