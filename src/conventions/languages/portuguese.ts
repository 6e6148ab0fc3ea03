import type { Language } from "./language";

export const PORTUGUESE: Language = {
  code: "pt",
  name: "Portuguese",
  common: "o|os|do|da|uma|com|nao|em|para|que|dos|ao|no|na|e|um",
  names: {
    session: "sessao|sessoes",
    journal: "resumos?|relatos?|relatorios?",
    diary: "diarios?",
    side: "miss(ao|oes) (secundarias?|paralelas?)",
    campaigns: "campanhas",
  },
  headings: {
    account: "resumo|relato|o que aconteceu|relatorio",
    recap: "recapitulacao|recapitulando",
    notes: "anotacoes|acontecimentos",
    gains: "espolios?|tesouros?|saque",
    earlier: "passada",
    prep: "preparacao|possive(l|is)|planejad[oa]s|planejamento|ideias",
    later: "proxima sessao|a fazer|pendencias|para depois|nao encontrad[oa]s?",
    table: "presenca",
  },
  grammar: {
    we: String.raw`noss[oa]s?|a gente|\w{2,}[aei]mos`,
    you: "voces?",
    they: String.raw`eles|\w{2,}(aram|eram|iram)`,
    party: "(o|do|ao) grupo|jogadores|pjs|os (personagens|herois|aventureiros)",
    past: String.raw`\w{2,}(aram|eram|iram|avam?|ou|iu)|foi|foram|fomos|era|tinham?|fez|disse|teve`,
    condition: "se (eles|os|o grupo)|caso|quando|assim que",
    modal: String.raw`podem|devem|vao|irao|\w{2,}(arao|erao)`,
    direction: "talvez|descreva|descrever|leia|peca|teste de|lembrar",
    aside: "deveriam?|proxima (sessao|vez)|nao esquecer|talvez|nao sabem|em segredo|secretamente|preciso",
    speech: "disse|diz(em)?|cont(a|ou)|pergunt(a|ou)|explic(a|ou)|promet(e|eu)",
  },
};
