// Who dies, goes missing or comes back, and who is there in person.
import { isPastTense } from "../../../text/english";
import { nameAt } from "../sentences/marks";
import { ACTOR, ASIDE, fromPhrases, GAP, ITSELF, PEOPLE } from "../sentences/phrase";
import type { Sentence } from "../sentences/sentence";
import { anyOf, SURELY } from "../sentences/words";

const DIES = `${anyOf(`die[sd] perish(?:es|ed) drown(?:s|ed)(?=_(?:in|at|when|while|\\w+ing)\\b|[.,]|$) ble(?:eds|d)_out
  succumb(?:s|ed)(?=_to_\\w+_(?:wounds|injuries)|_to_the_(?:poison|fever|plague)) pass(?:es|ed)_away
  (?:drops?|dropped|falls?|fell|lies|lay)_(?:down_)?dead (?!(?:bored|scared|sentenced|condemned|close)_)\\w+_to_(?:(?:his|her|their)_)?death
  breathe[sd]_\\w+_last (?:doesn't|didn't|does_not|did_not)_(?:survive|make_it(?=$|[.,])) (?:sacrifices|sacrificed|kills|killed|hangs|hanged)_(?:him|her)self
  (?:gives|gave|loses|lost)_(?:his|her)_life (?:goes|went)_down_with_the_ship (?:bites|bit)_(?:it|the_dust)
  fail(?:s|ed)_(?:\\w+_)?(?:third|last|final|3rd)_death_sav\\w+ (?:meets|met)_(?:his|her)_end never_w(?:akes|oke)_up`)}\\b(?! (?:laughing|of laughter|inside|down))`;
const KILLED = `${anyOf(`killed slain murdered executed beheaded decapitated hanged assassinated disintegrated devoured eaten
  gunned_down sacrificed vapori[sz]ed incinerated (?!(?:bored|scared|sentenced|condemned|close|sick|worried)_)\\w+_to_death (?:shot|struck|found)_dead
  (?:torn|ripped|blown|cut)_(?:apart|to_(?:pieces|bits)|in_(?:half|two)) burn(?:ed|t)_(?:alive|at_the_stake)`)}\\b`;
const IS_KILLED = `(?:(?:is|was|gets|got|has been) (?:now |then |very |${SURELY} )?(?:${KILLED}|dead\\b(?! (?:set|tired|wrong|right|serious|drunk|last|to)\\b)))`;
const KILLS =
  anyOf(`kill(?:s|ed|ing)? sacrific(?:es?|ed) guns?_down gunned_down slays? slew murder(?:s|ed)? execut(?:es?|ed) behead(?:s|ed)? decapitat(?:es?|ed)
  assassinat(?:es?|ed) finish(?:es|ed)?_off disintegrat(?:es?|ed) devour(?:s|ed)? hanged`);
/** "Our porter", "poor old". */
const DESCRIBED =
  "(?:(?:the|our|their|his|her|poor|old|young) (?:(?!of |to |with |for |and |in |at |that |who )[a-z-]+,? ){0,2})?";
/** The rest of a clause, and then an "and" after which the subject is the same. */
const SAME_SUBJECT = `(?= [a-z])(?:(?!\\b(?:that|if|will|would|we|they|who|which|pretends?|how|or|when|while|as)\\b|, <name>)[^;]){0,80}?,? (?:and|but|then) (?:then |later |${SURELY} )?`;

const MEETS =
  anyOf(`me(?:et|ets|t) sees? saw greet(?:s|ed)? ask(?:s|ed)? question(?:s|ed) interview(?:s|ed)? visit(?:s|ed)? hires? pays? paid
  (?:buys?|bought)_(?:\\S+_){1,3}from
  (?:spoke|speaks?|talk(?:s|ed)?|chat(?:s|ted)?|dine[sd]?|dr[ai]nks?|met|meets?|meet_up|meeting|argue[sd]?|haggle[sd]?|breakfast|lunch|dinner|tea)_(?:to|with)
  (?:joined|led|greeted|met|attacked|guided|accompanied|woken|welcomed)_by (?:runs?|ran|bumps?|bumped)_into`);
