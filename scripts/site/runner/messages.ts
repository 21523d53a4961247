// What passes between the playground's page and its worker.
export interface Program {
  /** Runs first, in the same module, and shows nothing. */
  readonly earlier: string;
  readonly code: string;
}

export type Output =
  | { readonly kind: "printed" | "warning" | "failure" | "note"; readonly text: string }
  | { readonly kind: "picture"; readonly svg: string; readonly name: string }
  | { readonly kind: "file"; readonly path: string; readonly bytes: Uint8Array };

export type Report = Output | { readonly kind: "done" };
