// Small makers of elements. Text passed to them stays text.

export function element<K extends keyof HTMLElementTagNameMap>(tag: K, className: string, ...children: (Node | string)[]): HTMLElementTagNameMap[K] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

export function button(label: string, title: string, action: () => void): HTMLButtonElement {
  const made = element("button", "", label);
  made.type = "button";
  made.title = title;
  if (!/\w/.test(label)) made.setAttribute("aria-label", title);
  // Safari gives a button no focus, and a cell would hide its tools before the click ends.
  made.onmousedown = (event) => {
    event.preventDefault();
  };
  made.onclick = action;
  return made;
}

/** Parses HTML that the evaluator has made safe. Nothing else may be passed. */
export function fromEvaluator(html: string): DocumentFragment {
  const template = document.createElement("template");
  template.innerHTML = html;
  return template.content;
}

/** Finds a part of the page. Selectors go from a parent to its child, so that a lesson's own HTML cannot pose as one. */
export function part(selector: string, within: ParentNode = document): HTMLElement {
  const found = within.querySelector<HTMLElement>(selector);
  if (!found) throw new Error(`this page has lost its ${selector}`);
  return found;
}

export function download(name: string, data: BlobPart): void {
  const link = element("a", "");
  link.href = URL.createObjectURL(new Blob([data], { type: "application/octet-stream" }));
  link.download = name;
  link.click();
  const enough = 60_000;
  setTimeout(() => {
    URL.revokeObjectURL(link.href);
  }, enough);
}

export function chooseFiles(multiple: boolean, chosen: (files: File[]) => void): void {
  const input = element("input", "");
  input.type = "file";
  input.multiple = multiple;
  input.onchange = () => {
    chosen([...(input.files ?? [])]);
  };
  input.click();
}
