// Loads the index on first use, and searches it as the reader types.
const form = document.querySelector(".search");
const [input, status, list] = ["input", "[role=status]", "ol"].map((selector) => form.querySelector(selector));
const entries = [];
let loading;

const fold = (text) => text.replace(/[^ -~]/g, (char) => (char === "’" ? "'" : char.normalize("NFD")[0])).toLowerCase();
const foldKeepingHangul = (text) => text.replace(/[^\uac00-\ud7af]+/g, fold);

window.addToIndex = (part) => {
  for (const [address, title, kind, names, text] of part) {
    const keys = [title, names, `${kind}\n`, text].map(foldKeepingHangul);
    entries.push({ address, title, kind, text, keys });
  }
};

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function loadPart(_, part) {
  return new Promise((done) => {
    document.head.append(element("script", { src: `search/${part}.js`, onload: done, onerror: done }));
  });
}

function scoreOf({ keys }, words) {
  const phrase = words.join(" ");
  let score = (keys[0] === phrase ? 100 : 0) + (keys[3].includes(phrase) ? 2 : 0);
  for (const word of words) {
    const place = keys.findIndex((key) => key.includes(word));
    if (place < 0) return 0;
    score += [20, 10, 3, 1][place] * (` ${keys[place]}`.includes(` ${word}`) ? 2 : 1);
  }
  return score;
}

function excerpt({ text, keys }, words) {
  const word = [words.join(" "), ...words].find((one) => keys[3].includes(one)) ?? "";
  const at = keys[3].indexOf(word);
  const from = at > 70 ? text.lastIndexOf(" ", at - 50) + 1 : 0;
  const piece = (start, end) => text.slice(start, end).replaceAll("\n", " · ");
  const end = at + word.length;
  const after = piece(end, end + 130) + (text.length > end + 130 ? "…" : "");
  return [(from ? "…" : "") + piece(from, at), word && element("mark", {}, piece(at, end)), after];
}

async function search() {
  if (input.value.trim()) await (loading ??= Promise.all(Array.from({ length: form.dataset.parts }, loadPart)));
  const words = foldKeepingHangul(input.value.normalize()).split(/\s+/).filter(Boolean);
  const scored = words.length ? entries.map((entry) => [scoreOf(entry, words), entry]) : [];
  const found = scored.filter(([score]) => score).sort((a, b) => b[0] - a[0] || a[1].title.localeCompare(b[1].title));
  status.textContent = words.length ? form.dataset.found.replace("{n}", found.length) : "";
  const items = found.slice(0, 50).map(([, entry]) => {
    const link = element("a", { href: entry.address }, entry.title);
    const kind = element("span", { className: "detail" }, entry.kind);
    return element("li", {}, link, " ", kind, element("p", {}, ...excerpt(entry, words)));
  });
  list.replaceChildren(...items);
}

input.value ||= new URLSearchParams(location.search).get("q") ?? "";
input.addEventListener("input", search);
addEventListener("pageshow", search);
form.addEventListener("submit", (event) => {
  event.preventDefault();
  search();
});
