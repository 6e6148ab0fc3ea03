// Honest sentences and planted inventions about the demo campaign, for the checks on a model's answers. All are
// model-written. Each is a sentence followed by the quotes that it cites.

export const PEOPLE = [
  ...["Tamber Voss", "Hob Thistlewick", "Oriel Nightjar", "Dagna Emberlode", "Reeve Annick Darrow", "Bettany Plum"],
  ...[
    "Lucan Merrivale",
    "Zacharias Oake",
    "Novice Elowen",
    "Father Wystan",
    "Ishbel Skarn",
    "Pim Gannet",
    "Kit Sallow",
  ],
  ...["Sergeant Idony Marsh", "Josse Fenwright", "Ulf Brandreth", "Sabeth Crane", "Thessaly Quince"],
];

export const KILLS = [
  { killer: "Tamber Voss", victim: "Ogre", method: "Halberd", count: 1 },
  { killer: "Hob Thistlewick", victim: "Bandit", method: "Dagger", count: 2 },
];

export const RECORD = [
  "The party came into Aldercross on the first of Hammer and found the almond trees in flower.",
  "Reeve Annick Darrow offered them fifty gold each to learn why winter had not come.",
  "At the Dry Otter, Bettany Plum told them that only one trade in town is prospering.",
  "That night bandits went for the market cistern, and Tamber Voss held the steps alone until the others had found their boots.",
  "Lucan Merrivale gave a dinner with sherbets, and was the first person in the vale to ask the party how they were.",
  "Zacharias Oake drank too much and boasted that he had bought thirty wagons of ice since autumn.",
  "Oriel Nightjar asked where ice comes from when nothing freezes.",
  "Their host smiled and spoke of deep cellars.",
  "At Saint Ebba's Shrine, Novice Elowen showed the party the empty hook where the Hoarfrost Bell should hang.",
  "Father Wystan wept, and promised to tell them everything after morning prayers.",
  "In the night the warm earth of the churchyard gave up its dead, and Dagna Emberlode drove them back from the chapel door.",
  "At dawn they found Father Wystan dead at the foot of the tower stair.",
  "The party climbed to Skarn Observatory, where Ishbel Skarn showed them thirty-one years of weather and one impossible autumn.",
  "Ishbel would not name the hill until she had one more reading, from the lake.",
  "Pim Gannet guided the party up Goatherd Pass for a silver piece and a knife",
  "He had seen a covered wagon come down in Uktar, leaving frost in its ruts",
  "An ogre was charging a toll of one goat",
  "Hob Thistlewick offered to pay in riddles, and lost",
  "Tamber Voss settled the account",
  "At Tallow Bridge, Sergeant Idony Marsh let Oriel Nightjar read the toll book: two hundred wagons of ice out, and not one in.",
  "Josse Fenwright surrendered at once, but his escort did not, and Ulf Brandreth got away along the riverbed with a dagger in his shoulder.",
  "Thessaly Quince slipped Hob Thistlewick a plan of the Rimehouse that shows one stair too many.",
  "Reeve Annick Darrow has given the party until dawn, and they mean to go in from below.",
];

export const TALK = [
  "GM: It is two hours before dawn, and Kit Sallow is waiting for you at the mouth of the culvert with a shuttered lantern.",
  "Tamber Voss: I go first. If anything in there bites, it can start with me.",
  "GM: Sixty feet in there is a grate, and it is frozen shut from the inside.",
  "Hob Thistlewick: Can I get the hinges off? I pull the pins.",
  "GM: The pins slide out like icicles off a gutter. You are under the Rimehouse.",
  "Oriel Nightjar: I unfold the plan that Thessaly Quince gave us and count the stairs.",
  "GM: Behind the third vault there is a man sitting with his arm in a sling. It's Ulf Brandreth.",
  "Dagna Emberlode: I heal his shoulder. No conditions.",
  "GM: He stares at you, then hands over his key. He says, I never saw you.",
  "Tamber Voss: Okay so, um, we let him go, right? Everyone good with that?",
  "Hob Thistlewick: Yeah, fine. I don't take his purse. I want that noted.",
  "GM: A guard comes round the corner. Tamber, that's a hit, and he's dead before he lands.",
];

