import type { Language } from "./language";

export const NORWEGIAN: Language = {
  code: "nb",
  name: "Norwegian",
  common: "vi|en|seg|opp|var|ved|gikk|fant|og|at|det|som|er|pa|ikke|til|av|med|har|et|fra|de|etter|ble|hva|noen",
  names: {
    session: "sesjon(er)?|spillokt(er)?|okt(er)?|spillkveld(er)?",
    journal: "sammendrag|oppsummeringer",
    diary: "dagbok",
    side: "sideoppdrag|mellomspill",
    campaigns: "spillgrupper",
  },
  headings: {
    account: "sammendrag|oppsummering|hva (som )?skjedde",
    recap: "tilbakeblikk",
    notes: "notater|hendelser",
    gains: "utbytte|skatter",
    earlier: "siste?",
    prep: "planlegging|planlagt",
    later: "neste (gang|sesjon|okt)|a gjore|gjoremal|ikke funnet",
    table: "oppmote",
  },
  grammar: {
    we: "vi|oss|vart|vare",
    you: "dere",
    they: "de|dem",
    party: "gruppen|gruppa|spillerne|heltene|eventyrerne|folget",
    past: String.raw`var|hadde|ble|gikk|kom|fikk|tok|ga|fant|dro|\w{2,}(kket|ppet|ttet|mpet|pte|tte|lte|ste|dde|rte)`,
    condition: "hvis|nar|dersom",
    modal: "skal|vil|kan|bor",
    direction: "kanskje|eventuelt|beskriv|les opp|husk",
    aside: "kommer til a|burde|neste (gang|sesjon|okt)|ikke glem|kanskje|vet ikke|i hemmelighet",
    speech: "sa|sier|fort(alte|eller)|spurte|lovet",
  },
};
