import type { Language } from "./language";

export const DUTCH: Language = {
  code: "nl",
  name: "Dutch",
  common: "we|bij|de|het|een|van|en|ze|zijn|niet|met|naar|op|dat|voor|maar|er",
  names: {
    session: "sessies?|speelavond(en)?|aflevering(en)?",
    journal: "dagboek|logboek|verslag(en)?|samenvatting(en)?|kroniek",
    diary: "dagboek",
    side: "zijmissies?|tussenspel",
    campaigns: "groepen",
  },
  headings: {
    account: "samenvatting|verslag|wat (er is|is er|er) gebeur(de?|t)|logboek",
    recap: "terugblik",
    notes: "notities|aantekeningen|gebeurtenissen",
    gains: "buit|beloning(en)?|schatten",
    earlier: "vorige|voorafging",
    prep: "voorbereiding|mogelijke?|geplande?|ideeen|doelen|voorlezen",
    later: "volgende (sessie|keer)|(nog )?te doen|nog doen|voor later|niet gevonden",
    table: "aanwezigheid",
  },
  grammar: {
    we: "we|wij|ons|onze",
    you: "jullie",
    they: "ze|zij|hen",
    party: "de (groep|party|helden|avonturiers)|spelers",
    past: String.raw`was|waren|had(den)?|werd(en)?|ging(en)?|kwam(en)?|vond(en)?|zag(en)?|liep(en)?|kreeg|kregen|zat(en)?|zei(den)?|vocht(en)?|nam|gaf|hield(en)?|\w{2,}(lde|rde|gde|kte|pte|tte|ide)n?|(heeft|hebben|zijn) .*\bge\w{2,}(d|t|en)`,
    condition: "als|wanneer|indien|zodra|mochten",
    modal: "zullen|zal|kunnen|moeten|mogen|zouden",
    direction: "misschien|eventueel|beschrijf|laat|lees|vraag",
    aside: "zal|zullen|volgende (sessie|keer)|niet vergeten|misschien|weten (nog )?niet|stiekem|ik moet",
    speech: "zei(den)?|zegt|vertel(t|de)|vr(aagt|oeg)|beloof(t|de)",
  },
};
