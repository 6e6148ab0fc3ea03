// The words that show what kind of thing a name stands for, or that a capitalised phrase is no name at all.

const words = (list: string): Set<string> => new Set(list.trim().split(/\s+/));

/** The main word of a name, such as "Inn" in "Gilded Eel Inn" and "Order" in "Order of the Lamp". */
export const HEAD_WORDS: Record<"location" | "faction" | "item", Set<string>> = {
  location: words(`abbey academy arms barrow bay bridge canyon castle cathedral causeway cave caverns caves chapel chasm
    citadel city cliffs coast cove creek crossing crypt desert district docks falls farm fen fens ford forest fort
    fortress gate gorge grove hall harbor harbour heights hill hills hollow inn island isle jungle keep lake lane library
    lighthouse manor market marsh mill mine mines monastery moor mount mountain mountains palace pass peak plains port
    quarter quay ridge river road ruins sea shrine spire square stair street swamp tavern temple tomb tower town vale
    valley village wharf wood woods alley arena barracks bazaar bog cemetery court crossroads deep depths dungeon
    emporium estate fields garden gardens glade graveyard gulch haven isles kingdom landing lodge observatory ocean outpost
    peaks prison reach rest sanctum sewers shop spring springs station trail tunnels vault warrens wastes way wilds`),
  faction: words(`alliance army band brotherhood cabal church circle clan college company conclave consortium council
    coven crew cult enclave family fellowship gang guard guild house knights league legion order sisterhood society
    syndicate tribe union watch assembly brigade collective empire host network pact sisters`),
  item: words(`amulet axe blade book bow chalice cloak codex compass crown dagger hammer helm horn key lantern map orb
    potion ring rod scroll shield staff sword tome wand bell bowl boots gauntlet gem mask mirror pendant sceptre scepter seal shard spear`),
};

/** Words that are capitalised and are never a name: dates, the game's own terms, and the table's tools. */
export const NOT_NAMES =
  words(`monday tuesday wednesday thursday friday saturday sunday january february march april may june
  july august september october november december hammer alturiak ches tarsakh mirtul kythorn flamerule eleasis eleint
  marpenoth uktar nightal chapter session day night act part scene level round turn party group gm dm npc npcs pc pcs xp
  hp ac dc dr ok strength dexterity constitution intelligence wisdom charisma perception insight stealth athletics
  acrobatics arcana history investigation nature religion medicine survival deception intimidation performance
  persuasion initiative long short rest nat common elvish dwarvish draconic infernal barbarian bard cleric druid fighter
  monk paladin ranger rogue sorcerer warlock wizard human elf elves dwarf dwarves halfling gnome tiefling dragonborn
  north south east west loot gold notes recap summary quest quests combat fight boss encounter location locations next
  previously todo treasure reward rewards morning evening dawn dusk noon midnight god gods undercommon celestial abyssal
  sylvan elven dwarven english discord zoom foundry youtube google netflix spotify reddit amazon dominos pepsi coke doritos starbucks obsidian easter halloween
  thanksgiving christmas artificer action bonus save check attack sneak rage wild
  shape surge second wind inspiration bardic channel divinity smite death saving throw animal handling sleight hand tools
  thieves cant level up half orc milestone critical hit crit natural area room barkeep innkeep shopkeep tbd tba`);

/** Words of spells and features, which tables capitalise as they do names. A phrase made only of these is no name. */
export const RULE_WORDS = words(`acid aid animate animals armor armour arrow banishment bane beam blast bless blessing
  bolt bond burning call charm chill cloud command comprehend cone cold counterspell cure darkness dead detect dimension
  disguise dispel divine door eldritch entangle faerie fall familiar fear feather find fire fireball flame flurry blows fly
  fog greater guardians guidance guiding hands haste healing hellish hex hideous hold holding hunters hypnotic identify
  illusion image invisibility languages laughter lay lesser light lightning mage magic mark message minor mirror missile
  misty mockery monster moonbeam pass pattern person poison polymorph potion potions ray rebuke restoration revivify sacred
  scorching self sending shatter shield silence sleep speak spirit spiritual step strike stunning suggestion thorn thoughts
  thunderwave toll touch trace truth turn undead vicious wall weapon web word wounds zone bag scroll thunder
  great reckless sharpshooter lucky polearm uncanny dodge cunning danger sense favored enemy war caster`);

/** Spells and magic items whose names read like those of a place, a faction or a treasure. */
export const RULE_NAMES = new Set(
  `arcane gate, arcane lock, arcane sword, black tentacles, blade barrier, blade ward, circle of death, circle of power,
  crown of madness, crown of stars, fire shield, flame blade, floating disk, guards and wards, instant fortress,
  magic circle, magnificent mansion, mirror image, prayer beads, private sanctum, sacred flame, shadow blade,
  shield of faith, spike growth, teleportation circle, tiny hut, wall of fire, wall of force, wall of stone`.split(
    /,\s+/,
  ),
);

/** How place names end. */
export const PLACE_ENDING =
  /\w{2}(bridge|brook|burg|burgh|bury|dale|deep|dorf|fell|field|ford|gard|gate|grad|haven|heim|hold|holm|hollow|keep|marsh|mere|moor|mouth|port|reach|shire|stead|town|vale|ville|watch|water|wich|winter|wood)$/;
