import type { VNode } from "preact";
import type { Progress } from "../commands/host";

export function ProgressBar({ progress, onCancel }: { progress: Progress; onCancel: () => void }): VNode {
  const { label, done, total } = progress;
  return (
    <div class="campaign-vault-progress">
      <span role="status">{total ? `${label} (${done ?? 0} of ${total})` : label}</span>
      <progress aria-label={label} value={total ? done : undefined} max={total} />
      <button onClick={onCancel}>Cancel</button>
    </div>
  );
}
