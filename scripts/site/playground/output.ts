// What a run shows. Its text stays text, and its pictures and pages cannot reach this page.
import type { Output } from "../runner/messages.js";

const addresses: string[] = [];

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]>,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

function addressOf(content: string | Uint8Array, type: string): string {
  const address = URL.createObjectURL(new Blob([content as BlobPart], { type }));
  addresses.push(address);
  return address;
}

function savedFile(path: string, bytes: Uint8Array): HTMLElement {
  const href = addressOf(bytes, "application/octet-stream");
  const note = element("p", {}, "Saved ", element("a", { href, download: path }, path));
  if (!path.endsWith(".html")) return note;
  const page = element("iframe", { title: path, srcdoc: new TextDecoder().decode(bytes) });
  page.sandbox.add("allow-scripts");
  return element("div", {}, note, page);
}

function elementOf(output: Output): HTMLElement {
  switch (output.kind) {
    case "picture":
      return element("img", { src: addressOf(output.svg, "image/svg+xml"), alt: output.name });
    case "file":
      return savedFile(output.path, output.bytes);
    case "note":
      return element("p", {}, output.text);
    default:
      return element("pre", { className: output.kind }, output.text);
  }
}

export function showOutput(pane: HTMLElement, output: Output): void {
  pane.append(elementOf(output));
}

export function clearOutput(pane: HTMLElement): void {
  pane.replaceChildren();
  for (const address of addresses.splice(0)) URL.revokeObjectURL(address);
}
