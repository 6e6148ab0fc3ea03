import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { unzipSync } from "fflate";
import { describe, expect, it, vi } from "vitest";
import { deployableVault, INN } from "./support/deploying";
import { cli, readFolder, tempFolder } from "./support/disk";
import { gitServer, hasGit, TEST_TOKEN } from "./support/git-server";
import { filesIn, note } from "./support/site";

async function deployed(files = INN) {
  const server = await gitServer();
  const remote = server.create("site.git");
  const vault = deployableVault(remote.url, { files });
  expect((await vault.deploy()).errors).toEqual([]);
  return { server, remote, vault };
}

const addLine = (vault) => vault.edit("Inn.md", (text) => `${text}\n\nA cat sleeps on the stairs.`);

describe.skipIf(!hasGit)("deploying to git", () => {
  it("says what would become public from the command line, and pushes with --yes", async () => {
    const remote = (await gitServer()).create("site.git");
    const vault = tempFolder(INN);
    const run = (...args) =>
      cli(["deploy", "--vault", vault, "--to", remote.url, ...args], { CAMPAIGN_VAULT_TOKEN: TEST_TOKEN });
    expect((await run()).stdout).toMatch(/New pages:[^]*Inn \(inn\.html\)[^]*Add --yes/);
    expect(remote.branches()).toBe("");

    const result = await run("--yes", "--json", "--branch", "web/live");
    expect(result.json()).toMatchObject({ ok: true, deployed: true });
    expect(remote.files("web/live")).toEqual([".nojekyll", ...Object.keys(readFolder(join(vault, "_site")))]);
    expect(remote.git("log", "--format=%an %cn %ad", "web/live")).toMatch(/^Campaign Vault Campaign Vault .* \+0000/);
    expect(result.stdout + result.stderr + Object.values(readFolder(vault)).join()).not.toContain(TEST_TOKEN);
  });

  it("sends a small change as a small push on top of the last, and nothing if nothing changed", async () => {
    const { server, remote, vault } = await deployed();
    await addLine(vault);
    expect((await vault.deploy({ "dry-run": true })).text).toContain("+ A cat sleeps on the stairs.");
    expect((await vault.deploy()).data).toMatchObject({ deployed: true, replacesHistory: false });
    expect((await vault.deploy()).summary[0]).toContain("is up to date");
    expect([remote.commits(), server.pushes.length]).toEqual([2, 2]);
    expect(server.pushes[1]).toBeLessThan(server.pushes[0] / 10);
  });

  it.each([
    ["text is made secret", "Inn.md", (text) => text.replace("The cellar", "> [!secret]\n> The cellar"), "drowned"],
    ["a word is taken out", "Inn.md", (text) => text.replace("drowned ", ""), "drowned"],
    ["a page is hidden", "Mill.md", (text) => text.replace("true", "false"), "wheel"],
  ])("replaces the history, in a small push, when %s", async (_, path, edit, secret) => {
    const { server, remote, vault } = await deployed();
    await addLine(vault);
    await vault.deploy();
    expect(remote.history()).toContain(secret);
    await vault.edit(path, edit);
    expect((await vault.deploy()).summary.join()).toContain("history is replaced");
    expect(remote.commits()).toBe(1);
    expect(server.pushes.at(-1)).toBeLessThan(server.pushes[0] / 5);
    // What the host drops with the old history must be nothing that the new commit needs.
    remote.git("gc", "--prune=now");
    remote.git("fsck", "--full");
    expect(remote.history()).not.toContain(secret);
  });

  it.each([
    ["a player's secret is withdrawn", (vault) => vault.edit("Inn.md", (text) => text.replace("|to Wren", ""))],
    ["a passphrase is renewed", (vault) => vault.run("passphrase", { character: "Wren", renew: true })],
    ["the site is locked", (vault) => vault.run("passphrase", { table: true })],
  ])("replaces the history when %s", async (_, act) => {
    const { remote, vault } = await deployed({
      ...INN,
      "Inn.md": `${INN["Inn.md"]}\n\n> [!secret|to Wren]\n> The landlord is your uncle.`,
      "Wren.md": note("type: pc", "A ranger."),
    });
    const { passphrase } = (await vault.run("passphrase", { character: "Wren" })).data;
    await vault.deploy();
    expect((await vault.deploy()).data.deployed).toBe(false);
    for (const secret of ["your uncle", passphrase]) expect(remote.history()).not.toContain(secret);
    await act(vault);
    expect((await vault.deploy()).data).toMatchObject({ deployed: true, replacesHistory: true });
    expect(remote.commits()).toBe(1);
  });

  it("tells once of what changed on every page", async () => {
    const { vault } = await deployed();
    await vault.run("config", { set: ["title=The Long Weir"] });
    await vault.edit("Mill.md", (text) => `${text} Nobody mends it.`);
    const { text } = await vault.deploy({ yes: false });
    expect(text.match(/\+ .*/g)).toEqual(["+ The Long Weir", "+ Nobody mends it."]);
  });

  it("keeps the branch's CNAME, and leaves other branches alone", async () => {
    const { remote, vault } = await deployed();
    remote.commit({ "Vault.md": "mine" }, "main");
    remote.commit({ CNAME: "tales.example.org\n" });
    await addLine(vault);
    expect((await vault.deploy()).link).toBe("https://tales.example.org/");
    expect([remote.git("show", "gh-pages:CNAME"), remote.files("main")]).toEqual(["tales.example.org\n", ["Vault.md"]]);
    expect(remote.git("log", "--format=%an", "gh-pages")).toBe("Campaign Vault\n");
  });

  it.each([
    [{ "index.html": "My blog" }, "index.html"],
    [{ "campaign-vault.json": '{"audience":"gm","files":{"index.html":""}}', "index.html": "" }, "campaign-vault.json"],
    [{ "campaign-vault.json": '{"audience":"players","files":{}}', ".github/ci.yml": "" }, ".github/ci.yml"],
  ])("refuses a branch that holds %j", async (files, named) => {
    const remote = (await gitServer()).create("site.git");
    remote.commit(files);
    const before = remote.branches();
    expect((await deployableVault(remote.url).deploy()).errors[0]).toContain(`holds ${named}`);
    expect(remote.branches()).toBe(before);
  });

  it("deploys the site of each campaign, and takes down one that is gone", async () => {
    const sessions = ["Ashes", "Tides"].flatMap((name) =>
      [1, 2, 3].map((n) => [
        `Campaigns/${name}/Sessions/Session ${n}.md`,
        note(`type: session\nsession: ${n}\nstatus: played`, `We crossed ${name} and fought on day ${n}.`),
      ]),
    );
    const { remote, vault } = await deployed(Object.fromEntries(sessions));
    expect(remote.files()).toEqual(expect.arrayContaining(["index.html", "ashes/index.html", "tides/index.html"]));
    await vault.storage.write("_site/tides/index 2.html", "copy");
    expect((await vault.deploy()).errors[0]).toContain("holds tides/index 2.html");
    for (const path of ["_site/tides/index 2.html", ...sessions.slice(3).map(([path]) => path)])
      await vault.storage.remove(path);
    expect((await vault.deploy()).errors).toEqual([]);
    expect(remote.history()).not.toContain("Tides");
  });

  it("sends no page that was changed in the folder, and no site that the export stopped", async () => {
    const { remote, vault } = await deployed();
    const before = remote.branches();
    await vault.edit("_site/inn.html", (text) => `${text}<<<<<<< a secret`);
    expect((await vault.deploy()).summary[0]).toContain("is up to date");
    await vault.storage.write("_meta/site.md", "```yaml\ncss: look.css\n```");
    await vault.storage.write("look.css", "/* The miller drowned his own brother in the weir last spring. */");
    await vault.edit(
      "Mill.md",
      (text) => `${text}\n\n> [!secret]\n> The miller drowned his own brother in the weir last spring.`,
    );
    expect((await vault.deploy()).errors[0]).toContain("The export was stopped");
    expect(remote.branches()).toBe(before);
  });

  const onPush = (act) => (setting) =>
    void (setting.server.intercept = (call) => call.isPush && (act({ ...call, ...setting }), true));
  it.each([
    ["a wrong token", () => ({ token: "other" }), /refused the token.*CAMPAIGN_VAULT_TOKEN/],
    ["no token", () => ({ token: "" }), /needs a token/],
    ["a wrong address", ({ server }) => ({ to: `${server.url}/other.git` }), /There is no repository/],
    ["no network", ({ server }) => void (server.intercept = ({ response }) => response.destroy()), /Check your conn/],
    ["a web page", ({ server }) => void (server.intercept = ({ response }) => response.end("Hi")), /not a git repos/],
    ["a refused push", ({ remote }) => remote.hook("pre-receive", "exit 1"), /hook declined.*as it was/],
    ["a lost connection", onPush(({ response }) => response.destroy()), /was lost. The live site is whole/],
    ["cancel", onPush(({ stop }) => stop.abort()), /Cancelled while sending. The live site is whole/],
  ])("leaves the live site as it is on %s, and says what to do", async (_, arrange, message) => {
    const { server, remote, vault } = await deployed();
    const [before, stop] = [remote.branches(), new AbortController()];
    await addLine(vault);
    const { errors } = await vault.deploy({ signal: stop.signal, ...arrange({ server, remote, stop }) });
    expect(errors).toEqual([expect.stringMatching(message)]);
    expect(remote.branches()).toBe(before);
  });

  it("does not overwrite what was pushed while the GM read the preview", async () => {
    const { server, remote, vault } = await deployed();
    await addLine(vault);
    server.intercept = ({ request }) => void (request.url.endsWith("=git-receive-pack") && remote.commit({ a: "" }));
    expect((await vault.deploy()).errors[0]).toContain("has changed since it was read");
    expect(remote.files()).toContain("a");
  });

  it("follows no redirect with the token", async () => {
    const [server, other] = [await gitServer(), await gitServer()];
    server.intercept = ({ request, response }) => response.writeHead(301, { location: other.url + request.url }).end();
    expect((await deployableVault(`${server.url}/site`).deploy()).errors[0]).toContain("at another address");
    expect(other.requests).toEqual([]);
  });
});

