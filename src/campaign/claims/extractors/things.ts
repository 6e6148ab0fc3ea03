// What becomes of things and buildings: gained, given away, lost, destroyed or used.
import { nameAt } from "../sentences/marks";
import { ACTOR, ASIDE, fromPhrases, GAP, ITSELF, PEOPLE } from "../sentences/phrase";
import { anyOf, SURELY } from "../sentences/words";

const THE = "(?:(?:the|his|her|our|their|my|an?|that|<name>'s) )?";
const IT = `${THE}${ITSELF}`;
const DESTROYED = `${anyOf(`destroyed shattered smashed melted(?:_down)? disintegrated burn(?:ed|t)_(?:down|up|to) razed demolished
  crushed broken_(?:in|beyond|into) snapped consumed used_up reduced_to unmade sunk dissolved disbanded eaten wrecked ruined
  level+ed washed_away swallowed_by torn_down blown_up gutted (?:shut|closed)_(?:down_)?for_good`)}\\b`;
const BREAKS = `${anyOf(`shatter(?:s|ed) crumble[sd] (?:breaks|broke|cracks|cracked|splits?)(?=_in(?:to)?_(?:two|half|pieces)|_apart|_for_good|_beyond|[.,]|$)
  snap(?:s|ped)(?=_in|_at|[.,]|$) melt(?:s|ed) disintegrate[sd] dissolve[sd] collapse[sd] explode[sd] burn(?:s|ed|t)_(?:down|up|to)
  turn(?:s|ed)_to_(?:dust|ash) sinks sank (?:goes|went)_up_in_(?:flames|smoke)`)}\\b`;
const DESTROYS =
  anyOf(`destroy(?:s|ed)? smash(?:es|ed)? shatter(?:s|ed)? melt(?:s|ed)?(?:_down)? crush(?:es|ed)? snap(?:s|ped)?
  breaks? broke burn(?:s|ed|t)?(?:_down)? raze[sd]? disintegrate[sd]? dissolve[sd]? demolish(?:es|ed)? torch(?:es|ed)?
  (?:blows?|blew)_up (?:tears?|tore)_(?:up|down) shuts?_down eats ate`);
const GIVES =
  anyOf(`gives? gave sells? sold trade[sd]? hand(?:s|ed)?(?:_over)? pawn(?:s|ed)? donate[sd]? surrender(?:s|ed)?
  return(?:s|ed)? gift(?:s|ed)? gamble[sd]? swap(?:s|ped)? barter(?:s|ed)?`);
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

/** With these, a thing is only spoken or thought of. */
const NOT_A_USE =
  anyOf(`miss\\w* los\\w+ lack\\w* want\\w* need\\w* wish\\w* regret\\w* mention\\w* discuss\\w* describ\\w+ ask\\w*
  seeks? sought search\\w* hunt\\w* track\\w* replac\\w+ research\\w* learn\\w* kn[eo]ws? sees? saw spot\\w* recogni\\w+ owe[sd]?
  ha[sd] have is was were are left leaves? forg[eo]ts? explain\\w* admit\\w* report\\w* draws_a sketch\\w* offer\\w*`);
const ANY_USE = `(?: \\w+ly| then)? (?!${NOT_A_USE} |${REGAINS} |${GIVES} |${DESTROYS} )[a-z]+ (?:out |up |from |on )?${IT}`;

const ENDINGS = [
  `${ACTOR}${ASIDE},?(?: which)? (?:(?:is|was|gets|got|has been) (?:${SURELY} |still )?${DESTROYED}|${BREAKS})`,
  `<who>(?!'s)${GAP},? and (?:is|was) ${DESTROYED}`,
  `${ACTOR} (?:is|was|gets|falls|fell|cracks|catches|caught)\\b${GAP},? and (?:${BREAKS}|${DESTROYED})`,
  `${DESTROYS} ${IT}(?! (?:out|free|open|loose|into the)\\b)`,
];

