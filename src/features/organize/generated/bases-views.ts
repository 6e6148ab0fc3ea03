// Views for Obsidian's Bases plugin. They hold a query and no fact, so they are always current.
import { unique } from "../../../basics/collections";
import { ofType, type Campaign } from "../../../campaign/campaign";
import { readTypeWords } from "../../../conventions/note-types/type-words";
import { folderOf, joinPath } from "../../../vault/paths";
import { fieldOf, keyOf } from "../../../vault/values";
import { toYaml } from "../../../vault/yaml";

const VIEWS = [
  { name: "NPCs", type: "npc", columns: ["epithet", "status", "located_at", "member_of", "canon_status"] },
  { name: "Sessions", type: "session", columns: ["session_number", "title", "status", "play_date", "in_game_date"] },
  { name: "Clues", type: "clue", columns: ["discovered", "found_at", "leads_to"] },
];

/** Each view's text, by path. */
export function baseFiles(campaign: Campaign): Record<string, string> {
  const { config, schema } = campaign;
  const words = readTypeWords(schema);
  const inFolder = (folder: string): string => `file.inFolder(${JSON.stringify(folder)})`;
  const files = VIEWS.map(({ name, type, columns }) => {
    const notes = ofType(campaign, type);
    // Bases knows nothing of the vault's rules, so it is told the folders of notes that do not state their type.
    const folders = notes
      .filter(({ note }) => note.data.type !== type)
      .map(({ path }) => words.ofFolder(folderOf(path)))
      .flatMap((said) => (said?.type === type ? [inFolder(said.folder)] : []));
    const spelled = (column: string): string => {
      const { data = {} } = notes.find(({ note }) => fieldOf(note.data, column) !== undefined)?.note ?? {};
      return Object.keys(data).find((key) => keyOf(key) === keyOf(column)) ?? column;
    };
    const aside = [config.templates_folder, config.archive_folder, config.inbox_folder].map(inFolder);
    const filters = { and: ['file.ext == "md"', { or: [`type == "${type}"`, ...unique(folders)] }, { not: aside }] };
    const views = [
      { type: "table", name, order: ["file.name", ...columns.map((column) => `note.${spelled(column)}`)] },
    ];
    return [joinPath(config.campaign_folder, `${name}.base`), toYaml({ filters, views })] as const;
  });
  return Object.fromEntries(files);
}
