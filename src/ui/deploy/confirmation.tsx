import type { VNode } from "preact";
import type { DeployPreview } from "../../commands/hosting";
import { Summary } from "../summary";

interface Props {
  preview: DeployPreview;
  onAnswer: (deploys: boolean) => void;
}

/** What would become public. Nothing is sent until the GM has said yes here. */
export function DeployConfirmation({ preview, onAnswer }: Props): VNode {
  const buttons = [
    { label: "Deploy", onClick: () => onAnswer(true) },
    { label: "Cancel", onClick: () => onAnswer(false) },
  ];
  return <Summary result={{ ...preview, warnings: [], errors: [], changes: [] }} buttons={buttons} />;
}