export const thingsIn = fromPhrases([
  { attribute: "fell", about: ["thing", "place", "group"], patterns: ENDINGS },
  {
    attribute: "destroyed",
    about: ["thing", "place", "group"],
    value: "destroyed",
    patterns: ENDINGS,
  },
  {
    attribute: "gained",
    about: ["thing", "place"],
    patterns: [
      `${REGAINS} ${IT}(?! out)`,
      `<who>(?=.*\\b(?:(?:g[eo]ts?|bu?o?ught|buys?|wins?|won|takes?|took|g[ai]ves?|hand\\w*|brings?|brought|ste?[ao]le?s?|ha(?:s|ve)|is) (?:\\S+ ){0,3}back(?! to| in session| down| up)|recovered|returned to us|replacement|copy)\\b)`,
      `(?:${GIVES}|lends?|lent) us ${IT}`,
      `(?:new|second|another|rebuilt|repaired|reforged|mended|recovered|of the) <who>`,
    ],
  },
  {
    attribute: "returns",
    about: ["thing", "place", "group"],
    cue: /\b(rebuil[dt]|reforge|refound|reopen|restore|reform|repair|mended|replica)/,
    accepts: ({ input }) => !/\b(never|not)\b/.test(input),
    patterns: ["<who>"],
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
      `(?:sells?|sold|pawn(?:s|ed)?|(?:gives?|gave|trade[sd]?|gamble[sd]?) (?:away|up)|(?:gives?|gave|hands?|handed) the (?!party|group)[a-z]+) ${IT}`,
      `${ACTOR} (?:is|was|has been) (?:sold|given away|traded|pawned)\\b`,
    ],
  },
  {
    attribute: "lost",
    about: ["thing"],
    value: "lost",
    patterns: [
      `(?:loses?|lost:?|confiscate[sd]?|(?:makes?|made|runs?|ran) off with) ${IT}`,
      `(?:drops?|dropped|throws?|threw|toss(?:es|ed)?|hurls?|hurled|casts?) ${IT} (?:overboard|away|(?:into|in|down|off|over) (?:the|an?) (?:\\w+ )?(?:sea|ocean|river|lake|lava|volcano|chasm|shaft|abyss|pit|well|cliff|void|fire|forge|swamp|bog|gorge|ravine|side|bridge|waterfall))`,
      `${ACTOR}${ASIDE} (?:(?:is|was|gets|got|has been) (?:lost|stolen|confiscated|swept away|gone)\\b|(?:falls|fell|slips) (?:overboard|(?:into|down) the))`,
      `(?:steals?|stole|snatch(?:es|ed)) ${IT} (?:from (?:us|<name>)|and (?:runs|flees|flies|escapes|vanishes))`,
      `(?:leaves?|left) ${IT} (?:behind|in the (?:tomb|grave|lake)|${GAP}as (?:payment|an offering))`,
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
      `(?:attack|hack|hit|strike|stab|slash|kill|cut|open|unlock|light|blast|block|smash|summon|signal|call)\\w* [^;]{0,40}?with ${IT}`,
      `${ACTOR} (?:glows|points|hums|leads us|guides us|lights)\\b`,
      `${ACTOR} (?:is|was) (?:blown|used|rung|lit|drawn|sounded)\\b`,
      `(?:blast|note|swing|blow|stroke) (?:on|of|from) ${IT}`,
    ],
  },
  {
    attribute: "used",
    about: ["thing"],
    other: ["pc"],
    value: "used",
    // There is no end to what can be done with a thing, so any verb counts that is not known to be otherwise.
    accepts: ({ groups }, sentence) => nameAt(sentence, groups?.who)?.subject?.kind === "thing",
    patterns: [`<other>${ANY_USE}`, `(?:we|you|i)${ANY_USE}`],
  },
  {
    attribute: "used",
    about: ["place"],
    value: "visited",
    accepts: ({ input }) =>
      !/\b(ruins?|ashes|rubble|remains|wreck\w*|burn\w+|charred|what('s| is) left|site)\b/.test(input),
    patterns: [
      `(?:stay(?:s|ed)?|sleeps?|slept|dr[ai]nks?|eats?|ate|dine[sd]?|shop(?:s|ped)?|rooms?|night|dinner|breakfast|lunch|ale|supplies|beds?|meets?|met(?: [a-z]+){0,2}|pray(?:s|ed|ers)?|stud(?:y|ies|ied)|work(?:s|ed)|court) (?:at|in) (?:the )?(?:taproom of (?:the )?|common room of (?:the )?)?${ITSELF}`,
      `(?:sail(?:s|ed)?|board(?:s|ed)?|row(?:s|ed)?|cross(?:es|ed)?|across|stop(?:s|ped)? (?:by|in at)|moved to) (?:the )?${ITSELF}`,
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
