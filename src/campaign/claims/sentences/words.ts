// The English words that the extractors know. Each is a pattern of alternatives.

export const anyOf = (words: string): string => `(?:${words.trim().replace(/\s+/g, "|").replaceAll("_", " ")})`;

/** Each ancestry, with the other words for it. */
export const ANCESTRIES: Record<string, string> = {
  "half-elf": "half[-_]el(?:f|ven)",
  "half-orc": "half[-_]orc",
  elf: "elf elven elvish drow eladrin",
  dwarf: "dwarf dwarven dwarvish duergar",
  gnome: "gnome gnomish svirfneblin",
  orc: "orc orcish",
  giant: "(?:frost|fire|stone|hill|cloud|storm)_giant",
  ...Object.fromEntries(
    `human halfling tiefling dragonborn goblin hobgoblin bugbear kobold goliath aasimar tabaxi kenku firbolg genasi
    warforged tortle lizardfolk aarakocra harengon satyr centaur minotaur ogre troll gnoll triton bullywug kalashtar
    leonin loxodon giff githyanki pixie`
      .split(/\s+/)
      .map((word) => [word, word]),
  ),
};
export const ANCESTRY = anyOf(Object.values(ANCESTRIES).join(" "));

/** Trades of which a person has one, each with the other words for it. */
export const TRADES: Record<string, string> = {
  smith: "blacksmith smith armou?rer farrier",
  innkeeper: "innkeeper barkeep(?:er)? bartender barmaid tavernkeeper publican brewer cook",
  healer: "apothecary herbalist alchemist physician surgeon midwife",
  tailor: "tailor seamstress weaver dressmaker",
  sailor: "fisher(?:wo)?man fishmonger ferry(?:wo)?man sailor harbou?rmaster",
  scribe: "librarian scribe archivist cartographer",
  jeweller: "jewell?er goldsmith",
  mason: "(?:stone)?mason",
  groom: "stablehand stablemaster ostler",
  farmer: "farmer shepherd(?:ess)? beekeeper",
  ...Object.fromEntries(
    "baker butcher miller carpenter cobbler tanner gravedigger miner potter chandler banker locksmith"
      .split(" ")
      .map((word) => [word, word]),
  ),
};
export const TRADE = anyOf(Object.values(TRADES).join(" "));

/** The game's classes. Players use the words of one group loosely for each other. */
export const CLASSES: Record<string, string> = {
  mage: "wizard sorcerer sorceress warlock",
  warrior: "fighter barbarian paladin ranger",
  ...{ cleric: "cleric", druid: "druid", rogue: "rogue", bard: "bard", monk: "monk" },
};
export const CLASS = anyOf(Object.values(CLASSES).join(" "));

export const HAIRS: Record<string, string> = {
  fair: "blonde? golden fair",
  red: "red ginger auburn copper",
  dark: "black brown raven dark chestnut",
  none: "bald",
};

/** What one person is to another. Two people are only one of these to each other. */
export const KINSHIPS: Record<string, string> = {
  parent: "mother father mum mom dad parent",
  child: "son daughter child",
  sibling: "brother sister twin sibling",
  spouse: "wife husband spouse",
  cousin: "cousin",
  "aunt or uncle": "aunt uncle",
  "niece or nephew": "niece nephew",
  grandparent: "grandmother grandfather",
  grandchild: "grandson granddaughter",
};
export const KIN = anyOf(Object.values(KINSHIPS).join(" "));

export const HEAD_OF = anyOf(`leader ruler mayor king queen chief(?:tain)? head boss governor guildmaster commander
  captain baron(?:ess)? duke duchess emperor empress burgomaster reeve abbot abbess matriarch
  guildmistress headmaster headmistress jarl`);

/** The last word of an event's name, or its first before "of". */
export const EVENT =
  anyOf(`battle siege fall sack treaty war night feast festival founding burning massacre plague flood
  riots? fire revolt rebellion uprising accord`);

/** An adverb that takes nothing back, as "nearly" does. */
export const SURELY = "(?!near|narrow|practical|virtual|basical|most|partial|part|like)[a-z]+ly";

/** The words before an event's name that show that it is only referred to. */
export const REFERRED_TO =
  /\b(after|before|since|until|following|in|during|of|for|about|from|by|to|than|like|recalls?|remembers?|plans?|investigates?)( the)? $/i;

export const COLOUR = anyOf("blue green brown gr[ae]y hazel amber violet");

/** The last word of a thing's name. Things that come by the dozen, such as potions and arrows, are left out. */
export const THING = anyOf(`amulet axe blade book bow chalice cloak compass crown dagger hammer helm horn key lantern
  map orb ring rod shield staff sword tome wand bell boots gauntlets? mask mirror pendant scept(?:re|er) spear locket
  whistle flute idol statuette necklace bracelet brooch medallion spyglass lamp charm talisman lute harp mace rapier
  cutlass scimitar goblet circlet tiara hourglass journal ledger drum feather stone gem pearl fiddle knife
  seal scroll glove coin crystal shard sigil cipher trident`);

/** The groups of a table above that a text has a word of. */
export function groupsIn(groups: Record<string, string>, text: string): string[] {
  let rest = text.toLowerCase();
  return Object.entries(groups).flatMap(([group, words]) => {
    const without = rest.replace(new RegExp(`\\b${anyOf(words)}\\b`, "g"), "");
    const has = without !== rest;
    rest = without;
    return has ? group : [];
  });
}
