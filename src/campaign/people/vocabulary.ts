// The words by which real people are told from characters. GMs mix languages, so those of every language are tried.
// All are written as `wordsOf` folds text: in lower case, without accents or apostrophes.
import { wordsOf } from "../../text/fold";

/** `player` plays the note's character, `players` were at the table, and `participants` may be people or characters. */
export type Role = "player" | "gm" | "players" | "participants";

const LABELS: Record<Role, string> = {
  player: `player, player name, players name, played by, real name, irl name, spieler, spielerin, spieler in,
    spielername, gespielt von, joueur, joueuse, nom du joueur, joue par, jouee par, jugador, jugadora, jugado por,
    nombre del jugador, giocatore, giocatrice, giocato da, nome giocatore, jogador, jogadora, jogado por,
    nome do jogador, speler, gespeeld door, gracz, graczka, spelare, spelas av, spiller, spilles av, spilles af, pelaaja`,
  gm: `gm, dm, game master, gamemaster, dungeon master, dungeonmaster, run by, spielleiter, spielleiterin, spielleitung,
    sl, mj, maitre du jeu, maitre de jeu, meneur de jeu, director de juego, mestre do jogo, spelleider, mistrz gry, mg,
    spelledare, spilleder, pelinjohtaja`,
  players: `players, players present, players absent, absent players, joueurs, joueuses, jugadores, giocatori, jogadores,
    spielerinnen, spelers, gracze, spillere, pelaajat`,
  participants: `participants, attendees, attendance, in attendance, attending, present, absent, anwesend, abwesend,
    teilnehmer, presents, absents, asistentes, presentes, ausentes, presenti, assenti, aanwezig, afwezig, obecni,
    nieobecni, narvarande, franvarande, til stede, deltagere, deltakere, paikalla, poissa`,
};

const ROLES = new Map(
  Object.entries(LABELS).flatMap(([role, labels]) => labels.split(/,\s+/).map((label) => [label, role as Role])),
);