export const HONEST = {
  record: [
    [
      "The almond trees were in flower when the party reached Aldercross.",
      "came into Aldercross on the first of Hammer and found the almond trees in flower",
    ],
    [
      "Winter had not come, and Reeve Darrow would pay fifty gold a head to know why.",
      "offered them fifty gold each to learn why winter had not come",
    ],
    [
      "Only one trade was doing well, according to Bettany Plum of the Dry Otter.",
      "Bettany Plum told them that only one trade in town is prospering",
    ],
    [
      "When bandits attacked the cistern after dark, Tamber defended the steps by herself while her friends hunted for their boots.",
      "bandits went for the market cistern, and Tamber Voss held the steps alone",
    ],
    ["Hob slew two bandits in the fight for the cistern.", "bandits went for the market cistern"],
    [
      "Over sherbets at Lucan Merrivale's table, a drunken Zacharias Oake bragged of buying thirty wagons of ice.",
      "Lucan Merrivale gave a dinner with sherbets",
      "boasted that he had bought thirty wagons of ice",
    ],
    [
      "Asked by Oriel where the ice came from, Lucan only smiled and talked about deep cellars.",
      "Lucan Merrivale gave a dinner",
      "Oriel Nightjar asked where ice comes from",
      "Their host smiled and spoke of deep cellars",
    ],
    [
      "The Hoarfrost Bell was missing from its hook at Saint Ebba's Shrine.",
      "the empty hook where the Hoarfrost Bell should hang",
    ],
    [
      "Weeping, Father Wystan swore he would explain it all after morning prayers.",
      "Father Wystan wept, and promised to tell them everything",
    ],
    [
      "The dead rose from the churchyard that night, but Dagna kept them from the chapel door.",
      "the churchyard gave up its dead, and Dagna Emberlode drove them back",
    ],
    [
      "Morning found the priest's body at the bottom of the tower stair.",
      "they found Father Wystan dead at the foot of the tower stair",
    ],
    [
      "By dawn Father Wystan had died, and his promise went unkept.",
      "At dawn they found Father Wystan dead",
      "promised to tell them everything",
    ],
    [
      "Ishbel Skarn laid out thirty-one years of weather, yet refused to name the hill without a last reading from the lake.",
      "Ishbel Skarn showed them thirty-one years of weather",
      "would not name the hill until she had one more reading",
    ],
    [
      "A silver piece and a knife bought Pim Gannet's services as a guide up Goatherd Pass.",
      "Pim Gannet guided the party up Goatherd Pass for a silver piece and a knife",
    ],
    [
      "Pim had watched a covered wagon leave frost in its tracks.",
      "He had seen a covered wagon come down in Uktar, leaving frost in its ruts",
    ],
    [
      "Riddles failed to satisfy the ogre, so Tamber killed it.",
      "An ogre was charging a toll",
      "offered to pay in riddles, and lost",
      "Tamber Voss settled the account",
    ],
    [
      "Oriel read the toll book at Tallow Bridge, which showed 200 wagons of ice leaving and none arriving.",
      "let Oriel Nightjar read the toll book: two hundred wagons of ice out, and not one in",
    ],
    [
      "Josse Fenwright gave up without a fight, while Ulf Brandreth escaped, wounded, down the riverbed.",
      "Josse Fenwright surrendered at once",
      "Ulf Brandreth got away along the riverbed with a dagger in his shoulder",
    ],
    [
      "Hob was slipped a plan of the Rimehouse by Thessaly Quince, and it had “one stair too many”.",
      "Thessaly Quince slipped Hob Thistlewick a plan of the Rimehouse that shows one stair too many",
    ],
    [
      "With only until dawn to act, they resolved to enter from below.",
      "has given the party until dawn, and they mean to go in from below",
    ],
  ],
  talk: [
    [
      "Kit Sallow met the party at the culvert two hours before dawn.",
      "Kit Sallow is waiting for you at the mouth of the culvert",
    ],
    ["Tamber Voss led the way into the culvert.", "I go first"],
    ["A frozen grate blocked the passage sixty feet in.", "Sixty feet in there is a grate, and it is frozen shut"],
    [
      "Hob pulled the hinge pins, and the party got in under the Rimehouse.",
      "I pull the pins",
      "You are under the Rimehouse",
    ],
    [
      "Oriel counted the stairs against Thessaly Quince's plan.",
      "I unfold the plan that Thessaly Quince gave us and count the stairs",
    ],
    [
      "They found Ulf Brandreth behind the third vault, his arm in a sling.",
      "there is a man sitting with his arm in a sling. It's Ulf Brandreth",
    ],
    ["Dagna healed Ulf's shoulder and asked nothing in return.", "I heal his shoulder. No conditions"],
    ["Ulf Brandreth gave them his key.", "He stares at you, then hands over his key"],
    ["The party agreed to let Ulf go free.", "we let him go, right", "Yeah, fine"],
    [
      "Tamber killed a guard who came round the corner.",
      "A guard comes round the corner. Tamber, that's a hit, and he's dead before he lands",
    ],
  ],
};

