// The playground's page. Each run has a worker of its own, so that any run can be stopped.
import type { Program, Report } from "../runner/messages.js";
import { createEditor } from "./editor.js";
import { clearOutput, element, showOutput } from "./output.js";
import { snippetAt } from "./snippets.js";

/** The build fills it in. */
declare const RUNNER_SOURCE: string;
const runnerAddress = URL.createObjectURL(new Blob([RUNNER_SOURCE], { type: "text/javascript" }));

const byId = (id: string): HTMLElement => document.getElementById(id)!;
const earlierEditor = createEditor(byId("earlier-editor"), "Earlier snippets", run);
const editor = createEditor(byId("editor"), "Code", run);
const pane = byId("output");
let worker: Worker | undefined;

function setStatus(status: "Running…" | "Done" | "Failed" | "Stopped"): void {
  byId("status").textContent = status;
  byId("stop").toggleAttribute("disabled", status !== "Running…");
}

function receive(report: Report): void {
  if (report.kind === "done") return setStatus("Done");
  if (report.kind === "failure") setStatus("Failed");
  showOutput(pane, report);
}

function run(): void {
  worker?.terminate();
  clearOutput(pane);
  setStatus("Running…");
  worker = new Worker(runnerAddress);
  worker.onmessage = ({ data }: MessageEvent<Report>) => receive(data);
  worker.onerror = ({ message }) => receive({ kind: "failure", text: message });
  worker.postMessage({ earlier: earlierEditor.code, code: editor.code } satisfies Program);
}

function stop(): void {
  worker?.terminate();
  setStatus("Stopped");
}

function openSnippet(): void {
  const { earlier, code, origin } = snippetAt(location.hash);
  const link = element("a", { href: origin.url }, origin.title);
  byId("origin").replaceChildren(`Snippet ${origin.number} of `, link);
  byId("earlier").hidden = earlier === "";
  earlierEditor.code = earlier;
  editor.code = code;
  run();
}

byId("run").addEventListener("click", run);
byId("stop").addEventListener("click", stop);
addEventListener("hashchange", openSnippet);
openSnippet();
