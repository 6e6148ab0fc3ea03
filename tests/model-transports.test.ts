// The real SDK, over the command line's fetch and over the plugin's requestUrl, against the loopback server.
import { request as httpRequest } from "node:http";
import { describe, expect, it, vi } from "vitest";
import { obsidianFetch } from "../src/obsidian/fetch";
import { cli, readFolder, tempFolder } from "./support/disk";
import { testVault } from "./support/memory";
import { asksFor, chronicler, smallCampaign } from "./support/model-chronicler";
import { failWith, modelServer, TEST_KEY, TEST_MODELS } from "./support/model-server";

// As Obsidian documents it: the whole reply at once, no abort, and a throw on 400 and up unless told otherwise.
vi.mock("obsidian", () => ({
  requestUrl: ({ url, method, headers, body, throw: throws = true }) =>
    new Promise((resolve, reject) => {
      const sent = httpRequest(url, { method, headers }, async (response) => {
        const { buffer } = new Uint8Array(Buffer.concat(await response.toArray()));
        if (throws && response.statusCode >= 400) reject(new Error(`Request failed, status ${response.statusCode}`));
        resolve({ status: response.statusCode, headers: response.headers, arrayBuffer: buffer });
      });
      sent.on("error", reject).end(body);
    }),
}));

const FILES = Object.fromEntries(Object.entries(smallCampaign()).filter(([path]) => /Brakka|kill/.test(path)));

const HOSTS = {
  async "the plugin"(server, { key = TEST_KEY, ...input } = {}, id = "write") {
    const vault = testVault(FILES, { model: () => ({ ...server.settings, apiKey: key, fetch: obsidianFetch }) });
    const { errors, data } = await vault.run(id, input);
    return {
      failed: errors.length > 0,
      errors,
      data,
      files: { ...(await vault.snapshot()), ...(await vault.snapshot(".campaign-vault")) },
    };
  },
  async "the command line"(server, { key = TEST_KEY, ...input } = {}, id = "write") {
    const vault = tempFolder(FILES);
    const flags = Object.entries(input).flatMap(([name, value]) => [`--${name}`, value]);
    const choice = id === "write" ? server.flags : ["--base-url", server.url];
    const { status, json } = await cli([id, "--vault", vault, "--json", ...choice, ...flags], {
      ANTHROPIC_API_KEY: key,
    });
    const files = Object.fromEntries(Object.entries(readFolder(vault)).map(([path, bytes]) => [path, String(bytes)]));
    return { failed: status === 1, errors: json().errors, data: json(), files };
  },
};

describe.each(Object.entries(HOSTS))("through %s", (_, run) => {
  it("writes, caches the prompt and lists the models", async () => {
    const server = await modelServer(chronicler);
    const { errors, files } = await run(server);
    expect([errors, server.rejected]).toEqual([[], []]);
    expect(files["Ogre kill.md"]).toContain("verse: Of ");
    expect(server.calls[0].body.system[0].cache_control).toEqual({ type: "ephemeral" });
    expect((await run(server, {}, "test-connection")).data.models).toEqual(TEST_MODELS);
  });

  it.each([
    [429, /rate limit.*lower the concurrency/],
    [529, /overloaded.*again in a few minutes/],
    ["hang", /timed out.*raise the timeout/],
    ["refusal", /refused to answer.*Reword/],
    ["truncated", /cut off.*again/],
    ["not json", /not valid JSON.*again/],
  ])("%s fails one slice, says what to do and keeps the request", async (failure, message) => {
    const isTarget = (call) => asksFor("verse")(call) || failure === "hang";
    const server = await modelServer((call) => (isTarget(call) ? failWith(failure) : chronicler(call)));
    const { failed, errors, files } = await run(server, failure === "hang" ? { timeout: "0.1" } : {});
    expect([failed, errors[0]]).toEqual([true, expect.stringMatching(message)]);
    expect(files["Ogre kill.md"]).toBe(FILES["Ogre kill.md"]);
    expect(files["Brakka.md"].includes("epithet: Of ")).toBe(failure !== "hang");
    expect(files[".campaign-vault/failed/kills-ogre-kill.json"]).toContain("Greataxe");
    expect(JSON.stringify(files)).not.toContain(TEST_KEY);
  });

  it("a bad key stops at the first call, and nothing falls back to plain prose", async () => {
    const server = await modelServer(chronicler);
    const { failed, errors, files } = await run(server, { key: "sk-wrong" });
    expect([failed, errors, server.rejected.length]).toEqual([
      true,
      [expect.stringMatching(/key was refused.*Check the key/)],
      1,
    ]);
    expect(files).toMatchObject(FILES);
  });

  it("an unknown model is named, and the other tier goes on", async () => {
    const { failed, errors, files } = await run(await modelServer(chronicler), { "fast-model": "claude-nope" });
    expect([failed, errors]).toEqual([true, [expect.stringMatching(/does not have the model "claude-nope".*Check/)]]);
    expect(files["Brakka.md"]).toContain("epithet: Of ");
  });

  it("being offline stops the run", async () => {
    const server = await modelServer(() => failWith("drop"));
    const { failed, errors, files } = await run(server);
    expect([failed, errors]).toEqual([true, [expect.stringMatching(/Could not reach.*Check your connection/)]]);
    expect(files).toMatchObject(FILES);
  });
});
