// The side panel's list of what players see of each note, and why.
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { ListedNote } from "../../app/list";
import { fold } from "../../text/fold";
import { capitalize, count } from "../../text/phrasing";
import { Dropdown } from "../dropdown";
import { Errors } from "../errors";
import { useReading, type TabProps } from "../follow-vault";
import { NoteLink } from "../links";
import { APPROVED, type Services } from "../services";

const ROWS_AT_ONCE = 100;
const VIEWS: Record<string, (note: ListedNote) => boolean> = {
  "Seen by players": ({ isSeen }) => isSeen,
  "Seen in full": ({ visibility }) => visibility === "full",
  Hidden: ({ isSeen }) => !isSeen,
  "All notes": () => true,
};

interface RowProps {
  services: Services;
  note: ListedNote;
  show: (to: string) => void;
}

function Row({ services, note, show }: RowProps): VNode {
  const { name, visibility, isSeen, isLocked, card, reason, metIn } = note;
  const level = isSeen && visibility === "hidden" ? "card" : visibility;
  return (
    <li>
      <div>
        <NoteLink services={services} note={note} />
        <small>
          {metIn ? (
            <>
              Named in <NoteLink services={services} note={metIn} />.
            </>
          ) : (
            `${capitalize(reason)}.`
          )}
        </small>
      </div>
      <select
        class="dropdown"
        aria-label={`What players see of ${name}`}
        value={level}
        disabled={isLocked}
        onChange={({ currentTarget }) => {
          show(currentTarget.value);
          // The row changes once the vault has, so it never claims a change that was refused.
          currentTarget.value = level;
        }}
      >
        <option value="hidden">Nothing</option>
        <option value="card">{capitalize(card)}</option>
        <option value="full">All but secrets</option>
      </select>
    </li>
  );
}

export function PlayersTab(props: TabProps): VNode {
  const { services } = props;
  const { data, errors } = useReading<{ notes: ListedNote[] }>(props, "list");
  const [view, setView] = useState("Seen by players");
  const [filter, setFilter] = useState("");
  const [most, setMost] = useState(ROWS_AT_ONCE);
  const [refusals, setRefusals] = useState<string[]>([]);

  async function show(note: string, to: string): Promise<void> {
    const result = await services.run("publish", { note, to, ...APPROVED });
    setRefusals([...result.errors, ...result.warnings]);
  }
  const matches = (note: ListedNote): boolean => !filter || fold(`${note.name} ${note.path}`).includes(fold(filter));
  const notes = data?.notes.filter((note) => !note.isHousekeeping && VIEWS[view]?.(note) && matches(note)) ?? [];
  return (
    <div class="campaign-vault-players">
      <div class="campaign-vault-findings-row">
        <Dropdown label="Show" value={view} choices={Object.keys(VIEWS).map((name) => [name, name])} onPick={setView} />
        <input
          type="search"
          aria-label="Filter notes"
          placeholder="Name or folder"
          value={filter}
          onInput={(event) => setFilter(event.currentTarget.value)}
        />
      </div>
      <Errors errors={[...errors, ...refusals]} />
      <p role="status">
        {data
          ? `${count(notes.length, "note")}. A change reaches the site at the next Build.`
          : errors.length === 0 && "Reading the vault…"}
      </p>
      <ul>
        {notes.slice(0, most).map((note) => (
          <Row key={note.path} services={services} note={note} show={(to) => void show(note.path, to)} />
        ))}
      </ul>
      {notes.length > most && (
        <button type="button" onClick={() => setMost(most + ROWS_AT_ONCE)}>
          Show more
        </button>
      )}
    </div>
  );
}
