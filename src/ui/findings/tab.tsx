import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { MODES, SEVERITIES, type AuditData, type Finding } from "../../features/audit/finding";
import { fold } from "../../text/fold";
import { capitalize } from "../../text/phrasing";
import { folderOf, stemOf } from "../../vault/paths";
import { Dropdown, type Choices } from "../dropdown";
import { Errors } from "../errors";
import type { TabProps } from "../follow-vault";
import type { Services } from "../services";
import { ClueMapView } from "./clue-map";
import { FindingList } from "./list";
import { useReview, type Review } from "./use-review";

const OPEN_NOTE = "/note";
const OPEN_FOLDER = "/folder";

function Controls({ services, review }: { services: Services; review: Review }): VNode {
  const { mode, scope, chapters = [] } = review.data ?? {};
  const scopes: Choices = [
    ["", "Whole vault"],
    [OPEN_NOTE, "The open note"],
    [OPEN_FOLDER, "The open note's folder"],
    ...chapters.map((name): Choices[number] => [name, name]),
  ];
  if (scope && !chapters.includes(scope)) scopes.push([scope, stemOf(scope)]);
  function pickScope(value: string): void {
    const path = services.openPath() ?? "";
    review.audit(mode, { [OPEN_NOTE]: path, [OPEN_FOLDER]: folderOf(path) }[value] ?? value);
  }
  const modes: Choices = [["", "All audits"], ...MODES.map((name): Choices[number] => [name, capitalize(name)])];
  return (
    <div class="campaign-vault-findings-row">
      <Dropdown label="Audit" value={mode ?? ""} choices={modes} onPick={(value) => review.audit(value, scope)} />
      <Dropdown label="Scope" value={scope ?? ""} choices={scopes} onPick={pickScope} />
      <button type="button" class={review.data ? undefined : "mod-cta"} onClick={() => review.audit(mode, scope)}>
        {review.data ? "Audit again" : "Audit"}
      </button>
      <button type="button" onClick={review.openReport}>
        Open report
      </button>
    </div>
  );
}

function viewsOf({ findings, dismissed }: AuditData, skipped: ReadonlySet<string>): Record<string, Finding[]> {
  const open = findings.filter(({ id }) => !skipped.has(id));
  return {
    open,
    ...Object.fromEntries(SEVERITIES.map((name) => [name, open.filter(({ severity }) => severity === name)])),
    skipped: findings.filter(({ id }) => skipped.has(id)),
    dismissed,
  };
}

function Results({ services, review, data }: { services: Services; review: Review; data: AuditData }): VNode {
  const [view, setView] = useState("open");
  const [filter, setFilter] = useState("");
  const views = viewsOf(data, review.skipped);
  const choices = Object.entries(views).map(([name, { length }]): Choices[number] => [
    name,
    `${capitalize(name)} (${length})`,
  ]);
  const findings = (views[view] ?? []).filter(
    ({ title, rule, evidence }) =>
      !filter || fold(`${title} ${rule} ${evidence[0]?.path}`).includes(fold(filter.trim())),
  );
  const open = (path: string | undefined, line?: number): void => void (path && services.openNote(path, line));
  return (
    <>
      <div class="campaign-vault-findings-row">
        <Dropdown label="Show" value={view} choices={[...choices, ["clues", "Clue map"]]} onPick={setView} />
        <input
          type="search"
          aria-label="Filter"
          placeholder="Filter"
          value={filter}
          onInput={(event) => setFilter(event.currentTarget.value)}
        />
      </div>
      {view === "clues" && <ClueMapView map={data.clueMap} open={open} />}
      {view !== "clues" && findings.length === 0 && (
        <p>{view === "open" && !filter ? "Nothing is open." : "Nothing here."}</p>
      )}
      {view === "open" && data.notChecked.map((sentence) => <p key={sentence}>{sentence}</p>)}
      <FindingList findings={findings} review={review} open={(place) => open(place?.path, place?.line)} />
      {findings.length > 0 && view !== "dismissed" && (
        <p class="campaign-vault-findings-keys">
          Keys: ↑ ↓ move, Enter opens, F fix, D fix differently, S skip, N not a problem, A all of a kind.
        </p>
      )}
    </>
  );
}

export function FindingsTab(props: TabProps): VNode {
  const { services } = props;
  const review = useReview(props);
  const { data, busy, message, errors, undo } = review;
  return (
    <div class="campaign-vault-findings" aria-busy={busy}>
      <Controls services={services} review={review} />
      <div class="campaign-vault-findings-status" role="status">
        {busy ? "Working…" : message}
        {undo && !busy && (
          <button type="button" onClick={undo}>
            Undo
          </button>
        )}
      </div>
      <Errors errors={errors} />
      {data ? (
        <Results services={services} review={review} data={data} />
      ) : (
        <p>An audit finds what would break at the table. It changes no note unless you ask.</p>
      )}
    </div>
  );
}