describe("deploying", () => {
  it.each([
    [{ to: "http://git.invalid/site.git" }, "Use https://"],
    [{ to: "http://127.0.0.1.invalid/site.git" }, "Use https://"],
    [{ to: "git@git.invalid:site.git" }, "must begin with https://"],
    [{ to: `https://me:${TEST_TOKEN}@git.invalid/site.git` }, "give the token apart"],
    [{ branch: "a..b" }, "cannot be the name of a branch"],
    [{ token: "two words" }, "Copy it again"],
  ])("sends nothing with %j", async (input, message) => {
    const send = vi.fn();
    const { errors } = await deployableVault("https://git.invalid/site.git", { send }).deploy(input);
    expect(errors[0]).toContain(message);
    expect(errors[0]).not.toContain(TEST_TOKEN);
    expect(send).not.toHaveBeenCalled();
  });

  it("tells of a file that no export made, and refuses until it is gone", async () => {
    const vault = deployableVault("site.zip");
    await vault.run("site");
    await vault.storage.write("_site/inn (conflicted copy).html", "old");
    await vault.storage.write("_site/images/Thumbs.db", "");
    const told = expect.stringContaining("_site holds inn (conflicted copy).html, which");
    expect((await vault.run("site")).warnings).toContainEqual(told);
    expect((await vault.deploy()).errors).toEqual([told]);
    await vault.storage.remove("_site/inn (conflicted copy).html");
    expect((await vault.deploy()).errors).toEqual([]);
    expect(Object.keys(unzipSync(await vault.storage.read("site.zip")))).not.toContain("images/Thumbs.db");
  });

  it("never takes the GM's copy", async () => {
    const vault = deployableVault("site.zip");
    await vault.run("site", { gm: true });
    for (const [path, text] of Object.entries(await filesIn(vault, "_site-gm")))
      await vault.storage.write(`_site/${path}`, text);
    expect((await vault.deploy()).errors[0]).toContain("holds the GM's copy");
  });

  it("packs the site as a zip, and overwrites only an earlier one", async () => {
    const [vault, out] = [tempFolder(INN), tempFolder({ "photos.zip": "mine" })];
    const pack = (path) => cli(["deploy", "--vault", vault, "--to", path]);
    for (const time of ["first", "again"]) expect((await pack(join(out, "site.zip"))).status, time).toBe(0);
    const packed = Object.entries(unzipSync(readFileSync(join(out, "site.zip"))));
    const asText = (entries) =>
      entries.map(([path, bytes]) => `${path} ${Buffer.from(bytes).toString("base64")}`).sort();
    expect(asText(packed)).toEqual(asText(Object.entries(readFolder(join(vault, "_site")))));

    expect((await pack(join(out, "photos.zip"))).stderr).toContain("is not an archive of a site");
    expect((await pack(join(vault, "_site/a.zip"))).stderr).toContain("would lie inside the site");
    expect([readFileSync(join(out, "photos.zip"), "utf8"), existsSync(join(vault, "_site/a.zip"))]).toEqual([
      "mine",
      false,
    ]);
  });
});
