import type { Language } from "./language";

export const SWEDISH: Language = {
  code: "sv",
  name: "Swedish",
  common: "vi|en|sig|upp|var|sedan|och|att|det|som|ar|pa|inte|till|av|med|har|ett|fran|de",
  names: {
    session: "sessioner|spelmoten?|spelkvall(ar)?|speltillfallen?|spelpass|avsnitt",
    journal: "dagbok|kronika|logg|loggbok|sammanfattning(ar)?|referat",
    diary: "dagbok",
    side: "sidouppdrag|sidoaventyr|mellanspel",
    campaigns: "kampanjer",
  },
  headings: {
    account: "sammanfattning|vad (som )?hande|logg|referat",
    recap: "aterblick",
    notes: "anteckningar|handelser",
    gains: "byte|beloning(ar)?|skatter",
    earlier: "forra|tidigare|senast",
    prep: "forberedelser?|planering|planerade|mojliga|ideer",
    later: "nasta (gang|session|spelmote)|att gora|till senare|(ej|inte) hittat",
    table: "narvaro",
  },
  grammar: {
    we: "vi|oss|vart|vara",
    you: "ni|era",
    they: "de|dem",
    party: "gruppen|spelarna|rollpersonerna|sallskapet|aventyrarna|hjaltarna",
    past: String.raw`var|hade|blev|gick|kom|fick|sag|tog|gav|fann|sa|slogs|\w{2,}(ades?|kte|pte|tte|ste|rde|ljde)`,
    condition: "om|nar|ifall",
    modal: "ska|skall|kan|bor|maste|kommer att",
    direction: "kanske|eventuellt|beskriv|las upp|lat|sla for",
    aside: "kommer att|borde|nasta (gang|session)|glom inte|kanske|vet inte|i hemlighet",
    speech: "sa|sade|sager|beratta(r|de)|fraga(r|de)|lova(r|de)",
  },
};
