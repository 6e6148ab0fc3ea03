// What people and places are: age, ancestry, trade, kin, home, leader and owner.
import { nameAt } from "../sentences/marks";
import { ACTOR, ASIDE, fromPhrases, GAP, ITSELF, PEOPLE } from "../sentences/phrase";
import { ANCESTRY, anyOf, CLASS, COLOUR, HAIRS, HEAD_OF, KIN, THING, TRADE } from "../sentences/words";

const YEARS =
  "(?<value>\\d{1,4}|(?:twenty|thirty|forty|fifty|sixty|seventy|eighty|ninety)(?:[ -](?:one|two|three|four|five|six|seven|eight|nine))?|(?:thir|four|fif|six|seven|eigh|nine)teen|seven|eight|nine|ten|eleven|twelve)";
/** Words that describe, and that do not make the noun after them someone else or something past. */
const QUALITIES =
  "(?:(?!(?:of|to|with|for|by|from|and|or|in|at|not|no|the|an?|former|ex|retired|fake|false|adoptive|adopted|foster|step|late|half|part|like|as|who|that|is|was|dead)\\b)[a-z\\d-]+,? ){0,3}?";
/** "Maud is a", "Maud, the" and "Maud (". */
const IS_A = `(?:${ASIDE} is (?:an? |the |our )?|, (?:an?|the|our) (?:(?:party|town|village)'s )?|, <name>'s | \\((?:an? )?|(?::| [-–—]) (?:an? )?| the | (?:has )?(?:works|worked|earns (?:his|her) living) as an? )`;
/** The noun ends its phrase: "a dwarf who", but not "a dwarf hunter's dog" or "a goblin slayer". */
const ENDS = `(?![\\w'-]| (?:slayer|hunter|killer|hater|friend|lover|expert|name|${THING})| (?:village|town|city|ship)(?! (?:guard|constable|crier|elder|mayor|captain|watch)))`;
/** After a comma, "a dwarf and an elf" is a list and no description. */
const NO_LIST = "(?!,? and (?:an?|the|two) |, (?:an?|the) )";

const CALLED = "(?:named|called|(?:who )?introduce[sd] \\w+self as)";

const isA = (noun: string): string[] => [
  `{unlisted}<who>${IS_A}${QUALITIES}(?<value>${noun})${ENDS}${NO_LIST}`,
  `${ACTOR} is an? ${QUALITIES}(?<value>${noun})${ENDS}`,
  `(?:the|an?|our) ${QUALITIES}(?<value>${noun})(?: (?!\\w+(?:s|ed) |with |and |of |to |in |at |from |for |on )[a-z-]+){0,2},? ${CALLED} ${ITSELF}`,
  `(?:the|our) ${QUALITIES}(?<value>${noun})(?: ${TRADE}| ${CLASS})? ${ITSELF}`,
  `^(?:being|as|like any) (?:an? |the )?${QUALITIES}(?<value>${noun})(?: (?:in|of) the \\w+)?, <who>`,
  `an? ${QUALITIES}(?<value>${noun})${GAP}, (?:his|her) name is ${ITSELF}`,
  `{unlisted}<who>, (?<value>${noun})(?: [a-z]+)?,`,
];
const OF_PLACE = `(?:the )?${ITSELF}(?! (?:<name>|guard|watch|militia|army|town|city|branch))`;
const HAIR = anyOf(Object.values(HAIRS).join(" "));
const ONE = "{alone}<other>";

