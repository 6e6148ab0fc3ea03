// A campaign small enough to read, in which each secret holds the word SECRET and the players are Imogen and Kwame.
const note = (properties, body = "") => `---\n${properties}\n---\n\n${body}\n`;

export const SMALL_CAMPAIGN = {
  "_meta/players.md": "| Player | Character |\n| --- | --- |\n| Imogen | Tamber Voss |\n| Kwame | Hob |\n",
  "Tamber Voss.md": note(
    "type: pc\nclass: Fighter\nlevel: 4\nvoice: Blunt, and counts the exits.",
    "## GM Notes\n\nSECRET heir.",
  ),
  "Hob.md": note(
    "type: pc\npublish: true",
    "## Voice\n\nNever one word where nine will do.\n\n## GM Notes\n\nSECRET debt.",
  ),
  "Lucan Merrivale.md": note(
    'type: npc\npublish: true\naliases: [The Glove]\nstatus: alive\nlocated_at: "[[Rimehouse]]"\nleads: "[[Ice Guild]]"\nmotive: Keep the SECRET cold',
    "Lucan sells **ice** from the [[Rimehouse|old vaults]], and Imogen owes him 40 gold.\n\n## Voice\n\nWarm and unhurried.\n\n## GM Notes\n\nHe stole the SECRET bell.",
  ),
  "Father Wystan.md": note("type: npc\nstatus: dead", "The priest fell from his tower at dawn."),
  "Mirabel.md": note("type: npc\ntags: [gm-only]", "The SECRET daughter, who keeps a tame stoat."),
  "Rimehouse.md": note("type: location", "Beehive vaults dug into the SECRET hill."),
  "Ice Guild.md": note("type: faction\ngoal: Sell the last of the cold"),
  "The thaw.md": note(
    "type: thread\nstatus: open\ndeadline: 1492-03-11",
    "[[Lucan Merrivale]] must be stopped before spring.",
  ),
  "The rats.md": note("type: thread\nstatus: resolved", "The mill is clear of rats."),
  "Cold draught.md": note(
    'type: clue\nfound_at: "[[Rimehouse]]"\ndiscovered: false',
    "The air on the stair smells of snow.",
  ),
  "Toll book.md": note('type: clue\nfound_at: "[[Rimehouse]]"\ndiscovered: true', "Two hundred wagons have gone out."),
  "Session 01.md": note(
    "type: session\nsession_number: 1\nstatus: played\nin_game_date: 1492-03-01",
    "## Recap\n\nKwame picked the lock of the chapel. The party dined with Lucan Merrivale. They plan to search the Rimehouse.\n\n## GM Notes\n\nA SECRET watcher.",
  ),
  "Adventure.md": note(
    "publish: false",
    "1. Dine with [[Lucan Merrivale]].\n2. Search the Rimehouse.\n   - It is cold.\n3. Question Father Wystan.",
  ),
};

export const REAL_NAMES = /imogen|kwame/i;
