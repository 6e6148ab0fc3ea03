import matter from "gray-matter";
import { parseYaml, YamlError, type Properties } from "./yaml";

export interface Problem {
  line: number;
  message: string;
  /** Set if the cause is a merge that was left unresolved. */
  isMerge?: boolean;
}

export interface Frontmatter {
  data: Properties;
  /** Where the YAML stands between its fences, if there is any. */
  yaml?: { start: number; end: number };
  bodyStart: number;
  problem?: Problem;
}

const OPENING = /^\ufeff?---[ \t]*\r?\n/;
const CLOSING = /\n---[ \t]*(\r?\n|$)/g;
const OTHER_LANGUAGE = /^\ufeff?---[ \t]*(js|javascript|json|toml|coffee\w*|ya?ml)[ \t]*\r?\n/i;
const LOOKS_LIKE_PROPERTIES = /^\s*---[ \t]*\r?\n[\w-]+:\s/;

function refuse(): never {
  throw new YamlError("only YAML is read");
}
// gray-matter runs `---js` as code, rewrites dates, and caches every input unless it is given options.
const OPTIONS = { engines: { yaml: parseYaml, javascript: refuse } };

export function readFrontmatter(text: string): Frontmatter {
  const bodyStart = text.startsWith("\ufeff") ? 1 : 0;
  const unreadable = (message: string): Frontmatter => ({ data: {}, bodyStart, problem: { line: 1, message } });

  const start = OPENING.exec(text)?.[0].length;
  if (start === undefined) {
    if (OTHER_LANGUAGE.test(text)) return unreadable("Its properties open with a language name. Use a bare --- line.");
    // Obsidian shows these as body text, yet they may well say `publish: false`.
    if (LOOKS_LIKE_PROPERTIES.test(text))
      return unreadable("Its properties must start on the first line. Move them up.");
    return { data: {}, bodyStart };
  }

  CLOSING.lastIndex = start - 1;
  const closing = CLOSING.exec(text);
  if (!closing) {
    if (LOOKS_LIKE_PROPERTIES.test(text)) return unreadable("Its properties never end. Add a --- line after them.");
    return { data: {}, bodyStart };
  }

  const [yaml, end] = [{ start, end: closing.index + 1 }, closing.index + closing[0].length];
  try {
    const lines = text.slice(start, yaml.end);
    if (/^---/m.test(lines)) throw new YamlError("a line starts with ---");
    return { data: matter(`---\n${lines}---`, OPTIONS).data, yaml, bodyStart: end };
  } catch (error) {
    if (!(error instanceof YamlError)) throw error;
    // gray-matter hands on the line break after the opening fence, so this is already a line of the file.
    const message = `Its properties are not valid YAML: ${error.message}. Correct them in source mode.`;
    return { data: {}, yaml, bodyStart: end, problem: { line: error.line, message } };
  }
}
