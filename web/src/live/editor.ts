import { acceptCompletion, autocompletion, type CompletionContext, type CompletionResult, moveCompletionSelection, startCompletion } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentLess, indentMore } from "@codemirror/commands";
import { pythonLanguage } from "@codemirror/lang-python";
import { bracketMatching, indentUnit, syntaxHighlighting } from "@codemirror/language";
import type { Extension } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import { codePoints, codeUnits } from "../cursor";
import type { Answers } from "../protocol";

export interface EditorActions {
  changed(): void;
  run(advance: boolean): void;
}

export interface Assistant {
  /** Gives nothing while a cell runs. */
  complete(code: string, cursor: number): Promise<Answers["complete"] | undefined>;
  help(code: string, cursor: number): void;
}

export function makeEditor(text: string, label: string, actions: EditorActions, language: Extension = []): EditorView {
  const running = (advance: boolean) => (): boolean => {
    actions.run(advance);
    return true;
  };
  return new EditorView({
    doc: text,
    extensions: [
      keymap.of([{ key: "Shift-Enter", run: running(true) }, { key: "Mod-Enter", run: running(false) }]),
      language,
      history(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": label }),
      EditorView.updateListener.of((update) => {
        if (update.docChanged) actions.changed();
      }),
    ],
  });
}

export function askForHelp(view: EditorView, assistant: Assistant): void {
  const code = view.state.doc.toString();
  assistant.help(code, codePoints(code, view.state.selection.main.head));
}

/** The cell language. It borrows Python's highlighting, as it does in Jupyter. */
export function cellLanguage(assistant: Assistant): Extension {
  async function complete(context: CompletionContext): Promise<CompletionResult | null> {
    if (!context.explicit && !context.matchBefore(/\p{L}[\p{L}\d_]+/u)) return null;
    const code = context.state.doc.toString();
    const answer = await assistant.complete(code, codePoints(code, context.pos));
    if (!answer) return null;
    const options = answer.matches.map(({ text, type }) => ({ label: text, detail: type === "function" ? "()" : "" }));
    return { from: codeUnits(code, answer.start), to: codeUnits(code, answer.end), options, filter: false };
  }
  function withinText(view: EditorView): boolean {
    const { head, empty } = view.state.selection.main;
    return empty && view.state.sliceDoc(view.state.doc.lineAt(head).from, head).trim() !== "";
  }
  function tab(view: EditorView): boolean {
    if (!withinText(view)) return indentMore(view);
    return acceptCompletion(view) || (moveCompletionSelection(true)(view) && acceptCompletion(view)) || startCompletion(view);
  }
  function shiftTab(view: EditorView): boolean {
    if (!withinText(view)) return indentLess(view);
    askForHelp(view, assistant);
    return true;
  }
  return [
    pythonLanguage,
    indentUnit.of("    "),
    syntaxHighlighting(classHighlighter),
    bracketMatching(),
    // Nothing is selected at first, so Enter after a short name still starts a new line.
    autocompletion({ override: [complete], selectOnOpen: false, icons: false, interactionDelay: 0 }),
    keymap.of([{ key: "Tab", run: tab, shift: shiftTab }]),
  ];
}
