/**
 * What the plugin knows of one language. Each entry is a pattern of alternatives, written as `wordsOf` folds text: in
 * lower case, without accents or apostrophes.
 */
export interface Language {
  code: string;
  name: string;
  /** Frequent words by which a text in this language is recognised. */
  common: string;
  /** In the names of notes and folders. GMs mix languages there, so those of every language are tried. */
  names: {
    /** A night of play. */
    session: string;
    /** A place where play is written down. */
    journal: string;
    /** Those of them that a private diary may be called too. */
    diary: string;
    /** Play apart from the main story. */
    side: string;
    /** A folder that holds one folder for each campaign or table. */
    campaigns: string;
  };
  /** In headings and labels, where those of every language are tried too. */
  headings: {
    /** What happened in this session. */
    account: string;
    /** What happened in this session, or in the one before. */
    recap: string;
    /** Jottings, made before or during play. */
    notes: string;
    /** What the party won, which joins a record but makes none. */
    gains: string;
    earlier: string;
    /** What the GM makes ready for this session. */
    prep: string;
    /** What is still to come, to do or to find. */
    later: string;
    /** About the people at the table, and not the story. */
    table: string;
  };
  /** In sentences, where only the text's own language is tried. */
  grammar: {
    we: string;
    you: string;
    they: string;
    /** What a GM calls the player characters. */
    party: string;
    past: string;
    condition: string;
    /** Verbs for what will, may or should happen. */
    modal: string;
    /** Words that open a GM's instruction to themselves. */
    direction: string;
    /** What marks a GM's thought amid an account: what is yet to come, or what the players do not know. */
    aside: string;
    /** Verbs of saying and learning. What follows one was heard at the table, whatever its tense. */
    speech: string;
  };
}
