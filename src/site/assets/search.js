// Loads the index on first use, and searches it as the reader types. The site's copy has MiniSearch before this.
const form = document.querySelector(".search");
const [input, status, list] = ["input", "[role=status]", "ol"].map((selector) => form.querySelector(selector));
const MOST_SHOWN = 50;
const entries = [];
let loading;

/** These letters have no accent that could be taken off. */
const PLAIN = { ł: "l", ø: "o", đ: "d", ð: "d", ı: "i", ß: "ss", æ: "ae", œ: "oe", þ: "th" };
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}`;
const LETTERS = String.raw`(?:(?![${UNSPACED}])[\p{L}\p{N}\p{M}])+`;
/** A word with its apostrophes and hyphens, or one character of a script that is written without spaces. */
const WORD = new RegExp(`[${UNSPACED}]|${LETTERS}(?:['’ʼ-]${LETTERS})*`, "gu");
const JOINT = /['’ʼ-]/;

function fold(word) {
  const bare = word.toLowerCase().normalize("NFD");
  return bare.replace(/[\u0300-\u036f]|[łøđðıßæœþ]/g, (char) => PLAIN[char] ?? "").normalize();
}

/** "Kar'thul" is found as "karthul" and as "kar thul". */
function termsOf(word) {
  const pieces = fold(word).split(JOINT);
  return pieces.length > 1 ? [pieces.join(""), ...pieces] : pieces;
}

const index = new MiniSearch({
  fields: ["title", "names", "kind", "text"],
  tokenize: (text) => text.match(WORD) ?? [],
  processTerm: termsOf,
  searchOptions: { combineWith: "AND", prefix: true, processTerm: (term) => term, boost: { title: 4, names: 2 } },
});

window.addToIndex = (part) => {
  for (const [address, title, kind, names, text] of part)
    entries.push({ id: entries.length, address, title, kind, names, text });
};

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

async function loadIndex() {
  const loadPart = (_, part) =>
    new Promise((done) => {
      document.head.append(element("script", { src: `search/${part}.js`, onload: done, onerror: done }));
    });
  await Promise.all(Array.from({ length: form.dataset.parts }, loadPart));
  await index.addAllAsync(entries, { chunkSize: 100 });
}

/** A word of the query may stand in the text joined up, in its pieces, or without its possessive ending. */
function queryOf(words) {
  const ways = (word) => {
    const pieces = fold(word).split(JOINT);
    const queries = [pieces.join(""), pieces.filter((piece, at) => at === 0 || piece !== "s").join(" ")];
    return { combineWith: "OR", queries: queries.map((query) => ({ combineWith: "AND", queries: [query] })) };
  };
  return { combineWith: "AND", queries: words.map(ways) };
}

/** Names come before text, and a right spelling before a near one. Two slips are tried only if nothing else is found. */
function find(words) {
  const names = { fields: ["title", "names"] };
  const slips = (most) => ({ fuzzy: (term) => (term.length > 3 && !/\d/.test(term) ? most : false) });
  const search = (...attempts) => attempts.flatMap((options) => index.search(queryOf(words), options));
  const phrase = fold(words.join(" "));
  const isWholeName = ({ id }) => Number(fold(entries[id].title.match(WORD)?.join(" ") ?? "") === phrase);

  const byName = search(names).sort((a, b) => isWholeName(b) - isWholeName(a));
  let found = [...byName, ...search({})];
  if (found.length === 0) found = search({ ...names, ...slips(1) }, slips(1));
  if (found.length === 0) found = search({ ...names, ...slips(2) }, slips(2));
  const seen = new Set();
  return found.filter(({ id }) => !seen.has(id) && seen.add(id));
}

/** The text around the first word that was found, with each such word marked. */
function excerpt(text, terms) {
  const isFound = ([word]) => termsOf(word).some((term) => terms.includes(term));
  let at = 0;
  for (const match of text.matchAll(WORD)) {
    if (!isFound(match)) continue;
    at = match.index;
    break;
  }
  const from = at > 70 ? text.lastIndexOf(" ", at - 50) + 1 || at - 50 : 0;
  const shown = text.slice(from, at + 150).replaceAll("\n", " · ");
  const pieces = [from > 0 ? "…" : ""];
  let end = 0;
  for (const { 0: word, index } of [...shown.matchAll(WORD)].filter(isFound)) {
    pieces.push(shown.slice(end, index), element("mark", {}, word));
    end = index + word.length;
  }
  return [...pieces, shown.slice(end), text.length > at + 150 ? "…" : ""];
}

async function search() {
  if (input.value.trim()) await (loading ??= loadIndex());
  const words = input.value.match(WORD) ?? [];
  const found = words.length > 0 ? find(words) : [];
  status.textContent = words.length > 0 ? form.dataset.found.replace("{n}", found.length) : "";
  const items = found.slice(0, MOST_SHOWN).map(({ id, terms }) => {
    const { address, title, kind, text } = entries[id];
    const link = element("a", { href: address }, title);
    const detail = element("span", { className: "detail" }, kind);
    return element("li", {}, link, " ", detail, element("p", {}, ...excerpt(text, terms)));
  });
  list.replaceChildren(...items);
}

input.value ||= new URLSearchParams(location.search).get("q") ?? "";
input.addEventListener("input", () => {
  search();
  // With the query in the address, Back returns to these results.
  history.replaceState(null, "", `?${new URLSearchParams({ q: input.value })}`);
});
addEventListener("pageshow", search);
form.addEventListener("submit", (event) => {
  event.preventDefault();
  search();
});
