import { UserError } from "../basics/errors";
import { readMetaBlock, readSettings, type MetaBlock } from "../conventions/schema/meta-note";
import { staysInside } from "../vault/paths";
import { readText, type Storage } from "../vault/storage";
import { textsOf } from "../vault/values";
import type { Vault } from "../vault/vault";
import { SITE_NOTE_PATH } from "./meta-notes";

const THEMES = ["dark", "parchment", "modern"] as const;
export type Theme = (typeof THEMES)[number];

/** The keys are explained in `_meta/site.md`. */
interface Written {
  theme: Theme;
  accent: string;
  css: string;
  /** Empty, or ending in a slash. */
  url: string;
  language: string;
  labels: Record<string, string>;
  locked: boolean;
}

export interface SiteSettings extends Written {
  /** What the file named by `css` holds. */
  styles: string;
}

const DEFAULTS: Written = { theme: "dark", accent: "", css: "", url: "", language: "en", labels: {}, locked: false };
export const SETTINGS_MARKER = /^(theme|accent|css|url|language|labels|locked):/m;

/** Without quotes, YAML takes such a colour for a comment or a number. */
const BARE_COLOUR = /^accent:[ \t]+#?([\da-f]{6}|[\da-f]{3})[ \t]*(?: #.*)?\r?$/im;

function isLanguage(code: string): boolean {
  try {
    return Intl.getCanonicalLocales(code).length > 0;
  } catch {
    return false;
  }
}

function check({ theme, accent, css, url, language }: Written, block: MetaBlock): void {
  const fail = (key: string, wanted: string): UserError => block.mistake([key], `${key} must be ${wanted}.`);
  if (!THEMES.includes(theme)) throw fail("theme", "dark, parchment or modern");
  if (!/^(#([\da-f]{3}){1,2})?$/i.test(accent)) throw fail("accent", 'a colour such as "#3aa6a0"');
  if (css && !(staysInside(css) && /\.css$/i.test(css))) throw fail("css", "the path of a .css file inside the vault");
  if (!/^(https?:\/\/[^\s"'<>?#]+)?$/.test(url)) throw fail("url", "an address such as https://example.org/campaign/");
  if (!isLanguage(language)) throw fail("language", "a code such as en or pt-BR");
}

/** `language` is that of the notes, and counts unless the settings name one. */
export async function loadSiteSettings(vault: Vault, storage: Storage, language: string): Promise<SiteSettings> {
  const block = readMetaBlock(vault.notes.get(SITE_NOTE_PATH), SETTINGS_MARKER);
  if (!block) return { ...DEFAULTS, language, styles: "" };
  const settings = readSettings(block, { ...DEFAULTS, language });
  const bare = BARE_COLOUR.exec(vault.notes.get(SITE_NOTE_PATH)?.text ?? "")?.[1];
  if (bare) settings.accent = `#${bare}`;
  check(settings, block);
  const styles = settings.css && (await readText(storage, settings.css));
  if (styles === null)
    throw block.mistake(["css"], `${settings.css} is not a text file in this vault. Correct the path.`);
  const labels = Object.entries(settings.labels).flatMap(([label, words]) =>
    textsOf(words).map((text) => [label, text] as const),
  );
  return { ...settings, styles, url: settings.url.replace(/[^/]$/, "$&/"), labels: Object.fromEntries(labels) };
}
