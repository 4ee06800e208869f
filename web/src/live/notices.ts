// Lines at the top of the page, and the sheet of help at its foot.

import { button, element } from "./dom";

export class Notices {
  readonly element = element("div", "notices");
  private readonly shown = new Map<string, HTMLElement>();

  constructor() {
    this.element.setAttribute("role", "status");
  }

  /** Shows a notice in place of the last one of its kind. Its action also closes it. */
  show(kind: string, text: string, action?: { label: string; act: () => void }): void {
    this.close(kind);
    const line = element("div", "notice", element("span", "", text));
    if (action) {
      line.append(button(action.label, action.label, () => {
        this.close(kind);
        action.act();
      }));
    }
    line.append(button("×", "Close this notice", () => {
      this.close(kind);
    }));
    this.shown.set(kind, line);
    this.element.append(line);
  }

  close(kind: string): void {
    this.shown.get(kind)?.remove();
  }
}

export class HelpSheet {
  readonly element = element("aside", "help");

  constructor() {
    this.element.hidden = true;
    addEventListener("keydown", (event) => {
      if (event.key === "Escape") this.element.hidden = true;
    });
  }

  show(content: Node | string): void {
    const close = button("×", "Close the help (Esc)", () => {
      this.element.hidden = true;
    });
    this.element.replaceChildren(close, element("div", "shown", content));
    this.element.hidden = false;
    // The sheet must not cover the line that it explains.
    const caret = getSelection()?.focusNode;
    (caret instanceof Element ? caret : caret?.parentElement)?.scrollIntoView({ block: "nearest" });
  }
}
