// What becomes of things and buildings: gained, given away, lost, destroyed or used.
import { ACTOR, ASIDE, fromPhrases, GAP, ITSELF, PEOPLE } from "../sentences/phrase";
import { anyOf, SURELY } from "../sentences/words";

const THE = "(?:(?:the|his|her|our|their|my|an?|that|<name>'s) )?";
const IT = `${THE}${ITSELF}`;
const DESTROYED = `${anyOf(`destroyed shattered smashed melted(?:_down)? disintegrated burn(?:ed|t)_(?:down|up|to) razed demolished
  crushed broken_(?:in|beyond|into) snapped consumed used_up reduced_to unmade sunk`)}\\b`;
const BREAKS = `${anyOf(`shatter(?:s|ed) crumble[sd] (?:breaks|broke|cracks|cracked)(?=_in|_apart|_for|_beyond|[.,]|$) snap(?:s|ped)_in melt(?:s|ed) disintegrate[sd]
  explode[sd] burn(?:s|ed|t)_(?:down|up|to) turn(?:s|ed)_to_(?:dust|ash) sinks sank`)}\\b`;
const DESTROYS =
  anyOf(`destroy(?:s|ed)? smash(?:es|ed)? shatter(?:s|ed)? melt(?:s|ed)?(?:_down)? crush(?:es|ed)? snap(?:s|ped)?
  breaks? broke burn(?:s|ed|t)?(?:_down)? raze[sd]? disintegrate[sd]?`);
const GIVES =
  anyOf(`gives? gave sells? sold trade[sd]? hand(?:s|ed)?(?:_over)? pawn(?:s|ed)? donate[sd]? surrender(?:s|ed)?
  return(?:s|ed)? gift(?:s|ed)? swap(?:s|ped)? barter(?:s|ed)?`);
const USES =
  anyOf(`uses? used using wield(?:s|ed|ing)? draws? drew blows? blew wears? wore wearing puts?_on swings? swung consult(?:s|ed)?
  lights? lit activate[sd]? plays? played rings? rang (?:pulls?|pulled|takes?|took|gets?|whips?)_out (?:holds?|held)_up raise[sd]?
  check(?:s|ed)? reads? brandish(?:es|ed)? wave[sd]? sounds? fires? dons? (?:looks?|peers?)_(?:into|through) dr[ai]nks?_from points? rubs? shows?`);
const REGAINS =
  anyOf(`recover(?:s|ed)? retrieve[sd]? finds? found buys? bought (?:buys?|bought|steals?|stole|wins?|won|gets?|got|takes?|took)_back
  repair(?:s|ed)? reforge[sd]? mend(?:s|ed)? fix(?:es|ed)? rebuil[dt]s? restore[sd]? picks?_up picked_up loot(?:s|ed)? receive[sd]?
  borrow(?:s|ed)? reclaim(?:s|ed)? fish(?:es|ed)?(?:_out)? regain(?:s|ed)? gets? got`);
const FOR_A_WHILE =
  /\b(lends?|loans?|borrow\w*|for now|for the (night|day)|to (hold|look|examine|inspect|identify|repair|study)|for (repairs?|safekeeping))\b/;

