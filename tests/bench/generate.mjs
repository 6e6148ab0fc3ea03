// A made-up campaign of any size: notes of about 2 KB with about ten links each. The same size gives the same bytes.
const SYLLABLES =
  "al ban cor dre eth fen gal hol ith jor kes lun mar nev oss pel quen ros sul tam ul ver wyn yar zan".split(" ");
const WORDS = `the of and a to was with had from near beyond snow mill toll cart rope ash well barley slate wind stair
  bought carried lost mended asked kept crossed counted feared lit hid found cold narrow patient empty`.split(/\s+/);

/** Each kind's share of the notes, its folder, and the last words of its names. */
const KINDS = {
  location: [0.2, "Locations", ["Bridge", "Mill", "Hollow", "Tower"]],
  faction: [0.04, "Factions & Organizations", ["Guild", "Order"]],
  item: [0.1, "Items & Artifacts", ["Bell", "Key", "Crown"]],
  clue: [0.1, "Clues", ["Note", "Track"]],
  session: [0.05, "Sessions"],
  pc: [0, "Characters/PCs"],
  npc: [0.51, "Characters/NPCs"],
};

/** Texts by path. */
export function generateVault(size) {
  let seed = size;
  const random = (below) => (seed = (seed * 48271) % 2147483647) % below;
  const pick = (list) => list[random(list.length)];
  const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));
  const capital = (text) => text[0].toUpperCase() + text.slice(1);
  const word = () => capital(times(3, () => pick(SYLLABLES)).join(""));

  const names = {};
  for (const [kind, [share, , endings]] of Object.entries(KINDS)) {
    const wanted = { pc: 5, npc: size * share - 5 }[kind] ?? size * share;
    const taken = new Set();
    while (taken.size < wanted)
      taken.add(kind === "session" ? `Session ${taken.size + 1}` : `${word()} ${endings ? pick(endings) : word()}`);
    names[kind] = [...taken];
  }

  const known = ["pc", "npc", "location", "faction", "item"].flatMap((kind) => names[kind]);
  const link = (kind) => `"[[${pick(names[kind])}]]"`;
  const sentence = () => capital(times(15, () => pick(WORDS)).join(" "));
  // One name in twenty is left unlinked, for weave to find.
  const mention = () => (random(20) === 0 ? pick(known) : `[[${pick(known)}]]`);
  const paragraph = () => times(2, () => `${sentence()}. ${sentence()} ${mention()}.`).join(" ");
  const day = (year, days) => new Date(Date.UTC(year, 0, 1 + days)).toISOString().slice(0, 10);
  const person = () => [
    "status: alive",
    `age: ${16 + random(60)}`,
    "relationships:",
    `  - target: ${link("location")}`,
    "    type: located_at",
  ];
  const properties = {
    pc: person,
    npc: person,
    location: () => ["location_type: village"],
    faction: () => [`headquartered_at: ${link("location")}`],
    item: () => [`current_holder: ${link("npc")}`],
    clue: () => [`found_at: ${link("location")}`, `leads_to: [${link("faction")}]`],
    session: (i) => [
      `session_number: ${i + 1}`,
      "status: played",
      `play_date: ${day(2012, i * 7)}`,
      `in_game_date: ${day(1700, i * 3)}`,
    ],
  };

  const files = {};
  for (const [kind, [, folder]] of Object.entries(KINDS)) {
    for (const [index, name] of names[kind].entries()) {
      const head = [
        `type: ${kind}`,
        "canon_status: AUTHORITATIVE",
        "aliases: []",
        `tags: [${pick(WORDS)}]`,
        ...properties[kind](index),
      ];
      const body = ["Overview", "Past", "Ties", "Talk", "GM Notes"].map((title) => `## ${title}\n\n${paragraph()}\n`);
      files[`${folder}/${name}.md`] = `---\n${head.join("\n")}\n---\n\n# ${name}\n\n${body.join("\n")}`;
    }
  }
  return files;
}
