import type { VNode } from "preact";

export function Errors({ errors }: { errors: readonly string[] }): VNode {
  return (
    <>
      {errors.map((error) => (
        <p key={error} role="alert" class="campaign-vault-errors">
          {error}
        </p>
      ))}
    </>
  );
}
