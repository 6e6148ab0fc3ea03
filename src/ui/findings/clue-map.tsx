import type { VNode } from "preact";
import type { ClueMap } from "../../features/audit/finding";
import { count } from "../../text/phrasing";

export function ClueMapView({ map, open }: { map: ClueMap; open: (path: string) => void }): VNode {
  const named = (name: string, path?: string): VNode | string =>
    path ? (
      <button type="button" class="campaign-vault-finding-link" onClick={() => open(path)}>
        {name}
      </button>
    ) : (
      name
    );
  if (map.length === 0) return <p>No clue here says what it leads to.</p>;
  return (
    <ul class="campaign-vault-finding-list">
      {map.map(({ conclusion, path, clues }) => (
        <li class="campaign-vault-conclusion">
          <strong>{named(conclusion, path)}</strong> <small>{count(clues.length, "clue")}</small>
          <ul>
            {clues.map((clue) => (
              <li class={`is-${clue.state}`}>
                {named(clue.name, clue.path)} <small>{[...clue.places, clue.state].join(", ")}</small>
              </li>
            ))}
          </ul>
        </li>
      ))}
    </ul>
  );
}