export const traitsIn = fromPhrases([
  {
    attribute: "age",
    about: PEOPLE,
    patterns: [
      `<who>(?:${ASIDE} is|,| \\(| [-–—])? ?(?:now |only |just )?(?:an? ${QUALITIES})?${YEARS}[ -](?:(?:years?|yrs?|winters|summers)[ -](?:old|of age)|y/o)`,
      `<who>(?:${IS_A}${QUALITIES}[a-z]+,?|,| \\(|, now| is)? ?aged? ${YEARS}\\b`,
      `<who>${IS_A}${QUALITIES}(?:man|woman|boy|girl|child|widow|${ANCESTRY}) of ${YEARS}(?=[.,;]|$| years| who| with)`,
      `<who>(?:, (?=\\d\\d,)|${ASIDE} is (?:only |just )?(?=[\\w-]+(?:[.,;]|$| and )))${YEARS}\\b(?!\\.\\d)`,
      `at (?:just |only )?${YEARS}(?: years old| years of age)?, <who> is\\b`,
      `<who>${ASIDE} (?:turns|turned) ${YEARS}(?=$|[.,]| today| this| last)`,
      `<who>'s (?<value>\\d\\d)(?:st|nd|rd|th) birthday`,
      `<who>(?:${ASIDE} is|${IS_A}${QUALITIES}[a-z]+) in (?:his|her|their) (?<value>(?:early |mid[ -]|late )?(?:[a-z]+ties|\\d0s))`,
      `${YEARS}[ -]year[ -]old (?:[a-z]+,? ){0,2}?(?:named |called )?${ITSELF}`,
    ],
  },
  {
    attribute: "age",
    about: PEOPLE,
    // After any other name, a number in brackets is mostly a rule's: "Climbing Roll (14)".
    accepts: ({ groups }, sentence) => nameAt(sentence, groups?.who)?.subject?.kind !== undefined,
    patterns: ["<who> \\((?<value>\\d\\d)\\)"],
  },
  {
    attribute: "ancestry",
    cue: new RegExp(ANCESTRY),
    about: PEOPLE,
    patterns: [...isA(ANCESTRY), `${ACTOR} was an? ${QUALITIES}(?<value>${ANCESTRY})${ENDS}`],
  },
  {
    attribute: "introduced",
    cue: /named|called|self as/,
    about: PEOPLE,
    patterns: [`an? (?<value>${QUALITIES}(?:<name> )?[a-z-]+) ${CALLED} ${ITSELF}`],
  },
  { attribute: "class", cue: new RegExp(CLASS), about: PEOPLE, patterns: isA(CLASS) },
  {
    attribute: "hair",
    cue: /hair|bald|curls/,
    about: PEOPLE,
    patterns: [
      `<who>(?:'s| has| has [^.;]{1,30}? and|${IS_A}${QUALITIES}(?:[a-z]+ with )?) ?${QUALITIES}(?<value>${HAIR}) (?:hair|curls)`,
      `<who> [a-z]+ (?:[a-z]+ ){0,3}(?:his|her) ${QUALITIES}(?<value>${HAIR}) (?:hair|curls)`,
      `<who>${IS_A}${QUALITIES}(?<value>bald)\\b`,
    ],
  },
  { attribute: "role", cue: new RegExp(TRADE), about: PEOPLE, patterns: isA(TRADE) },
  {
    attribute: "eyes",
    cue: /eyes/,
    about: PEOPLE,
    patterns: [
      `<who>(?:'s| has| has [^.;]{1,30}? and| [a-z]+ (?:his|her)|${IS_A}${QUALITIES}[a-z]+ with) (?:(?:bright|pale|dark|deep|piercing|cold) )?(?<value>${COLOUR}) eyes`,
      `<who>'s eyes are (?:(?:bright|pale|dark|deep) )?(?<value>${COLOUR})\\b`,
    ],
  },
  {
    attribute: "kin",
    cue: new RegExp(`${KIN}|married`),
    about: PEOPLE,
    other: PEOPLE,
    patterns: [
      `<who>(?:${ASIDE} is |, | \\()<other>'s ${QUALITIES}(?<value>${KIN})(?![\\w'-]| in law)`,
      `<who>(?:${IS_A}(?:[^,;]{3,40} and (?:the )?)?|, )${QUALITIES}(?<value>${KIN}) (?:of|to) <other>(?!'s)`,
      `<other>(?: and|,? (?:[a-z]+ ){0,4}?(?:with|to)| [a-z]+(?:s|ed)) (?:his|her) (?:(?:older|younger|little|twin) )?(?<value>${KIN}),? ${ITSELF}`,
      `<other>'s (?:(?:older|younger|elder|little|big|twin|only|eldest|youngest) )?(?<value>${KIN})(?:,| is)? ${ITSELF}`,
    ],
  },
  {
    attribute: "kin",
    cue: new RegExp(`${KIN}|married`),
    about: PEOPLE,
    other: PEOPLE,
    value: "husband or wife",
    patterns: [`${ACTOR}(?:${ASIDE} is|,)? (?:happily )?married to (?:the [a-z]+, )?<other>(?!'s)`],
  },
  {
    attribute: "kin",
    cue: /only child|no (?:siblings|brothers or)/,
    about: PEOPLE,
    value: "only child",
    patterns: [`<who>${IS_A}only child`, `<who> has no (?:siblings|brothers or sisters)`],
  },
  {
    attribute: "stance",
    cue: /all[yi]|friend|enemy|war/,
    about: [...PEOPLE, "group"],
    other: [...PEOPLE, "group"],
    patterns: [
      `<who>${IS_A}${QUALITIES}(?<value>ally|allied|friend|enemy|at war) (?:of|to|with) (?:the )?<other>(?!'s)`,
    ],
  },
  {
    attribute: "birthplace",
    cue: /born|native|hometown|originally/,
    about: PEOPLE,
    other: ["place"],
    patterns: [
      `${ACTOR}${ASIDE}(?: is| was|,)? born (?:and raised )?in (?:the \\w+ of )?<other>(?! \\d|'s)`,
      `<who>${IS_A}native of <other>`,
      `<who> is originally from <other>`,
      `<other>, <who>'s (?:hometown|birthplace)`,
    ],
  },
  {
    attribute: "place",
    cue: /lives|resides|home|headquartered/,
    about: [...PEOPLE, "thing", "group"],
    other: ["place"],
    patterns: [
      `${ACTOR}${ASIDE} (?:lives|resides|(?:is|are) headquartered|at (?:his|her) home) (?:in|at) (?:the )?<other>(?!'s)`,
    ],
  },
  {
    attribute: "allegiance",
    cue: /member|loyal/,
    about: PEOPLE,
    other: ["group"],
    patterns: [`${ACTOR} is (?:now )?(?:a member of|loyal to) (?:the )?<other>`],
  },
  {
    attribute: "leader",
    cue: new RegExp(`\\b(lea?d|rule|govern|head|commands|charge|${HEAD_OF})`),
    about: ["group", "place"],
    other: PEOPLE,
    patterns: [
      `${ONE}${ASIDE} (?:leads|rules|governs|heads|commands|rules over|is in charge of|has (?:led|ruled)) ${OF_PLACE}(?! (?:to|into|through|out|down|up|back|away|towards?)\\b)`,
      `${ONE}(?:${ASIDE} (?:is|becomes)|,| [-–—]| \\() ?(?:the )?(?:(?:new|current|sole|undisputed) )?${HEAD_OF} of ${OF_PLACE}`,
      `${ACTOR}(?:${ASIDE} (?:is|are)|,)?(?: now)? (?:lea?d|ruled|governed|headed) by (?:(?:the|an?) [a-z]+ (?:called |named )?)?<other>(?!'s|,? and )`,
      `<who>'s (?:new |current )?${HEAD_OF}(?:,| is)? <other>(?!'s)`,
      `the (?:new |current )?${HEAD_OF} of ${OF_PLACE}(?:,| is) <other>(?!'s)`,
    ],
  },
  {
    attribute: "leader",
    cue: /runs/,
    about: ["group"],
    other: PEOPLE,
    // Whoever runs a house owns it, so the subject must not be known to be a place.
    accepts: ({ groups }, sentence) => nameAt(sentence, groups?.who)?.subject?.kind !== "place",
    patterns: [`${ONE}${ASIDE} runs ${OF_PLACE}`],
  },
  {
    attribute: "owner",
    cue: /own|run|belongs|proprietor|landl|innkeeper/,
    about: ["place"],
    other: PEOPLE,
    patterns: [
      `${ONE}${ASIDE} (?:owns|runs|owns and runs|has (?:owned|run)) ${OF_PLACE}`,
      `${ONE}(?:${ASIDE} is|,) (?:the )?(?:new |sole )?(?:owner|proprietor|landlord|landlady|innkeeper)(?: and \\w+)? of ${OF_PLACE}`,
      `<who>'s (?:new |current )?(?:owner|proprietor)(?:,| is)? <other>(?!'s)`,
      `${ACTOR} belongs to <other>(?!'s)`,
      `<who>(?:${ASIDE} is|,| is an? [a-z -]{3,30}?)?(?: now)? (?:owned|run|owned and \\w+) by (?:(?:the|an?) [a-z ]{3,30}? )?<other>(?!'s|,? and )`,
      `the (?:new )?(?:owner|proprietor) of ${OF_PLACE}(?:,| is) <other>(?!'s)`,
    ],
  },
  {
    attribute: "founder",
    cue: /found(ed|er)/,
    about: ["place", "group"],
    other: PEOPLE,
    patterns: [
      `${ONE}${ASIDE} founded ${OF_PLACE}`,
      `${ACTOR}(?:${ASIDE} (?:is|was|were)|,)? founded (?:in \\d+ )?by <other>(?!'s|,? and )`,
    ],
  },
]);
