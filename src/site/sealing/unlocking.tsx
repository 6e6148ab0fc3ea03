// What a site gains once it has sealed files: a page to type a passphrase on, and on every page the script that opens them.
import type { VNode } from "preact";
import { renderToString } from "preact-render-to-string";
import UNLOCK_STYLES from "../assets/unlock.css?raw";
import UNLOCK_SCRIPT from "../assets/unlock.js?raw";
import type { SiteFile } from "../files";
import { escapeHtml } from "../markdown/sanitize";
import { htmlPage } from "../parts/layout";
import type { SiteProps } from "../parts/pieces";
import type { Site } from "../site";
import { ROUNDS } from "./cipher";

const UNLOCK_PAGE = "unlock.html";
/** On a locked site these hold nothing but the form. Any other address would tell the name of a page. */
export const GATES = ["index.html", "search.html", "404.html", UNLOCK_PAGE];

function UnlockForm({ site, lead }: SiteProps & { lead: string }): VNode {
  const { say } = site;
  return (
    <form
      class="unlock"
      data-wrong={say("That passphrase opens nothing here. Check it, or ask your GM.")}
      data-unable={say("This browser cannot unlock the site. Use a newer one, and an address that begins with https.")}
    >
      <h1>{say("Unlock")}</h1>
      <p>{lead}</p>
      <label for="passphrase">{say("Passphrase")}</label>
      {/* The field has no name, so that a browser without scripts cannot send it anywhere. */}
      <input id="passphrase" required autocomplete="off" autocapitalize="none" spellcheck={false} />
      <button class="button">{say("Unlock")}</button>
      <p role="status" />
    </form>
  );
}

/** The page's own scripts are held back, since the unlocking script may replace the page before it runs them. */
function withUnlockScript(html: string, salt: string): string {
  const script = `<script src="assets/unlock.js" data-salt="${salt}" data-rounds="${ROUNDS}" defer></script>`;
  return html
    .replace(/<script(?![^>]* type=)/g, '<script type="held"')
    .replace("</head>", `<link rel="stylesheet" href="assets/unlock.css">${script}</head>`);
}

/** All that a stranger sees of a locked site. */
export function gatePage(site: Site, salt: string, address: string): string {
  const { language, theme, url } = site.settings;
  const page = (
    <html lang={language} class={theme}>
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="robots" content="noindex" />
        {address === "404.html" && url && <base href={url} />}
        <title>{site.say("Unlock")}</title>
        <link rel="icon" href="assets/icon.svg" />
        <link rel="stylesheet" href="assets/site.css" />
      </head>
      <body>
        <main id="content">
          <UnlockForm site={site} lead={site.say("Type the passphrase that your GM gave you.")} />
        </main>
      </body>
    </html>
  );
  return withUnlockScript(`<!doctype html>${renderToString(page)}\n`, salt);
}

export function withUnlocking(site: Site, files: SiteFile[], salt: string): SiteFile[] {
  const lead = site.say("Type the passphrase that your GM gave you, to see what only your character knows.");
  const unlockPage = (): string =>
    htmlPage(site, { address: UNLOCK_PAGE, title: site.say("Unlock") }, <UnlockForm site={site} lead={lead} />);
  const link = `<p class="lock"><a href="${UNLOCK_PAGE}">${escapeHtml(site.say("Unlock your secrets"))}</a></p>`;

  const added: SiteFile[] = [
    { address: "assets/unlock.js", render: () => UNLOCK_SCRIPT, isStatic: true },
    { address: "assets/unlock.css", render: () => UNLOCK_STYLES, isStatic: true },
    { address: UNLOCK_PAGE, render: unlockPage },
  ];
  return [...added, ...files].map((file) => {
    if (!file.address.endsWith(".html")) return file;
    return {
      ...file,
      render: () => withUnlockScript(file.render(), salt).replace("</footer></body>", (end) => link + end),
      fingerprint() {
        const inputs = file.fingerprint?.();
        return inputs && inputs + salt;
      },
    };
  });
}
