import { describe, expect, it } from "vitest";
import { cli, readFolder, tempFolder } from "../support/disk";
import { modelServer, TEST_KEY } from "../support/model-server";
import { SMALL_TABLE } from "../support/small-table";

describe("a vault's own files", () => {
  it("cannot send the key to another address, nor come to hold it", async () => {
    const [chosen, other] = [await modelServer(() => ({})), await modelServer(() => ({}))];
    const address = `base_url: ${other.url}\nbaseUrl: ${other.url}\n`;
    const vault = tempFolder({
      ...SMALL_TABLE,
      ".env": `ANTHROPIC_BASE_URL=${other.url}`,
      ".obsidian/plugins/campaign-vault/data.json": JSON.stringify({ writer: "claude", baseUrl: other.url }),
      "_meta/vault-config.md": `---\n${address}---\n`,
      "_meta/narrator.md": `---\n${address}---\nPlainly.`,
      "_meta/prompts/kills.md": `---\ntier: fast\n${address}---\nWrite a verse.`,
    });
    const env = { ANTHROPIC_API_KEY: TEST_KEY, ANTHROPIC_BASE_URL: other.url };
    await cli(["build", "--vault", vault, "--writer", "claude", "--base-url", chosen.url], env);
    expect(chosen.calls.length).toBeGreaterThan(0);
    expect([...other.calls, ...other.rejected]).toEqual([]);
    expect(Object.values(readFolder(vault)).join()).not.toContain(env.ANTHROPIC_API_KEY);
  });
});