const NOT_A_DEED = new RegExp(
  `^${anyOf(`was were is has had lay lies as his its this thus perhaps always plus towards besides \\w+ss \\w+ous left began begins owned owed knew
    wrote loved lived kept seemed seems die[sd] perishe[sd] fell falls vanishe[sd] disappear(?:s|ed) remain(?:s|ed) rests haunts
    drown(?:s|ed) killed executed murdered named called planned announced mentioned wanted used stays deserve[sd] bleeds gets got`)}$`,
);
/** After these, a name is spoken of and is not there. */
const SPOKEN_OF =
  /\b(that|how|why|what|whether|where|when|if|about|of|for|like|since|before|because|spirit|shade|body|remains|wake|grave|tomb|bur(y|ied|ial)|late|dead|aveng\w+|(diary|journal|letters?|note|message|recording) from|portrait|statue|earlier|the \w+|an? (note|letter|map|book)|everything|things?|words?) (the )?$/;
const OF_THE_DEAD =
  /\b(ghost\w*|spectr\w+|spirit|undead|corpse|funeral|grave|ago|speak with (the )?dead|will and testament|in (his|her) (letter|diary|journal|will|note))\b/;

/** "The Owlbear" is one of many, unless its note is a person's. */
function isSomeone({ groups, index, input }: RegExpExecArray, sentence: Sentence): boolean {
  const mark = groups?.who ?? "";
  const hasArticle = /\b(the|an?|another|some|\d\d?) $/.test(input.slice(0, input.indexOf(mark, index)));
  return !hasArticle || nameAt(sentence, mark)?.subject?.kind !== undefined;
}

const isDoing = (verb: string): boolean =>
  !NOT_A_DEED.test(verb) && (isPastTense(verb) || /^(\w{2,}s|will)$/.test(verb));

function isDeed(match: RegExpExecArray, sentence: Sentence): boolean {
  const { groups, index, input } = match;
  const verb = groups?.verb;
  if (!isSomeone(match, sentence)) return false;
  const before = input.slice(0, index).replace(/\b(at|in|on|to|by|from|into) the \w+ $/, "");
  if (OF_THE_DEAD.test(input) || (verb !== undefined && SPOKEN_OF.test(before))) return false;
  return verb === undefined || isDoing(verb);
}

const DEATHS = [
  `${ACTOR}${ASIDE} (?:had |has )?(?:${DIES}|${IS_KILLED}|${KILLED} (?:by|for|in|at|on) |dead[.!]*$)`,
  `{active}${KILLS} ${DESCRIBED}${ITSELF}(?! (?:is|was|has|had) )`,
  `${ACTOR}${SAME_SUBJECT}(?:${DIES}|${IS_KILLED})`,
  `(?:^|(?:since|with|after|the) )(?:the )?(?:death|murder|assassination) of (?:the )?${ITSELF}`,
];
const UNDEAD = anyOf("undead lich vampire revenant zombie ghost spirit wraith");
const RAISING =
  /\b(reviv|resurrect|reincarnat|raise[sd]? dead|back to life|from the dead|speak with (the )?dead|rose again|in (his|her) honou?r)/i;

