import type { Language } from "./language";

export const DANISH: Language = {
  code: "da",
  name: "Danish",
  common: "vi|en|sig|op|var|ved|gik|fandt|og|at|det|som|er|pa|ikke|til|af|med|har|et|fra|de|efter|blev|hvad|nogle",
  names: {
    session: "spilgang(e)?|spilaften(er)?|afsnit",
    journal: "dagbog|logbog|referater|kronike",
    diary: "dagbog",
    side: "sidemission(er)?|mellemspil",
    campaigns: "kampagner",
  },
  headings: {
    account: "opsummering|hvad (der )?skete",
    recap: "tilbageblik",
    notes: "noter|begivenheder",
    gains: "bytte|belonning(er)?|skatte",
    earlier: "sidste?|forrige",
    prep: "forberedelse|planlaegning|planlægning|planlagte|mulige",
    later: "næste (gang|session)|huskeliste|til senere|ikke fundet",
    table: "fremmode",
  },
  grammar: {
    we: "vi|os|vores",
    you: "jer|jeres",
    they: "de|dem",
    party: "gruppen|spillerne|heltene|eventyrerne",
    past: String.raw`var|havde|blev|gik|kom|fik|tog|gav|fandt|sagde|\w{2,}(edes?|gte|bte|dte|lte|ste)`,
    condition: "hvis|nar|safremt",
    modal: "skal|vil|kan|bor",
    direction: "maske|eventuelt|beskriv|læs op|lad|husk",
    aside: "burde|næste (gang|session)|glem ikke|maske|ved ikke|i hemmelighed",
    speech: "sagde|siger|fort(alte|æller)|spurgte|lovede",
  },
};
