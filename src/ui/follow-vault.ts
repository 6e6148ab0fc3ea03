// Keeps a tab in step with the vault.
import { useEffect, useRef, useState } from "preact/hooks";
import type { Result } from "../commands/perform";
import type { Services } from "./services";

export interface TabProps {
  services: Services;
  /** A tab that is out of sight reads nothing until it is shown again. */
  isShown?: boolean;
}

/** Calls `refresh` after an edit, a command or an Undo has changed the vault. */
export function useVaultChanges({ services, isShown = true }: TabProps, refresh: () => void): void {
  const [isStale, setStale] = useState(false);
  useEffect(() => services.onVaultChange(() => setStale(true)), [services]);
  useEffect(() => {
    if (!isStale || !isShown) return;
    setStale(false);
    refresh();
  });
}

export interface Reading<Data> {
  data?: Data;
  errors: string[];
}

/** The data of a command that only reads, as of now. */
export function useReading<Data>(props: TabProps, id: string): Reading<Data> {
  const { services, isShown = true } = props;
  const [result, setResult] = useState<Result>();
  const asked = useRef(0);
  function refresh(): void {
    const turn = ++asked.current;
    void services.read(id, {}).then((read) => turn === asked.current && setResult(read));
  }
  useEffect(() => void (isShown && asked.current === 0 && refresh()));
  useVaultChanges(props, refresh);
  return { data: result?.data as Data | undefined, errors: result?.errors ?? [] };
}
