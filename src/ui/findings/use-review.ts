// The state of a review: the latest audit, and what the GM has decided about it.
import { useEffect, useRef, useState } from "preact/hooks";
import type { Input } from "../../commands/command";
import type { Result } from "../../commands/perform";
import type { AuditData, Finding } from "../../features/audit/finding";
import { useVaultChanges, type TabProps } from "../follow-vault";
import { APPROVED } from "../services";

export interface Review {
  data?: AuditData;
  busy: boolean;
  /** What the last step did. */
  message: string;
  errors: string[];
  skipped: ReadonlySet<string>;
  /** Set while the vault's last change is a decision made here. */
  undo?: () => void;
  audit: (mode: string | undefined, scope: string | undefined) => void;
  openReport: () => void;
  /** The host shows the diff, and applies only what the GM approves. */
  fix: (findings: Finding[], choice?: number, value?: string) => void;
  dismiss: (findings: Finding[], reason: string) => void;
  takeBack: (finding: Finding) => void;
  skip: (findings: Finding[], skipped: boolean) => void;
}

function auditIn({ data }: Result): AuditData | undefined {
  return data && "clueMap" in data ? (data as AuditData) : undefined;
}

export function useReview(props: TabProps): Review {
  const { services } = props;
  const [data, setData] = useState<AuditData>();
  const [status, setStatus] = useState({ message: "", errors: [] as string[], canUndo: false });
  const [busy, setBusy] = useState(false);
  const [skipped, setSkipped] = useState<ReadonlySet<string>>(new Set());
  const running = useRef(false);

  useEffect(
    () =>
      services.onResult((_, result) => {
        const audited = auditIn(result);
        if (audited) setData(audited);
        if (running.current) return;
        if (audited) setStatus({ message: "", errors: result.errors, canUndo: false });
        else if (result.changes.length > 0) setStatus((last) => ({ ...last, canUndo: false }));
      }),
    [services],
  );

  function step(work: () => Promise<void>): void {
    if (running.current) return;
    setBusy((running.current = true));
    void work().finally(() => setBusy((running.current = false)));
  }

  const asBefore: Input = { mode: data?.mode, scope: data?.scope, skipped: [...skipped] };
  // A decision ends with an audit of its own.
  useVaultChanges(props, () => {
    if (!data || running.current) return;
    void services.read("audit", { ...asBefore, "no-report": true }).then((result) => {
      setData((last) => (last === data && result && auditIn(result)) || last);
    });
  });

  async function audit(input: Input): Promise<Result> {
    const result = await services.run("audit", { ...asBefore, ...input });
    setData((last) => auditIn(result) ?? last);
    return result;
  }

  /** Makes a change, then audits again: one fix may settle several findings, or raise one. */
  function decide(command: string, input: Input, done?: string): void {
    step(async () => {
      const { summary, errors, warnings, changes } = await services.run(command, input);
      const after = await audit({ "no-report": true });
      const canUndo = command !== "undo" && changes.length > 0;
      const isPlain = canUndo && errors.length + warnings.length === 0;
      setStatus({
        message: (isPlain && done) || summary.join(" "),
        errors: [...errors, ...warnings, ...after.errors],
        canUndo,
      });
    });
  }

  const about = (findings: Finding[]): Input => ({
    id: findings.map(({ id }) => id),
    scope: data?.scope,
    skipped: [...skipped],
  });
  const showErrors = ({ errors }: Result): void => setStatus({ message: "", errors, canUndo: false });
  return {
    data,
    busy,
    skipped,
    ...status,
    undo: status.canUndo ? () => decide("undo", {}) : undefined,
    audit: (mode, scope) => step(async () => showErrors(await audit({ mode, scope, "no-report": true }))),
    openReport: () =>
      step(async () => {
        const result = await audit({});
        showErrors(result);
        if (result.note && result.errors.length === 0) await services.openNote(result.note);
      }),
    fix: (findings, choice = 1, value) =>
      decide(
        "fix",
        { ...about(findings), choice: String(choice), value },
        findings.length === 1 ? "Fixed." : undefined,
      ),
    dismiss: (findings, reason) =>
      decide("dismiss", { ...about(findings), reason, ...APPROVED }, "Dismissed, until the evidence changes."),
    takeBack: (finding) =>
      decide("dismiss", { ...about([finding]), "take-back": true, ...APPROVED }, "It is open again."),
    skip(findings, isSkipped) {
      const ids = new Set(findings.map(({ id }) => id));
      setSkipped(new Set(isSkipped ? [...skipped, ...ids] : [...skipped].filter((id) => !ids.has(id))));
    },
  };
}
