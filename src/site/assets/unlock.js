// Opens the reader's sealed files, and shows them in place of the open ones. It knows nothing of what a page holds.
// A reader's index lists the files that differ for them. `sealing/cipher.ts` says how each file is sealed.
(() => {
  const { salt, rounds } = document.currentScript.dataset;
  const root = new URL("..", document.currentScript.src).href;
  const slot = `campaign-vault ${salt} ${root}`;
  const encode = (text) => new TextEncoder().encode(text);
  const fromBase64 = (text) => Uint8Array.from(atob(text), (char) => char.charCodeAt(0));
  const element = (tag, properties) => Object.assign(document.createElement(tag), properties);
  const TYPES = {
    js: "text/javascript",
    css: "text/css",
    svg: "image/svg+xml",
    pdf: "application/pdf",
    mp3: "audio/mpeg",
  };

  /** By address: the file's text, or how to open it. */
  const files = new Map();
  /** The reader's own index, once it is open. */
  let index;

  const arrived = new Map();
  window.unseal = (name, nonce, content) => arrived.set(name, [nonce, content]);

  async function keyFrom(passphrase) {
    const letters = encode(passphrase.toLowerCase().replace(/[^a-z]/g, "") || " ");
    const material = await crypto.subtle.importKey("raw", letters, "PBKDF2", false, ["deriveBits"]);
    const method = { name: "PBKDF2", hash: "SHA-256", salt: encode(salt), iterations: Number(rounds) };
    return btoa(String.fromCharCode(...new Uint8Array(await crypto.subtle.deriveBits(method, material, 256))));
  }

  /** Gives a function that opens the file of an address. That gives undefined if the key has no such file. */
  async function openerFor(key) {
    const material = await crypto.subtle.importKey("raw", fromBase64(key), "HKDF", false, ["deriveKey"]);
    const derive = (purpose, kind, use) => {
      const method = { name: "HKDF", hash: "SHA-256", salt: new Uint8Array(), info: encode(purpose) };
      return crypto.subtle.deriveKey(method, material, kind, false, [use]);
    };
    const forContent = await derive("content", { name: "AES-GCM", length: 256 }, "decrypt");
    const forNames = await derive("names", { name: "HMAC", hash: "SHA-256" }, "sign");
    return async (address) => {
      const signature = new Uint8Array(await crypto.subtle.sign("HMAC", forNames, encode(address)), 0, 16);
      const name = Array.from(signature, (byte) => byte.toString(16).padStart(2, "0")).join("");
      await new Promise((done) => {
        document.head.append(element("script", { src: `${root}sealed/${name}.js`, onload: done, onerror: done }));
      });
      if (!arrived.has(name)) return undefined;
      const [iv, sealed] = arrived.get(name).map(fromBase64);
      const plain = await crypto.subtle.decrypt(
        { name: "AES-GCM", iv, additionalData: encode(name) },
        forContent,
        sealed,
      );
      const packed = new Blob([new Uint8Array(plain, 4, new DataView(plain).getUint32(0))]);
      return new Response(packed.stream().pipeThrough(new DecompressionStream("deflate"))).blob();
    };
  }

  /** On a locked site a player's index holds the table's key, and their own files lie over the table's. */
  async function openIndex(key) {
    const open = await openerFor(key);
    const content = await open("");
    if (!content) return undefined;
    const opened = JSON.parse(await content.text());
    if (opened.tableKey) await openIndex(opened.tableKey);
    for (const [address, { text, alias }] of Object.entries(opened.files)) {
      let file;
      const read = () => (file ??= text === undefined ? open(address) : Promise.resolve(new Blob([text])));
      files.set(address, { read, alias: alias ?? files.get(address)?.alias });
    }
    return opened;
  }

  async function urlOf(address) {
    const content = (await files.get(address).read()) ?? "";
    return URL.createObjectURL(new Blob([content], { type: TYPES[address.split(".").pop()] ?? "image/png" }));
  }

  const addressOf = (link) => link.getAttribute("href")?.split(/[#?]/)[0];

  /** Scripts and pictures that a page asks for later, as search does, come from the sealed files too. */
  function redirectSources() {
    for (const { prototype } of [HTMLScriptElement, HTMLImageElement]) {
      const { get, set } = Object.getOwnPropertyDescriptor(prototype, "src");
      Object.defineProperty(prototype, "src", {
        get,
        set(address) {
          if (files.has(address)) urlOf(address).then((url) => set.call(this, url));
          else set.call(this, address);
        },
      });
    }
  }

  /** A page that has no open file is reached by its alias, so that its name never goes to the host. */
  function redirectLink(event) {
    const link = event.target.closest?.("a[href]");
    const address = link && addressOf(link);
    const file = files.get(address);
    if (file?.alias)
      link.setAttribute("href", link.getAttribute("href").replace(address, `unlock.html?page=${file.alias}`));
    else if (file && !address.endsWith(".html") && event.type === "click") {
      event.preventDefault();
      urlOf(address).then((url) => location.assign(url));
    }
  }

  function markLinks() {
    for (const link of document.querySelectorAll("main a[href]"))
      if (index.confided.includes(addressOf(link))) link.classList.add("confided");
  }

  /** Gives the document whose scripts are to be run. */
  async function showPage() {
    const alias = new URLSearchParams(location.search).get("page");
    const here = decodeURIComponent(location.pathname.split("/").pop() || "index").replace(/(\.html)?$/, ".html");
    const address = alias ? ([...files].find(([, file]) => file.alias === alias)?.[0] ?? "404.html") : here;
    const content = await files.get(address)?.read();
    if (!content) return document;
    const page = new DOMParser().parseFromString(await content.text(), "text/html");
    for (const part of page.querySelectorAll("img, image, link, audio")) {
      const attribute = part.hasAttribute("src") ? "src" : "href";
      const source = part.getAttribute(attribute);
      if (!files.has(source)) continue;
      part.removeAttribute(attribute);
      urlOf(source).then((url) => part.setAttribute(attribute, url));
      if (part.localName === "link") document.head.append(part);
    }
    if (index.secret.includes(address))
      page.querySelector("main").prepend(element("p", { className: "confided-page", textContent: index.labels.mark }));
    document.title = page.title;
    document.body.replaceWith(page.body);
    document.getElementById(decodeURIComponent(location.hash.slice(1)))?.scrollIntoView();
    return page;
  }

  function offerToLock() {
    const button = element("button", { textContent: index.labels.lock });
    button.addEventListener("click", () => {
      localStorage.removeItem(slot);
      location.replace(`${root}index.html`);
    });
    document.querySelector(".lock")?.replaceChildren(index.labels.reader ?? "", " ", button);
    if (index.isLocked) document.querySelector('a[href="feed.xml"]')?.remove();
  }

  async function runScripts(page) {
    const HELD = 'script[type="held"]';
    for (const held of [...page.head.querySelectorAll(HELD), ...document.body.querySelectorAll(HELD)]) {
      const script = element("script", { text: held.text });
      Object.assign(script.dataset, held.dataset);
      const source = held.getAttribute("src");
      await new Promise((done) => {
        document.head.append(source ? Object.assign(script, { src: source, onload: done, onerror: done }) : script);
        if (!source) done();
      });
    }
    // The real event may have passed while the scripts were held.
    dispatchEvent(new Event("pageshow"));
  }

  /** Gives the name of the problem, if there is one. */
  async function unlock(passphrase) {
    try {
      const key = await keyFrom(passphrase);
      if (!(await (await openerFor(key))(""))) return "wrong";
      localStorage.setItem(slot, key);
    } catch {
      return "unable";
    }
    const staysHere = location.search !== "" || !/\/unlock(\.html)?$/.test(location.pathname);
    if (staysHere) location.reload();
    else location.replace(`${root}index.html`);
    return undefined;
  }

  async function unlockOrTell(passphrase) {
    const problem = await unlock(passphrase);
    const form = document.querySelector(".unlock");
    if (problem && form) form.querySelector("[role=status]").textContent = form.dataset[problem];
    else if (problem) location.replace(`${root}unlock.html#key=${passphrase}`);
  }

  /** A personal link holds the passphrase after `#`, which a browser sends to no one. It is taken out of the history. */
  function followPersonalLink() {
    const [, passphrase] = /^#key=(.+)/.exec(location.hash) ?? [];
    if (!passphrase) return;
    history.replaceState(null, "", location.pathname + location.search);
    unlockOrTell(decodeURIComponent(passphrase));
  }

  async function showSecrets() {
    const key = localStorage.getItem(slot);
    if (!key) return document;
    document.documentElement.classList.add("unlocking");
    index = await openIndex(key);
    if (!index) return document;
    const page = await showPage();
    redirectSources();
    for (const type of ["click", "auxclick", "contextmenu"]) addEventListener(type, redirectLink, true);
    new MutationObserver(markLinks).observe(document.body, { childList: true, subtree: true });
    markLinks();
    offerToLock();
    return page;
  }

  addEventListener("submit", (event) => {
    if (!event.target.matches(".unlock")) return;
    event.preventDefault();
    unlockOrTell(event.target.querySelector("input").value);
  });
  addEventListener("hashchange", followPersonalLink);
  // Back may restore a page as it was before the reader locked it.
  addEventListener(
    "pageshow",
    ({ persisted }) => persisted && index && !localStorage.getItem(slot) && location.reload(),
  );

  followPersonalLink();
  // Whatever goes wrong, as where a browser forbids storage, the open page must still work.
  showSecrets()
    .catch(() => document)
    .then((page) => {
      document.documentElement.classList.remove("unlocking");
      runScripts(page);
    });
})();
