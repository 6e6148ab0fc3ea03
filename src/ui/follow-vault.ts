// Keeps a tab in step with the vault.
import { useEffect, useState } from "preact/hooks";
import type { Result } from "../commands/perform";
import type { Services } from "./services";

export interface TabProps {
  services: Services;
  /** A tab that is out of sight reads nothing until it is shown again. */
  isShown?: boolean;
}

/** Calls `refresh` at first, and after an edit, a command or an Undo has changed the vault. */
export function useVaultChanges({ services, isShown = true }: TabProps, refresh: () => void): void {
  const [isStale, setStale] = useState(true);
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
  const [result, setResult] = useState<Result>();
  useVaultChanges(props, () => void props.services.read(id, {}).then((read) => read && setResult(read)));
  return { data: result?.data as Data | undefined, errors: result?.errors ?? [] };
}
