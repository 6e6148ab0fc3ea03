import type { Language } from "./language";

export const ITALIAN: Language = {
  code: "it",
  name: "Italian",
  common: "il|di|che|della|gli|una|per|con|non|sono|nel|alla|dei|si|un",
  names: {
    session: "session[ei]|puntat[ae]|episodi",
    journal: "diari[o]?|riassunt[oi]|cronac(a|he)|resocont[oi]",
    diary: "diari",
    side: "mission[ei] secondari[ae]|interludi[o]?",
    campaigns: "campagne|tavoli",
  },
  headings: {
    account: "riassunto|resoconto|cronaca|cosa e successo|sommario",
    recap: "riepilogo",
    notes: "appunti|note|eventi|avvenimenti",
    gains: "bottino|ricompens[ae]|tesor[oi]",
    earlier: "precedente|precedenti|scorsa|ultima",
    prep: "preparazione|possibil[ei]|potenziali|pianificat[ei]|idee|agganci|scaletta",
    later: "prossima (sessione|volta)|da fare|per dopo|non trovat[oaie]",
    table: "presenze",
  },
  grammar: {
    we: String.raw`noi|nostr[oaie]|\w{2,}iamo`,
    you: "voi|vostr[oaie]|vedete|sentite",
    they: "loro|hanno",
    party: "(il|del|al) (gruppo|party)|giocatori|pg|(i|gli) (personaggi|eroi|avventurieri|nostri)",
    past: String.raw`(ha|hanno|abbiamo|avete|sono|siamo|siete) (\w+ )?\w{2,}(at|ut|it|tt|st|s|rt)[oaie]|era|erano|avev(a|ano)|fu|furono|\w{2,}(arono|irono|avano)`,
    condition: "se|quando|qualora|nel caso",
    modal: String.raw`possono|devono|dovrebbero|potrebbero|\w{2,}ranno`,
    direction: "forse|descrivi|descrivere|leggi|leggere|chiedi|tiro (su|di)|prova di|ricorda",
    aside: "dovrebbe(ro)?|prossima (sessione|volta)|non dimenticare|forse|non sanno|in segreto|di nascosto|devo",
    speech: "disse|dic(e|ono)|detto|chie(de|se|sto)|spieg(a|ato)|promess[oa]",
  },
};
