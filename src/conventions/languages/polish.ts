import type { Language } from "./language";

export const POLISH: Language = {
  code: "pl",
  name: "Polish",
  common: "sie|nie|na|w|z|ze|jest|przez|od|po|ale|oraz|jak|jego|tym",
  names: {
    session: "sesj[aei]|odcin(ek|ki)",
    journal: "dziennik|kronik[ai]|raporty?|podsumowani[ae]|streszczeni[ae]|relacje",
    diary: "dziennik",
    side: String.raw`jednostrzal\w*|poboczne`,
    campaigns: "kampanie|druzyny",
  },
  headings: {
    account: "podsumowanie|streszczenie|raport|relacja z|co sie (wydarzylo|stalo|dzialo)|przebieg",
    recap: "przypomnienie",
    notes: "notatki|wydarzenia",
    gains: "lupy?|nagrod[ay]|skarby",
    earlier: String.raw`poprzedni\w*|ostatni\w*`,
    prep: "przygotowani[ea]|mozliwe|planowane|plany|pomysly|zahaczki",
    later: String.raw`(nastepn|kolejn)\w+ (sesj\w|raz)|do zrobienia|na pozniej|nieznalezione`,
    table: "obecnosc",
  },
  grammar: {
    we: String.raw`nas|nam|nasz\w*|\w{2,}(lismy|emy|imy|amy)`,
    you: "was|wam|widzicie|slyszycie",
    they: String.raw`oni|\w{2,}(ali|ili|yli|eli)`,
    party: String.raw`druzyn\w+|gracz\w+|bohater\w+|bg|ekipa`,
    past: String.raw`\w{2,}(ali|ili|yli|eli|lismy|al|ala|il|ila|yl|yla|alo|ilo|szli|szla|edl)|byl[aoiy]?`,
    condition: "jesli|jezeli|gdy|kiedy|gdyby",
    modal: "moga|musza|powinni|beda|bedzie",
    direction: "moze|opisz|przeczytaj|test na|rzut na|pamietaj",
    aside: String.raw`powinni|nastepn\w+ (sesj\w+|razem)|nie zapomniec|nie wiedza|potajemnie|musze`,
    speech: String.raw`powiedzia\w+|mowi\w*|pyta\w*|zapyta\w+|obieca\w+|dowie\w+`,
  },
};
