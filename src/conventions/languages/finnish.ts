import type { Language } from "./language";

export const FINNISH: Language = {
  code: "fi",
  name: "Finnish",
  common: "ja|oli|etta|ei|mutta|kun|han|ovat|joka|myos|kanssa|sen|jalkeen|he",
  names: {
    session: "sessiot?|pelikerta|pelikerrat|jakso",
    journal: "paivakirja|loki|kronikka|yhteenvedot|peliraportit",
    diary: "paivakirja",
    side: "sivutehtavat?|valinaytos",
    campaigns: "kampanjat",
  },
  headings: {
    account: "yhteenveto|tiivistelma|mita tapahtui|raportti",
    recap: "kertaus",
    notes: "muistiinpanot|tapahtumat",
    gains: "saalis|palkkiot?|aarteet",
    earlier: "viime|edellinen|aiemmin",
    prep: "valmistelut?|suunnitelmat?|mahdolliset|ideat",
    later: String.raw`(ensi|seuraava\w*) (kerta|kerralla|sessio)|tehtavalista|myohemmin`,
    table: "lasnaolo|palaute",
  },
  grammar: {
    we: String.raw`me|meidan|\w{2,}imme`,
    you: "teidan|naette|kuulette",
    they: String.raw`he|heidan|\w{2,}ivat`,
    party: String.raw`ryhma\w*|pelaaja\w+|hahmot|seurue\w*|sankarit`,
    past: String.raw`oli|olivat|\w{2,}(ivat|imme|ttiin|si|toi|pui)`,
    condition: "jos|mikali|kun",
    modal: "voivat|pitaa|pitaisi|taytyy|saattavat",
    direction: "ehka|kuvaile|lue|muista|anna",
    aside: "pitaisi|ensi kerralla|ala unohda|ehka|eivat tieda|salaa",
    speech: "sano(i|o)|kerto(i|o)|kysy(i|y)|lupa(si|a)",
  },
};
