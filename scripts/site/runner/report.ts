import type { Output, Report } from "./messages.js";

/** A loop that prints without end would leave the page no time to hear its Stop button. */
const MAX_OUTPUTS = 500;
const MAX_TEXT_LENGTH = 100_000;

let isShowing = false;
let outputCount = 0;

export function report(message: Report): void {
  postMessage(message);
}

export function startShowing(): void {
  isShowing = true;
}

export function show(output: Output): void {
  if (!isShowing || outputCount > MAX_OUTPUTS) return;
  const isTooMany = ++outputCount > MAX_OUTPUTS;
  report(isTooMany ? { kind: "note", text: `Only ${MAX_OUTPUTS} outputs are shown.` } : output);
}

export function showText(kind: "printed" | "warning", text: string): void {
  show({ kind, text: text.length > MAX_TEXT_LENGTH ? `${text.slice(0, MAX_TEXT_LENGTH)}…` : text });
}