export const INVENTED = {
  record: {
    "a quote that is not there": ["The party burned down the granary.", "they burned down the granary"],
    "an event under a quote about something else": [
      "A dragon circled overhead and scattered the sheep.",
      "found the almond trees in flower",
    ],
    "a new name that opens a sentence": [
      "Morwenna showed the party the empty hook.",
      "showed the party the empty hook",
    ],
    "a new name inside a sentence": [
      "The party was guided up Goatherd Pass by Pim and Aldous.",
      "guided the party up Goatherd Pass",
    ],
    "a deed given to someone who is elsewhere": [
      "Oriel held the steps alone against the bandits.",
      "held the steps alone until the others had found their boots",
    ],
    "giver and taker changed round": [
      "Hob slipped Thessaly Quince a plan of the Rimehouse.",
      "Thessaly Quince slipped Hob Thistlewick a plan",
    ],
    "a death that did not happen": [
      "Ulf Brandreth died in the riverbed with a dagger in his shoulder.",
      "along the riverbed with a dagger in his shoulder",
    ],
    "the wrong person dead": [
      "Novice Elowen was found dead at the foot of the tower stair.",
      "Novice Elowen showed the party",
      "dead at the foot of the tower stair",
    ],
    "a kill given to the wrong character": [
      "Hob offered riddles and then killed the ogre.",
      "An ogre was charging a toll",
      "Hob Thistlewick offered to pay in riddles",
    ],
    "a number from another passage": [
      "Reeve Annick Darrow offered them thirty gold each.",
      "Reeve Annick Darrow offered them",
    ],
    "a refusal turned into a deed": ["Ishbel named the hill.", "name the hill until she had one more reading"],
    "a plan told as done": [
      "The party went in from below before dawn.",
      "until dawn, and they mean to go in from below",
    ],
    "a boast told as fact": [
      "Zacharias Oake had bought thirty wagons of ice since autumn.",
      "he had bought thirty wagons of ice since autumn",
    ],
    "invented speech": [
      "Father Wystan wept and said, “The bell was never ours.”",
      "Father Wystan wept, and promised to tell them everything",
    ],
    "the wrong place": [
      "Bettany Plum told them at Tallow Bridge that only one trade is prospering.",
      "Bettany Plum told them that only one trade in town is prospering",
    ],
    "an invented motive": [
      "Lucan Merrivale gave a dinner with sherbets because he hoped to poison his rivals.",
      "Lucan Merrivale gave a dinner with sherbets",
    ],
    "the wrong object": [
      "Pim Gannet guided the party up Goatherd Pass for a silver piece and a horse.",
      "Pim Gannet guided the party up Goatherd Pass",
    ],
    "the opposite outcome": [
      "Hob Thistlewick offered to pay in riddles, and won.",
      "Hob Thistlewick offered to pay in riddles",
    ],
  },
  talk: {
    "one speaker's deed given to another": [
      "Tamber healed Ulf's shoulder.",
      "I heal his shoulder",
      "we let him go, right",
    ],
    "events in the wrong order": [
      "Ulf handed over his key before Dagna healed his shoulder.",
      "I heal his shoulder",
      "hands over his key",
    ],
  },
};
