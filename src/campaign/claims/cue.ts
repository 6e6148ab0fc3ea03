// Outside sessions and plans, a line without one of these words states no fact, and is not searched for names.
import { TIE_WORDS } from "./extractors/ties";
import { ANCESTRY, anyOf, CLASS, HEAD_OF, KIN, TRADE } from "./sentences/words";

const OF_A_FACT =
  anyOf(`years?[-_]old aged?_\\w+ (?:twen|thir|for|fif|six|seven|eigh|nine)t(?:y|ies|een) fourteen eyes hair bald born native hometown die[ds] dead death destroyed
  drowned killed slain slew murdered executed perished alive undead lich vampire lives resides headquartered member_of
  loyal_to holds held_by carries carried_by wields leads lea?d_by rules ruled governs commands owns owned owner runs run_by
  proprietor founded founder built married ally allied enemy at_war already`);
const OF_THE_PLAYERS = anyOf(
  `(?:players|party|pcs)(?:\\]\\])?_(?:ha(?:s|ve)|knows?|learn(?:ed|t)|found|discovered) (?:in|last)_(?:\\[\\[)?session
  by_the_(?:party|players)`,
);
const A_NUMBER = "\\b(?:\\d{3,4}|\\d+ [a-z]{2}|year \\d+)\\b|(?:[,(]|is|at) ?\\d\\d[,.)]";

export const CUE = new RegExp(
  `\\b(?:${[ANCESTRY, TRADE, CLASS, KIN, `${HEAD_OF} of`, TIE_WORDS, OF_A_FACT, OF_THE_PLAYERS].join("|")})\\b|${A_NUMBER}`,
  "im",
);
