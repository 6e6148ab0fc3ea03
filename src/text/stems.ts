// Cuts an English word down to what its forms share, so that "held" matches "holds". A stem need not be a word.

/** Each verb with its irregular forms. */
const IRREGULAR = `
  bear bore borne, become became, begin began begun, bite bit bitten, blow blew blown, break broke broken, bring brought,
  build built, buy bought, catch caught, choose chose chosen, come came, creep crept, deal dealt, dig dug,
  draw drew drawn, drink drank drunk, drive drove driven, eat ate eaten, fall fell fallen, feel felt, fight fought,
  find found, flee fled, fly flew flown, forget forgot forgotten, freeze froze frozen, get got, give gave given,
  go went gone goes, grow grew grown, hear heard, hide hid hidden, hold held, keep kept, kneel knelt, know knew known,
  lead led, leap leapt, leave left, lend lent, light lit, lose lost, make made, mean meant, meet met, pay paid,
  ride rode ridden, ring rang rung, rise rose risen, run ran, say said, see saw seen, seek sought, sell sold, send sent,
  shake shook shaken, shoot shot, sing sang sung, sink sank sunk, sit sat, slay slew slain, sleep slept,
  speak spoke spoken, spend spent, stand stood, steal stole stolen, strike struck, swear swore sworn, swim swam,
  swing swung, take took taken, teach taught, tear tore torn, tell told, think thought, throw threw thrown,
  wake woke woken, wear wore worn, weep wept, win won, write wrote written, die died dies dying`;

const BASES = new Map(
  IRREGULAR.split(",").flatMap((verb) => {
    const [base = "", ...forms] = verb.trim().split(" ");
    return forms.map((form) => [form, base] as const);
  }),
);

/** `word` is in lower case. */
export function stemOf(word: string): string {
  return (BASES.get(word) ?? word)
    .replace(/(..[^s])s$/, "$1")
    .replace(/(...)(?:ing|ed)$/, "$1")
    .replace(/(...)(?:ie|[eiy])$/, "$1")
    .replace(/(..)(.)\2$/, "$1$2");
}
