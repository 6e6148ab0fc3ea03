import { expect } from "vitest";
import { testVault } from "./memory";

export const note = (yaml, body = "") => `---\n${yaml}\n---\n${body}`;

/** A vault's exported site, as text by address. */
export async function siteOf(files, input = {}) {
  const vault = testVault(files);
  expect((await vault.run("site", input)).errors).toEqual([]);
  return filesIn(vault);
}

export async function filesIn(vault, folder = "_site") {
  const files = Object.entries(await vault.snapshot(folder));
  return Object.fromEntries(files.map(([path, text]) => [path.slice(folder.length + 1), text]));
}

/** Links, images and anchors that lead to nothing in the site. */
export function deadLinks(site) {
  return Object.entries(site).flatMap(([address, html]) => {
    const links = address.endsWith(".html") ? [...html.matchAll(/ (?:href|src)="(?!\w+:)([^"#]*)(?:#([^"]*))?"/g)] : [];
    const isDead = ([, file, id]) => !site[file || address] || (id && !site[file || address].includes(`id="${id}"`));
    return links.filter(isDead).map(([link]) => `${address}:${link}`);
  });
}

export const fence = (language, source) => `\`\`\`${language}\n${source}\n\`\`\``;

/** The words of some HTML, with one space between its elements. */
export const pageText = (html) =>
  html
    .replace(/<\/?(a|b|strong|em)\b[^>]*>/g, "")
    .replace(/<[^>]*>/g, " ")
    .replace(/\s+/g, " ")
    .trim();
