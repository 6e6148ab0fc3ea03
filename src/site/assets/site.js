// What every page does: it previews links on hover, focus or long press, and keeps the menu and the next date current.
(() => {
  const parts = Number(document.currentScript.dataset.previews);
  const previews = new Map();
  const loading = new Map();
  const card = Object.assign(document.createElement("div"), { id: "preview", role: "tooltip", hidden: true });
  let current, timer;
  let wasLongPress = false;

  window.addPreviews = (part) => part.forEach(([address, ...preview]) => previews.set(address, preview));

  // They come as scripts, since a page that was opened from disk may fetch nothing.
  function load(address) {
    const part = [...address].reduce((sum, char) => sum + char.charCodeAt(0), 0) % parts;
    const request = (done) => {
      const src = `search/previews-${part}.js`;
      document.head.append(Object.assign(document.createElement("script"), { src, onload: done, onerror: done }));
    };
    if (!loading.has(part)) loading.set(part, new Promise(request));
    return loading.get(part);
  }

  function linkAt({ target }) {
    const link = target.closest?.("main a[href]");
    const isToPage = /^[^/:#]+\.html(#|$)/.test(link?.getAttribute("href") ?? "");
    return isToPage && !link.closest(".button, .turn, .search") ? link : undefined;
  }

  function place(link) {
    const { left, top, bottom } = link.getBoundingClientRect();
    const { offsetWidth: width, offsetHeight: height } = card;
    const fitsBelow = bottom + height + 8 < innerHeight || top < height + 8;
    card.style.left = `${scrollX + Math.max(8, Math.min(left, document.documentElement.clientWidth - width - 8))}px`;
    card.style.top = `${scrollY + (fitsBelow ? bottom + 6 : top - height - 6)}px`;
  }

  async function show(link) {
    const [address] = link.getAttribute("href").split("#");
    await load(address);
    if (link !== current || !previews.has(address)) return;
    const [title, kind, epithet, text, icon] = previews.get(address);
    const line = (className, textContent) =>
      textContent && Object.assign(document.createElement("p"), { className, textContent });
    const picture = icon && Object.assign(new Image(), { className: "portrait", src: icon, alt: "" });
    card.replaceChildren(picture, line("eyebrow", kind), line("name", title), line("epithet", epithet), line("", text));
    link.closest("main").append(card);
    card.hidden = false;
    link.setAttribute("aria-describedby", card.id);
    place(link);
  }

  function hide() {
    clearTimeout(timer);
    current?.removeAttribute("aria-describedby");
    current = undefined;
    card.hidden = true;
  }

  function showAfter(delay, link, then) {
    hide();
    current = link;
    if (link) timer = setTimeout(() => show(link).then(then), delay);
  }

  addEventListener("pointerover", (event) => {
    if (event.pointerType === "touch") return;
    const link = linkAt(event);
    if (link && link !== current) return showAfter(250, link);
    if (card.hidden) return link || hide();
    // The pointer gets a moment to cross over to the preview.
    clearTimeout(timer);
    if (!link && !card.contains(event.target)) timer = setTimeout(hide, 200);
  });
  addEventListener("focusin", (event) => event.target.matches?.(":focus-visible") && showAfter(100, linkAt(event)));
  addEventListener("focusout", () => wasLongPress || hide());
  addEventListener("keydown", ({ key }) => key === "Escape" && hide());
  addEventListener("pagehide", hide);

  let isPressing = false;
  addEventListener("pointerdown", (event) => {
    wasLongPress = false;
    isPressing = event.pointerType === "touch";
    if (isPressing) showAfter(400, linkAt(event), () => (wasLongPress = isPressing && !card.hidden));
  });
  for (const type of ["pointerup", "pointercancel"]) {
    addEventListener(type, () => {
      if (isPressing && card.hidden) hide();
      isPressing = false;
    });
  }
  // A long press opens neither the link nor the browser's own menu.
  addEventListener("contextmenu", (event) => isPressing && current && event.preventDefault());
  addEventListener("click", (event) => {
    if (wasLongPress) event.preventDefault();
    wasLongPress = false;
  });

  const menu = document.querySelector(".masthead nav");
  const section = menu?.querySelector("[aria-current]");
  if (section?.offsetLeft > menu.clientWidth * 0.6)
    menu.scrollLeft = section.offsetLeft - (menu.clientWidth - section.clientWidth) / 2;

  const next = document.querySelector(".next-date time");
  if (next && new Date(`${next.dateTime}T23:59`) < new Date()) next.parentElement.hidden = true;
})();