export const thingsIn = fromPhrases([
  {
    attribute: "destroyed",
    about: ["thing", "place", "group"],
    value: "destroyed",
    patterns: [
      `${ACTOR}${ASIDE} (?:(?:is|was|gets|got|has been) (?:${SURELY} |still )?${DESTROYED}|${BREAKS})`,
      `<who>(?!'s)${GAP},? and (?:is|was) ${DESTROYED}`,
      `${ACTOR} (?:is|was|gets|falls|fell|cracks|catches)\\b${GAP},? and (?:${BREAKS}|${DESTROYED})`,
      `${DESTROYS} ${IT}(?! (?:out|free|open|loose|against|into the)\\b)`,
    ],
  },
  {
    attribute: "gained",
    about: ["thing", "place"],
    patterns: [
      `${REGAINS} ${IT}(?! out)`,
      `<who>(?=.*\\b(?:back(?! to)|repaired|reforged|mended|rebuilt|restored|reopen\\w+|recovered|returned to us|replica|replacement|copy)\\b)`,
      `(?:${GIVES}|lends?|lent) us ${IT}`,
      `(?:new|second|another|rebuilt|repaired|reforged|mended|recovered|of the) <who>`,
    ],
  },
  {
    attribute: "given",
    about: ["thing"],
    value: "given away",
    accepts: ({ input }) => !FOR_A_WHILE.test(input),
    patterns: [
      `${GIVES} ${IT} (?:over |back |away )?to (?:(?:the|an?) (?:[a-z]+ )?)?<other>`,
      `${GIVES} (?:the )?<other> ${IT}`,
      `${GIVES} ${IT} (?:away|(?:over |back )?to (?:the|an?|some) (?!party|group)|for \\w+)`,
      `(?:sells?|sold|pawn(?:s|ed)?|(?:gives?|gave|trade[sd]?) (?:away|up)|(?:gives?|gave|hands?|handed) the (?!party|group)[a-z]+) ${IT}`,
      `${ACTOR} (?:is|was|has been) (?:sold|given away|traded|pawned)\\b`,
    ],
  },
  {
    attribute: "lost",
    about: ["thing"],
    value: "lost",
    patterns: [
      `(?:loses?|lost|confiscate[sd]?) ${IT}`,
      `(?:drops?|dropped|throws?|threw|toss(?:es|ed)?|hurls?|hurled|casts?) ${IT} (?:overboard|away|(?:into|in|down|off|over) (?:the|an?) (?:\\w+ )?(?:sea|ocean|river|lake|lava|volcano|chasm|shaft|abyss|pit|well|cliff|void|fire|forge|swamp|bog|gorge|ravine|side|bridge|waterfall))`,
      `${ACTOR}${ASIDE} (?:(?:is|was|gets|got|has been) (?:lost|stolen|confiscated|swept away|gone)\\b|(?:falls|fell|slips) (?:overboard|(?:into|down) the))`,
      `(?:steals?|stole|snatch(?:es|ed)) ${IT} (?:from (?:us|<name>)|and (?:runs|flees|flies|escapes|vanishes))`,
      `(?:leaves?|left) ${IT} (?:behind|${GAP}as payment)`,
      `<who>(?!'s)${GAP}\\b(?:gone|lost) (?:for good|forever)`,
    ],
  },
  {
    attribute: "used",
    about: ["thing"],
    value: "used",
    patterns: [
      `<other>${ASIDE} ${USES} ${IT}`,
      `${USES} ${IT}`,
      `(?:attack|hit|strike|stab|slash|kill|cut|open|unlock|light|blast|block|smash|summon|signal|call)\\w* [^;]{0,40}?with ${IT}`,
      `${ACTOR} (?:glows|points|hums|leads us|guides us|lights)\\b`,
    ],
  },
  {
    attribute: "used",
    about: ["place"],
    value: "visited",
    accepts: ({ input }) =>
      !/\b(ruins?|ashes|rubble|remains|wreck\w*|burn\w+|charred|what('s| is) left|site)\b/.test(input),
    patterns: [
      `(?:stay(?:s|ed)?|sleeps?|slept|dr[ai]nks?|eats?|ate|dine[sd]?|shop(?:s|ped)?|rooms?|night|dinner|breakfast|lunch|ale|supplies) (?:at|in) (?:the )?${ITSELF}`,
    ],
  },
  {
    attribute: "holder",
    cue: /h[eo]ld|carrie|wield/,
    about: ["thing"],
    other: PEOPLE,
    patterns: [
      `<who> is (?:now |currently )?(?:held|carried|wielded) by (?:the )?<other>`,
      `<other> (?:now |still )?(?:holds|carries|wields) (?:the )?${ITSELF}(?! (?:up|out|aloft)\\b)`,
    ],
  },
]);
