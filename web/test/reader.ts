// Someone who reads a live page, with a keyboard and a mouse.

import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { Browser, KeyInput, Page } from "puppeteer-core";
import { downloaded, newTab, scratch, until } from "./browser";
import { gbkernel, type Notebook } from "./notebooks";

/** Exports a notebook, and returns the path of its live page. */
export function exportLive(name: string, notebook: Notebook): string {
  const file = path.join(scratch, name);
  fs.writeFileSync(`${file}.ipynb`, JSON.stringify(notebook));
  gbkernel("export", "--live", `${file}.ipynb`, "-o", `${file}.html`);
  return `${file}.html`;
}

/** Cells count from 0. */
export function cell(index: number): string {
  return `main > section:nth-child(${index + 1})`;
}

export class Reader {
  private constructor(readonly page: Page, private readonly errors: unknown[], readonly file: string) {}

  static async open(browser: Browser, file: string, prepare?: (page: Page) => Promise<unknown>): Promise<Reader> {
    const { page, errors } = await newTab(browser);
    await prepare?.(page);
    await page.goto(pathToFileURL(file).href);
    return new Reader(page, errors, file);
  }

  async close(): Promise<void> {
    await this.page.close();
    assert.deepEqual(this.errors, []);
  }

  /** The text of all that a selector finds. */
  text(selector: string): Promise<string> {
    return this.page.$$eval(selector, (found) => found.map((element) => (element as HTMLElement).innerText).join("\n").trim());
  }

  output(index: number): Promise<string> {
    return this.text(`${cell(index)} > .shown`);
  }

  async sees(selector: string, pattern: RegExp): Promise<void> {
    await until(`${String(pattern)} in ${selector}`, async () => pattern.test(await this.text(selector)));
  }

  async click(label: string, within = "body"): Promise<void> {
    await this.page.locator(`${within} button::-p-text(${JSON.stringify(label)})`).click();
  }

  async press(modifier: KeyInput, key: KeyInput): Promise<void> {
    await this.page.keyboard.down(modifier);
    await this.page.keyboard.press(key);
    await this.page.keyboard.up(modifier);
  }

  /** Types over the text of a cell. */
  async write(index: number, text: string): Promise<void> {
    await this.page.focus(`${cell(index)} .cm-content`);
    await this.press(process.platform === "darwin" ? "Meta" : "Control", "a");
    await this.page.keyboard.type(text);
  }

  async start(index: number): Promise<void> {
    await this.click("▶", cell(index));
  }

  async idle(): Promise<void> {
    await until("the cells to end", () => this.page.evaluate(() => document.body.dataset.state === "idle"));
  }

  async run(index: number): Promise<string> {
    await this.start(index);
    await this.idle();
    return this.output(index);
  }

  async runAll(): Promise<void> {
    await this.click("Run all", "nav");
    await this.idle();
  }

  async download(): Promise<Notebook> {
    await this.click("Download", "nav");
    return JSON.parse(await downloaded(`${path.basename(this.file, ".html")}.ipynb`)) as Notebook;
  }

  async choose(label: string, ...files: string[]): Promise<void> {
    const [chooser] = await Promise.all([this.page.waitForFileChooser(), this.click(label)]);
    await chooser.accept(files);
  }
}
