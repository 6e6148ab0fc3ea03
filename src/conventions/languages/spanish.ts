import type { Language } from "./language";

export const SPANISH: Language = {
  code: "es",
  name: "Spanish",
  common: "en|un|el|los|las|y|del|que|una|con|por|para|su|al|es|lo|se",
  names: {
    session: "sesion(es)?|partidas?|episodios?",
    journal: "diarios?|resumen(es)?|cronicas?|bitacora|registros?",
    diary: "diarios?",
    side: "mision(es)? secundarias?|interludios?",
    campaigns: "campanas|mesas",
  },
  headings: {
    account: "resumen|cronica|(lo )?que (paso|ocurrio|sucedio)|lo ocurrido|registro",
    recap: "recapitulacion",
    notes: "notas|apuntes|eventos|acontecimientos|sucesos",
    gains: "botin|recompensas?|tesoros?",
    earlier: "anterior|anteriormente|ultima",
    prep: "preparacion|posibles?|potenciales|(plane|planific)ad[oa]s|planificacion|previst[oa]s|ganchos|inicio fuerte",
    later: "(proxima|siguiente) (sesion|partida|vez)|pendientes?|por hacer|para mas tarde|no encontrad[oa]s?",
    table: "asistencia",
  },
  grammar: {
    we: String.raw`nosotr[oa]s|nos|nuestr[oa]s?|\w{2,}[aei]mos`,
    you: "os|vosotros|vuestr[oa]s?|veis|ustedes",
    they: String.raw`ellos|\w{2,}(aron|ieron)`,
    party: "(el|del|al) grupo|jugadores|pjs|los (personajes|heroes|aventureros)",
    past: String.raw`\w{2,}(aron|ieron|aban?)|fue|fueron|fuimos|era|eran|habian?|hizo|dijo|tuvo|dio|vio|(lleg|encontr|entr|mat|atac|habl|cont|descubri|decidi|sali|consigui)o|(han|hemos|ha) \w+(ado|ido)`,
    condition: "si|cuando|en caso de|una vez",
    modal: String.raw`pueden?|deben|deberian|podrian|van a|\w{2,}(aran|eran|iran)`,
    direction: "quizas?|tal vez|describe|describir|lee|leer|pide|pedir|tirada de|recuerda|haz que",
    aside: "deberian?|proxima (sesion|partida|vez)|no olvidar|quizas?|tal vez|no (lo )?saben|en secreto|tengo que",
    speech: "dijo|dicen?|cuenta|conto|pregunt[ao]|explic[ao]|promet(e|io)",
  },
};
