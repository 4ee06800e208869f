import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import http from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { after, test } from "node:test";
import type { Page } from "puppeteer-core";
import { web } from "../tools/paths";
import { launch, newTab, scratch, until } from "./browser";
import { type Cell, code, gbkernel, hostileCells, type Notebook, notebookOf, ranNatively, textOf, withStaleOutputs } from "./notebooks";

/** What the tests use of JupyterLab. */
declare const jupyterapp: {
  commands: { execute(id: string, args?: object): Promise<unknown> };
  shell: { currentWidget?: { content?: { model?: { toJSON(): Notebook } }; sessionContext?: { session?: { kernel?: { status: string } } } } };
};

const lessons = path.join(scratch, "lessons");
const site = path.join(scratch, "site");
const subpath = "/courses/algebra/";

function buildSite(folder: string): { status: number | null; stderr: string } {
  return spawnSync(process.execPath, ["--import", "tsx", "tools/site.ts", lessons, folder], { cwd: web, encoding: "utf8" });
}

function addLesson(name: string, cells: Cell[]): void {
  fs.writeFileSync(path.join(lessons, name), JSON.stringify(notebookOf(cells)));
}

const tour = ranNatively("tour.ipynb");
fs.mkdirSync(path.join(lessons, "week 1"), { recursive: true });
fs.writeFileSync(path.join(lessons, ".secret"), "");
gbkernel("run", "-e", 'save(<2, 13>, "lessons/week 1/given.gb")');
addLesson("tour.ipynb", withStaleOutputs(tour).cells);
addLesson("hostile.ipynb", hostileCells());
addLesson("week 1/work.ipynb", [code('kept = 6; print("begun")\nwhile True: pass'), code('save(kept, "mine.gb"); print(load("mine.gb"), genus(load("given.gb")))')]);
const built = buildSite(site);
assert.equal(built.status, 0, built.stderr);

/** A plain static host. */
const server = http.createServer((request, response) => {
  const name = decodeURIComponent(new URL(request.url ?? "", "http://127.0.0.1").pathname);
  const file = path.join(site, name.slice(subpath.length), name.endsWith("/") ? "index.html" : "");
  const type = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css" }[path.extname(file)] ?? "application/octet-stream";
  if (name.startsWith(subpath) && fs.statSync(file, { throwIfNoEntry: false })?.isFile()) response.writeHead(200, { "content-type": type }).end(fs.readFileSync(file));
  else response.writeHead(404).end();
});
await once(server.listen(0, "127.0.0.1"), "listening");
const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}${subpath}`;
const browser = await launch();
after(async () => {
  await browser.close();
  server.close();
});

async function kernelIsIdle(page: Page): Promise<void> {
  await until("the kernel", () => page.evaluate(() => "jupyterapp" in window && jupyterapp.shell.currentWidget?.sessionContext?.session?.kernel?.status === "idle"));
}

/** Opens a notebook in a browser with nothing stored. */
async function open(name: string): Promise<Page> {
  const { page } = await newTab(await browser.createBrowserContext());
  await page.goto(`${address}lab/index.html?path=${encodeURIComponent(name)}`);
  await kernelIsIdle(page);
  return page;
}

async function command(page: Page, id: string, args: object = {}): Promise<void> {
  await page.evaluate((id, args) => jupyterapp.commands.execute(id, args).then(() => undefined), id, args);
}

async function outputs(page: Page): Promise<string[][]> {
  return textOf(await page.evaluate(() => jupyterapp.shell.currentWidget?.content?.model?.toJSON()) ?? notebookOf([]));
}

test("the tour gives its native text under a subpath", async () => {
  const page = await open("tour.ipynb");
  await command(page, "notebook:run-all-cells");
  assert.deepEqual((await outputs(page)).slice(0, tour.cells.length), textOf(tour));
  await page.close();
});

test("an interrupt keeps the variables, and files are those beside the notebook", async () => {
  const page = await open("week 1/work.ipynb");
  const running = command(page, "notebook:run-cell");
  await until("progress", async () => (await outputs(page)).join().includes("running for"));
  await command(page, "notebook:interrupt-kernel");
  await running;
  assert.match((await outputs(page))[0]?.slice(1).join("|") ?? "", /^stream : begun\n\|error [^|]*$/);
  await command(page, "notebook:move-cursor-down");
  await command(page, "notebook:run-cell");
  assert.equal((await outputs(page))[1]?.[1], "stream : 6 6\n");
  await page.close();
});

test("no script runs from a notebook that calls itself trusted", async () => {
  const page = await open("hostile.ipynb");
  await page.waitForSelector(".jp-RenderedHTML");
  assert.equal(await page.evaluate(() => "attacked" in window), false);
  await page.close();
});

test("the front page lists the lessons, and no hidden file is published", async () => {
  const { page, errors } = await newTab(await browser.createBrowserContext());
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  await page.goto(address);
  await page.waitForSelector(".jp-DirListing-item ::-p-text(tour.ipynb)");
  assert.deepEqual(fs.readdirSync(path.join(site, "files")).sort(), ["hostile.ipynb", "tour.ipynb", "week 1"]);
  assert.deepEqual(errors, [], "every plugin starts, and every file is found");
  await page.close();
});

test("a site replaces nothing but an earlier site", () => {
  const taken = path.join(scratch, "taken");
  fs.mkdirSync(path.join(taken, "files"), { recursive: true });
  assert.match(buildSite(taken).stderr, /would be overwritten/);
  assert.match(buildSite(lessons).stderr, /must not be inside/);
  assert.deepEqual(fs.readdirSync(taken), ["files"]);
});