export const lifeIn = fromPhrases([
  { attribute: "died", about: PEOPLE, accepts: isSomeone, patterns: DEATHS },
  {
    attribute: "dies",
    about: PEOPLE,
    value: "dead",
    accepts: isSomeone,
    patterns: [
      ...DEATHS,
      `${ACTOR} [a-z]+ ${GAP}(?:,| [-–—]) (?:dead|killed|disintegrated)(?=$|[.,!]| (?:before|on|instantly|outright))`,
      `(?:hits?|catches) <who>, (?:dead|killed|disintegrated)\\b`,
      `${ACTOR} (?:is|was|gets|got) ${GAP} and ${KILLED}(?= by| in| instantly|[.,!]|$)`,
      `(?:eats|ate|swallows|swallowed) ${DESCRIBED}<who>(?=$|[.,]| alive| whole)`,
      `(?:finds?|found|shoots?|shot|strikes?|struck) ${DESCRIBED}<who> (?:dead|murdered)\\b`,
      `(?:stab|beat|burn|club|crush|maul|trample|choke|gore)\\w* ${DESCRIBED}<who> to death`,
      `(?:puts?|burn(?:s|ed|t)?|tears?|tore|rips?|ripped|cuts?) <who> (?:to the sword|at the stake|alive|in half|in two|apart|to pieces)`,
      `(?:slits?|cuts?|tears? out|tore out|rips? out|snaps?|snapped) <who>'s (?:throat|neck)`,
      `(?:bur(?:y|ies|ied)|cremat(?:es?|ed)|rip|funeral (?:for|of)) ${DESCRIBED}${ITSELF}(?! (?:in|under) (?:paper|work|rubble|snow))`,
      `^(?:casualties|deaths|dead|killed|fallen)::? (?:<name>, )?${ITSELF}`,
      `<who>'s (?:corpse|dead body|lifeless|funeral|severed head|body (?:washe[sd]|is found|was found))`,
      `(?:finds?|found|bur(?:y|ies|ied)) <who>'s body`,
    ],
  },
  {
    attribute: "returns",
    about: PEOPLE,
    value: "raised",
    // The sentence that raises someone often does not name them, and may be a bullet under their death.
    accepts: (_, { line, below = "" }) => RAISING.test(`${line} ${below}`),
    patterns: ["<who>"],
  },
  {
    attribute: "returns",
    about: PEOPLE,
    value: "raised",
    cue: new RegExp(UNDEAD),
    patterns: [
      `<who>${GAP}(?:\\b(?:is|as|becomes?|became|now|into)|,) (?:an? |the )?(?:(?!by |with |of |\\w+ed |slain )\\S+ ){0,3}${UNDEAD}\\b`,
      `${UNDEAD}(?: of)? <who>`,
      `<who>'s ${UNDEAD}`,
    ],
  },
  {
    attribute: "vanishes",
    cue: /disappear|vanish|seen|missing|kidnap|abduct|carried|dragged|taken/,
    about: PEOPLE,
    value: "missing",
    patterns: [
      `${ACTOR}${ASIDE} (?:(?:goes|went|has gone|is) missing(?! (?:an?|his|her|the|one)\\b)|(?:is|was|gets|got|has been) (?:kidnapped|abducted|carried off|dragged (?:off|away)|taken (?:prisoner|captive|hostage)))`,
      `(?:kidnap(?:s|ped)?|abduct(?:s|ed)?|dragged off|carried off) ${DESCRIBED}${ITSELF}`,
      `${ACTOR}${ASIDE} (?:has )?(?:vanishe[sd]|disappear(?:s|ed)) (?:overnight|without a trace|in the night)`,
      `^(?:nobody|no one) has seen ${ITSELF}`,
      `^(?:the )?disappearance of (?:the )?${ITSELF}`,
    ],
  },
  {
    attribute: "returns",
    cue: /reviv|resurr|reincarn|raise|back|dead|surviv|alive|faked/,
    about: PEOPLE,
    patterns: [
      `<who>(?=.*\\b(?:reviv\\w+|resurrect\\w+|reincarnat\\w+|raise[sd]? dead|back to life|from the dead|surviv(?:es|ed)|(?:is|was|still|turns up) alive|n[o']t (?:really |actually )?dead|faked|is raised|brought back))`,
      "(?:reviv|resurrect|reincarnat|raise|faked|speak with dead).*?<who>",
      `(?:brings?|brought) <who> back`,
    ],
  },
  {
    attribute: "acts",
    about: PEOPLE,
    accepts: isDeed,
    patterns: [
      `<who>(?=(?: and <name>)?${ASIDE} (?:[a-z]+ly )?(?<verb>[a-z]+))`,
      `<who> (?:is|was) (?:seen|spotted|present|there|here|back|at the|behind the|(?!missing|lying|rotting|hanging|nothing)\\w+ing)\\b`,
      `${MEETS} ${DESCRIBED}${ITSELF}(?! (?:dead|die))`,
      `(?:finds?|found) ${ITSELF} (?=(?!lying|hanging|floating|rotting|missing)\\w+ing |at (?:his|her) |in (?:his|her) (?:shop|office|garden|study))`,
      `(?:said|says|whispered|whispers) ${ITSELF}(?=[.,])`,
    ],
  },
  {
    attribute: "acts",
    about: ["group"],
    needsDate: true,
    accepts: ({ groups }) => isDoing(groups?.verb ?? ""),
    patterns: [`${ACTOR}(?= (?!built|formed|established|disbanded|dissolved)(?<verb>[a-z]+) )`],
  },
  {
    attribute: "acts",
    about: PEOPLE,
    // Without its date, "a letter signed by Osk" may have been signed at any time.
    needsDate: true,
    patterns: [
      `(?!inspired|haunted|named|owned|caused)(?:\\w+ed|built|made|written|won) by ${DESCRIBED}${ITSELF}`,
      `${ACTOR} was (?:arrested|crowned|elected|appointed|knighted|married|wounded|exiled)`,
    ],
  },
  {
    attribute: "status",
    cue: /alive/,
    about: PEOPLE,
    value: "alive",
    patterns: ["<who> is (?:still |currently )?alive"],
  },
]);