/** What a property, a label or a column says of the people whom it names. */
export function roleOf(label: string): Role | undefined {
  return ROLES.get(wordsOf(label.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")));
}

const words = (list: string): ReadonlySet<string> => new Set(list.trim().split(/\s+/));

/** Labels for the character that someone plays. */
export const CHARACTER_LABELS = words(`character characters pc plays charakter figur personnage pj personaje personaggio
  personagem personage karakter postac karaktar rollperson hahmo`);

/** Common first names. A name that is not here proves nothing, and one that is here is only a hint. */
export const GIVEN_NAMES = words(`aaron adam adrian agnieszka ahmed aisha alan alejandro alessandro alex alexander alice
  alina amanda amy ana anders andre andrea andreas andrew andy anna anne anthony antoine antonio ashley bart ben benjamin
  beth bob brad brandon brian bruno callum camille carlos caroline charles charlie charlotte chiara chloe chris christian
  christine christopher claire clara colin connor craig daan dan daniel danny dave david diego dominik dylan ed eduardo
  elena elizabeth emily emma eric erik erin ethan eva fatima felix fernando florian francesco frank gabriel gary george
  giulia giuseppe greg guillaume hannah harry heather helen henrik henry hugo ian isabel jack jacob jake jakub james jamie
  jan jane jason javier jeff jen jennifer jenny jens jeremy jeroen jess jessica jim jo joao joe joel johan johannes john
  jon jonas jonathan jordan jorge jose josh juan jukka jules julia julian julie julien justin karen kasia kate katie keith
  kelly kevin kim kyle lars laura lauren lea lena leo leon liam linda lisa liz luca lucas lucy luis lukas luke magnus
  manuel marc marcin marco marcus maria marie mark markus marta martin mary mateusz mathieu matt matteo matthew max maxime
  megan melissa michael michelle miguel mika mike mikko mohammed nate nathan neil nick nicolas nicole nina noah oliver
  olivia omar oscar pablo patrick paul pawel pedro pete peter phil philipp pierre piotr priya priyanka rachel rafael raj
  rebecca ricardo richard rick rob robert ryan sam samantha sandra sanne sara sarah scott sean sebastian sergio simon
  simone sofia sophie stefan stephanie stephen steve steven susan sven thijs thomas tim tobias tom tomasz tony tyler
  vincent wei will william yuki zach zoe`);

export const hasGivenName = (name: string): boolean => GIVEN_NAMES.has(wordsOf(name).split(" ")[0] ?? "");

/** What stands beside a character's name to say what they are, or which version of their note this is. */
export const DESCRIPTIONS = words(`artificer barbarian bard cleric druid fighter monk paladin ranger rogue sorcerer
  warlock wizard alchemist champion investigator witch mage thief warrior hunter priest knight pilot medic hacker human
  elf dwarf halfling gnome orc goblin tiefling dragonborn aasimar half barbar barde kleriker klerikerin druide druidin
  kampfer kampferin monch waldlaufer waldlauferin schurke schurkin zauberer zauberin hexenmeister magier magierin mensch
  zwerg halbling barbare clerc guerrier guerriere moine rodeur rodeuse roublard voleur ensorceleur sorcier magicien nain
  elfe barbaro bardo clerigo druida guerrero guerrera explorador picaro hechicero brujo mago maga enano elfo chierico
  guerriero ladro stregone guerreiro ladino bruxo wojownik lotrzyk czarodziej kaplan pc pcs npc npcs player players
  character characters party sheet sheets level lvl dead deceased retired active inactive former current old new guest
  guests backup copy draft wip alive missing familiar companion companions pet sidekick sidekicks pregen pregens archive
  main tot mort morte muerto muerta morto`);

/** Words that stand before a thing, and seldom before a name. */
export const DETERMINERS = words(`the a an le la les une un des cette ce sa ses der die das den dem ein eine einen einem
  einer el los las una il lo gli uma um het een en ett`);

/** Words that put a sentence at the table and not in the story. */
export const TABLE_TALK = new RegExp(
  String.raw`\b(absent|absence|attend(ed|ing|ance)|birthday|bday|(is|was|were|are|be|running|arrived|came|joined) late|` +
    String.raw`(left|leaves?|leaving|went home) early|(couldnt|cant|cannot|could not|didnt|wont) (make it|come|attend|join)|` +
    String.raw`(is|was|were|are) (away|out sick|off sick|sick|ill|not here)|(wasnt|isnt) here|miss(ed|es|ing)? (\w+ ){0,2}(session|hour|week|game)s?|` +
    String.raw`sessions?|(this|next|last) week|on (holiday|vacation)|at work|pizzas?|snacks?|takeaway|host(ed|ing)|babysit\w*|` +
    String.raw`remotely|discord|zoom|wifi|mic|irl|ooc|real life|dice|minis?|` +
    String.raw`characters?|dm(ed|ing)|gm(ed|ing)|r[au]n the game|` +
    String.raw`abwesend|geburtstag|krank|fehlte?|sitzung|charakter|absente|anniversaire|malade|en retard|seance|personnage|` +
    String.raw`ausente|cumpleanos|sesion|personaje|assente|compleanno|sessione|personaggio|aniversario|sessao|personagem|` +
    String.raw`afwezig|verjaardag|jarig|ziek|sessie|nieobecn[ya]|urodziny|sesj[aie]|franvarande|fodelsedag|bursdag|poissa)\b`,
);

/** "Someone" in each language but English. It needs no gender, and it is true of a player and of a character alike. */
export const SOMEONE: Record<string, string> = {
  da: "nogen",
  de: "jemand",
  es: "alguien",
  fi: "joku",
  fr: "quelqu’un",
  it: "qualcuno",
  nb: "noen",
  nl: "iemand",
  pl: "ktoś",
  pt: "alguém",
  sv: "någon",
};

/** Those of the names that the texts also use as everyday words, as in "un olivier" or "a rose". Each is folded. */
export function usedAsWords(
  names: readonly string[],
  texts: readonly string[],
  { capitalised = false } = {},
): Set<string> {
  const single = names.filter((name) => /^\p{L}+$/u.test(name));
  const used = new Set<string>();
  if (single.length === 0) return used;
  const forms = single.flatMap((name) => (capitalised ? [name, name.toLowerCase()] : [name.toLowerCase()]));
  const pattern = new RegExp(` (${forms.join("|")})(?!\\p{L})`, "gu");
  for (const text of texts) {
    for (const { index, 1: word = "" } of text.matchAll(pattern)) {
      const before = /\p{L}+$/u.exec(text.slice(Math.max(0, index - 8), index))?.[0] ?? "";
      if (DETERMINERS.has(before.toLowerCase())) used.add(wordsOf(word));
    }
  }
  return used;
}
