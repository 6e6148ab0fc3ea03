import { describe, expect, it } from "vitest";
import { deployableVault } from "./support/deploying";
import { hasGit } from "./support/git-server";
import { gitHubServer } from "./support/github-server";

const [GET_PAGES, POST_PAGES] = ["GET", "POST"].map((method) => `${method} /repos/{owner}/{repo}/pages`);

async function setUp(answers = {}, owner = "teller") {
  const github = await gitHubServer(answers);
  const send = (url, init) => fetch(github.local(url), init);
  return { github, vault: deployableVault(`https://github.com/${owner}/tales`, { send }) };
}

describe.skipIf(!hasGit)("deploying to GitHub", () => {
  it("makes the repository and turns Pages on, but only once the GM agrees", async () => {
    const { github, vault } = await setUp();
    expect((await vault.deploy({ yes: false })).summary.join()).toContain("would be made as a public one");
    expect(github.calls).toEqual([]);

    expect(await vault.deploy()).toMatchObject({ errors: [], link: "https://teller.github.io/as-github-says/" });
    const pages = "/repos/teller/tales/pages";
    expect(github.calls).toEqual(["GET /user", "POST /user/repos", `GET ${pages}`, `POST ${pages}`]);
    expect(github.repository.files()).toEqual(expect.arrayContaining([".nojekyll", "inn.html"]));
    expect(github.pages.source).toEqual({ branch: "gh-pages", path: "/" });
    expect((await vault.deploy()).warnings.join()).not.toContain("Pages");
  });

  it("makes an organisation's repository", async () => {
    const { github, vault } = await setUp({}, "guild");
    expect((await vault.deploy()).errors).toEqual([]);
    expect(github.calls).toContain("POST /orgs/guild/repos");
  });

  it.each([
    [403, 'name it tales, choose Public and press "Create repository"'],
    [422, "Give the token access to it"],
  ])("says what to click when making the repository gets %i", async (status, message) => {
    const { vault } = await setUp({ "POST /user/repos": [status] });
    expect((await vault.deploy()).errors[0]).toContain(message);
  });

  it.each([
    [{ [GET_PAGES]: [403] }, "One step is left"],
    [{ [POST_PAGES]: [403] }, "One step is left"],
    [{ [POST_PAGES]: [422] }, "must be public"],
    [{ [GET_PAGES]: [200, { source: { branch: "main", path: "/" } }] }, "set to show something else"],
  ])("pushes, and says which click is left, given %j", async (answers, message) => {
    const { errors, warnings, link } = await (await setUp(answers)).vault.deploy();
    expect([errors, link]).toEqual([[], "https://teller.github.io/tales/"]);
    expect(warnings.at(-1)).toContain(message);
    expect(warnings.at(-1)).toContain("https://github.com/teller/tales/settings/pages");
  });
});
