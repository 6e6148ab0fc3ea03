import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import type { ChatRound } from "../model/chat/round";
import { count } from "../text/phrasing";

export interface ChatDialogProps {
  round: ChatRound;
  /** It is given nothing if the GM stops for now. */
  onReply: (reply?: string) => void;
}

/** One text to copy into a chat, and one box for the reply. */
export function ChatDialog({ round, onReply }: ChatDialogProps): VNode {
  const { text, requests, later, needsPdf, notice } = round;
  const source = useRef<HTMLTextAreaElement>(null);
  const [copied, setCopied] = useState("");
  const [reply, setReply] = useState("");

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      setCopied("Copied.");
    } catch {
      source.current?.select();
      setCopied("The text is selected. Copy it yourself.");
    }
  }

  return (
    <div class="campaign-vault-chat">
      {notice && <p>{notice}</p>}
      <label>
        1. Copy this into any AI chat{needsPdf && ", and attach the PDF"}. It holds {count(requests, "request")}
        {later > 0 && `, and ${later} more will follow`}.
        <textarea ref={source} readOnly rows={4} value={text} />
      </label>
      <div class="campaign-vault-buttons">
        <span role="status">{copied}</span>
        <button type="button" class={reply.trim() ? undefined : "mod-cta"} onClick={() => void copy()}>
          Copy
        </button>
      </div>
      <label>
        2. Paste the chat's whole reply here.
        <textarea rows={6} value={reply} onInput={(event) => setReply(event.currentTarget.value)} />
      </label>
      <div class="campaign-vault-buttons">
        <button type="button" onClick={() => onReply()}>
          Stop for now
        </button>
        <button
          type="button"
          class={reply.trim() ? "mod-cta" : undefined}
          disabled={!reply.trim()}
          onClick={() => onReply(reply)}
        >
          Use the reply
        </button>
      </div>
    </div>
  );
}
