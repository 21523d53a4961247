import { javascript } from "@codemirror/lang-javascript";
import { syntaxHighlighting } from "@codemirror/language";
import { keymap } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { basicSetup, EditorView } from "codemirror";

export interface Editor {
  code: string;
}

export function createEditor(parent: HTMLElement, label: string, run: () => void): Editor {
  const runByKey = (): boolean => {
    run();
    return true;
  };
  const view = new EditorView({
    parent,
    extensions: [
      keymap.of([{ key: "Mod-Enter", run: runByKey }]),
      basicSetup,
      javascript({ typescript: true }),
      // Classes let the style sheet follow the site's light and dark themes.
      syntaxHighlighting(classHighlighter),
      EditorView.contentAttributes.of({ "aria-label": label }),
    ],
  });
  return {
    get code() {
      return view.state.doc.toString();
    },
    set code(insert) {
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert } });
    },
  };
}
