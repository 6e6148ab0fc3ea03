import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { describe, expect, it } from "vitest";
import { COMMANDS } from "../src/app/commands";
import { COMMAND_LINE_COMMANDS } from "../src/cli/commands";
import { readFolder, tempFolder } from "./support/disk";

const read = (path) => readFileSync(path, "utf8");

describe("a release", () => {
  it("has one version everywhere, which the bump script keeps so", () => {
    const files = Object.fromEntries(
      ["package.json", "manifest.json", "versions.json"].map((name) => [name, read(name)]),
    );
    const { version, minAppVersion } = JSON.parse(files["manifest.json"]);
    expect([JSON.parse(files["package.json"]).version, JSON.parse(files["versions.json"])[version]]).toEqual([
      version,
      minAppVersion,
    ]);

    const cwd = tempFolder({ ...files, "package.json": '{ "version": "9.9.9" }' });
    spawnSync(process.execPath, [resolve("scripts/bump-version.mjs")], { cwd });
    const bumped = readFolder(cwd);
    expect(JSON.parse(bumped["manifest.json"]).version).toBe("9.9.9");
    expect(JSON.parse(bumped["versions.json"])).toMatchObject({ [version]: minAppVersion, "9.9.9": minAppVersion });
  });

  it("holds no eval, Node module or lookbehind, which the plugin directory and phones refuse", () => {
    const code = read("main.js");
    expect(code.match(/\beval\(|\(\?<[=!]/g)).toBeNull();
    expect(new Set(code.match(/[^'"`]\brequire\("[^"]+"\)/g).map((call) => call.slice(1)))).toEqual(
      new Set(["obsidian", "@codemirror/state", "@codemirror/view"].map((name) => `require("${name}")`)),
    );
  });

  it("is under 4.5 MB, and credits the packages in it", () => {
    expect(statSync("main.js").size).toBeLessThan(4_500_000);
    for (const bundle of ["main.js", "dist/cli.js"]) {
      const notices = read(bundle).split("/*! Campaign Vault includes").at(-1);
      for (const name of ["markdown-it", "gray-matter", "@anthropic-ai/sdk", "@fontsource/cinzel"])
        expect(notices).toContain(read(`node_modules/${name}/LICENSE`).trim());
    }
  });

  it("gives each command an id of its own", () => {
    const ids = [...COMMANDS, ...COMMAND_LINE_COMMANDS].map(({ id }) => id);
    expect(new Set(ids).size).toBe(ids.length);
  });
});

describe("the manual", () => {
  const pages = [
    "README.md",
    ...readdirSync("docs", { recursive: true })
      .filter((name) => name.endsWith(".md"))
      .map((name) => `docs/${name}`),
  ];
  const prose = (page) => read(page).replace(/(`{3,})[^]*?\1|`[^`\n]*`/g, "");
  const anchors = (page) =>
    read(page)
      .match(/^#+ .*/gm)
      .map((line) =>
        line
          .replace(/^#+ /, "")
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-"),
      );

  it("lists every command", () => {
    const commands = [...COMMANDS, ...COMMAND_LINE_COMMANDS].filter(({ only }) => only !== "plugin");
    expect(commands.map(({ id }) => id).filter((id) => !new RegExp(`\`${id}[\` ]`).test(read("docs/cli.md")))).toEqual(
      [],
    );
  });

  it.each(pages)("%s has no dead link", (page) => {
    const dead = [...prose(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(([, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      return !existsSync(target) || (anchor && !anchors(target).includes(anchor));
    });
    expect(dead.map(([link]) => link)).toEqual([]);
  });
});
