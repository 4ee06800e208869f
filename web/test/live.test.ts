import assert from "node:assert/strict";
import fs from "node:fs";
import path from "node:path";
import { after, test } from "node:test";
import type { Page } from "puppeteer-core";
import { out } from "../tools/paths";
import { downloaded, isFirefox, launch, scratch, until } from "./browser";
import { type Cell, code, companions, gbkernel, hostile, hostileCells, joined, markdown, type Notebook, notebookNames, notebookOf, ranNatively, textOf, withStaleOutputs } from "./notebooks";
import { cell, exportLive, Reader } from "./reader";

const browser = await launch();
after(() => browser.close());

const chromiumOnly = { skip: isFirefox && "it needs Chromium's own protocol" };

function lesson(name: string, cells: Cell[], prepare?: (page: Page) => Promise<unknown>): Promise<Reader> {
  return Reader.open(browser, exportLive(name, notebookOf(cells)), prepare);
}

function sources({ cells }: Notebook): string[] {
  return cells.map(({ source }) => joined(source));
}

for (const name of notebookNames) {
  test(`${name} gives its native text`, async () => {
    const native = ranNatively(name);
    const reader = await Reader.open(browser, exportLive(path.basename(name, ".ipynb"), withStaleOutputs(native)));
    await reader.choose("Upload", ...companions);
    await reader.sees(".notice", /can now load/);
    await reader.runAll();
    assert.deepEqual(textOf(await reader.download()), textOf(native));
    await reader.close();
  });
}

test("the largest notebook fits a phone, and loads nothing", async () => {
  const file = path.join(out, "largest.html");
  const requests: string[] = [];
  const reader = await Reader.open(browser, file, (page) => {
    page.on("request", (request) => requests.push(request.url()));
    return page.setViewport({ width: 360, height: 640 });
  });
  assert.equal(await reader.page.evaluate(() => document.documentElement.scrollWidth - document.documentElement.clientWidth), 0);
  assert.deepEqual(requests.filter((url) => !/^(data|blob):/.test(url) && !url.endsWith("/largest.html")), []);
  await reader.close();
});

test("the saved outputs need no script", chromiumOnly, async () => {
  const reader = await lesson("static", [markdown("# Title"), code("1 < 2")], (page) => page.setJavaScriptEnabled(false));
  assert.match(await reader.text("main"), /^Title\s+1 < 2\s+saved$/);
  await reader.close();
});

test("a reader edits, adds and runs cells, with completion and help", async () => {
  const reader = await lesson("editing", [markdown("$\\newcommand{\\gaps}{GAPS}$ Text"), code("S = <5, 7>"), code("genus(S)"), code("0")]);
  const { keyboard } = reader.page;
  await reader.write(2, 'a = "𝔽"; frobeni');
  await reader.sees(".cm-tooltip-autocomplete:not(.cm-tooltip-autocomplete-disabled)", /^frobenius/);
  await keyboard.press("Tab");
  await reader.press("Shift", "Tab");
  await reader.sees(".help", /frobenius\(/);
  await keyboard.press("Escape");
  await keyboard.type("(S)");
  await reader.press("Shift", "Enter");
  await reader.idle();
  assert.equal(await reader.output(2), "23", "the cell above runs first");
  assert.equal(await reader.output(3), "saved");

  await keyboard.type("1");
  await reader.click("+ Text", cell(3));
  await keyboard.type("**New** $\\gaps$");
  await reader.press("Control", "Enter");
  await reader.sees(`${cell(4)} .prose`, /^New GAPS$/);
  await reader.click("+ Code", ".more");
  await keyboard.type("gaps(<2, 5>)");
  await reader.click("↑", cell(5));
  await reader.click("Delete", cell(4));
  await reader.click("Undo");

  const notebook = await reader.download();
  assert.deepEqual(sources(notebook).slice(2), ['a = "𝔽"; frobenius(S)', "10", "gaps(<2, 5>)", "**New** $\\gaps$"]);
  assert.deepEqual(notebook.cells[3]?.outputs, [], "the output of another text is not kept");
  const file = path.join(scratch, "edited.ipynb");
  fs.writeFileSync(file, JSON.stringify(notebook));
  gbkernel("run", file);
  assert.match(fs.readFileSync(file, "utf8"), /"\[1, 3\]"/);
  await reader.close();
});

test("an interrupt keeps the variables", async () => {
  const endless = ["while True: pass", "ring GF(32003)[x1..x12]; v = variables()\n" +
    "groebner([sum(product(v[(i + j) % 12] for j in range(k)) for i in range(12)) for k in range(1, 12)] + [product(v) - 1])"];
  const reader = await lesson("interrupt", [...endless.map((work, i) => code(`kept${i} = 2 + ${i}\nprint("begun")\n${work}`)), code("print(kept0 * kept1)")]);
  for (const i of endless.keys()) {
    await reader.start(i);
    await reader.sees(`${cell(i)} .status`, /running for \d/);
    assert.equal(await reader.output(i), "begun");
    await reader.click("Stop");
    await reader.idle();
    assert.match(await reader.output(i), /^begun\s.*Interrupted/s);
  }
  assert.equal(await reader.run(2), "6");
  await reader.close();
});

test("save downloads a file, and load asks for one", async () => {
  const reader = await lesson("files", [code('save(<3, 5>, "S.gb")'), code('print(genus(load("S.gb")), genus(load("data/T.gb")))'), code('print(load("U.gb"))')]);
  await reader.run(0);
  fs.writeFileSync(path.join(scratch, "got.gb"), await downloaded("S.gb"));
  assert.equal(gbkernel("run", "-e", 'save(<2, 13>, "other.gb"); save(7, "U.gb"); frobenius(load("got.gb"))'), "7\n");

  for (const [button, failure] of [["Cancel", /cannot read data\/T.gb: no such file/], ["Stop", /Interrupted/]] as const) {
    await reader.start(1);
    await reader.sees(".request", /data\/T.gb/);
    await reader.click(button);
    await reader.idle();
    assert.match(await reader.output(1), failure);
  }
  await reader.start(1);
  await reader.choose("Choose the file", path.join(scratch, "other.gb"));
  await reader.idle();
  assert.equal(await reader.output(1), "4 6");

  await reader.choose("Upload", path.join(scratch, "U.gb"));
  await reader.sees(".notice", /U.gb/);
  assert.equal(await reader.run(2), "7");
  await reader.close();
});

test("a limit is an error, and keeps the variables", async () => {
  const programs = [
    "a = [0] * 10^9",
    "def grow():\n    a = []\n    for i in range(10^9): a = [a, 2^(10^6) + i]\ngrow()",
    "def f(n): return 1 + f(n + 1)\nf(0)",
    `${"(".repeat(5000)}1${")".repeat(5000)}`,
  ];
  const deep = "def depth(n): return 0 if n == 0 else 1 + depth(n - 1)\nprint(kept, depth(900))";
  // On so small a device the limit is 128 MiB.
  const reader = await lesson("limits", [code("kept = 42"), ...programs.map(code), code(deep)],
    (page) => page.evaluateOnNewDocument('Object.defineProperty(navigator, "deviceMemory", { value: 0.5 })'));
  assert.match(await reader.run(1), /LimitError/);
  assert.match(await reader.run(2), /limit of 128 MiB of memory.*browser/s);
  assert.match(await reader.run(3), /(Limit|Recursion)Error/);
  assert.match(await reader.run(4), /(Limit|Syntax)Error/);
  await reader.write(0, "kept = 0");
  assert.equal(await reader.run(5), "42 900");
  await reader.close();
});

for (const [how, options, end] of [
  ["a restart", {}, (reader: Reader) => reader.click("Restart", "nav")],
  ["a crash of the worker", chromiumOnly, async (reader: Reader) => {
    const worker = await until("the worker", () => reader.page.workers()[0]);
    // The worker may be gone before it answers.
    void worker.evaluate('setTimeout(() => { throw new RangeError("Maximum call stack size exceeded") })').catch(() => undefined);
  }],
] as const) {
  test(`${how} loses no text`, options, async () => {
    const reader = await lesson(how, [code("a = 1"), code("while True: pass"), code("print(a)")]);
    await reader.write(0, "a = 2");
    await reader.start(1);
    await reader.sees(".status", /running/);
    await end(reader);
    await reader.idle();
    assert.match(await reader.output(1), /The variables are gone/);
    assert.equal(await reader.run(2), "2");
    await reader.close();
  });
}

test("the text outlives its tab, and can be discarded", async () => {
  const first = await lesson("draft", [markdown("Old"), code("1"), code("2")]);
  await first.write(1, "print(3)");
  await first.click("+ Text", cell(1));
  await first.page.keyboard.type("*Mine*");
  // This tab stays open until the browser has passed its storage on to the next.
  const second = await Reader.open(browser, first.file);
  await until("the draft", () => second.page.evaluate(() => JSON.stringify(Object.values(localStorage)).includes("*Mine*")));
  await first.close();
  await second.page.reload();
  await second.sees(`${cell(2)} em`, /^Mine$/);
  assert.deepEqual(sources(await second.download()), ["Old", "print(3)", "*Mine*", "2"]);
  await Promise.all([second.page.waitForNavigation(), second.click("Discard them")]);
  assert.deepEqual(sources(await second.download()), ["Old", "1", "2"]);
  await second.close();
});

test("a browser that keeps nothing says so", async () => {
  const reader = await lesson("full", [code("1")], (page) => page.evaluateOnNewDocument('Storage.prototype.setItem = () => { throw new Error("full") }'));
  await reader.write(0, "2");
  assert.match(await reader.text(".notice"), /does not keep your changes/);
  await reader.close();
});

test("no script from a notebook runs, even with the page's policy taken off", async () => {
  const name = '<img src=x onerror="window.attacked=true">';
  const file = exportLive(name, notebookOf([...hostileCells(), code(name), code(`save(1, ${JSON.stringify(`${name}.gb`)})`)]));
  const policy = /<meta http-equiv="Content-Security-Policy"[^>]*>/;
  const page = fs.readFileSync(file, "utf8");
  assert.match(page.slice(0, 1000), policy);
  fs.writeFileSync(file, page.replace(policy, ""));
  const reader = await Reader.open(browser, file);
  async function assertInert(): Promise<void> {
    const found = await reader.page.evaluate(() => ({
      attacked: "attacked" in window,
      cells: document.querySelectorAll("main > section").length,
      active: [...document.querySelectorAll("main *")].filter((e) =>
        e.matches('script, iframe, svg, [href^="javascript"], #module, .shown [style*="fixed"], img:not([src^="data:"], .cm-widgetBuffer)') ||
        e.getAttributeNames().some((attribute) => attribute.startsWith("on"))).map((e) => e.outerHTML),
    }));
    assert.deepEqual(found, { attacked: false, cells: 5, active: [] });
  }
  await assertInert();
  assert.equal(await reader.page.title(), name);
  assert.equal(await reader.output(1), hostile);

  assert.match(await reader.run(3), /SyntaxError/);
  assert.ok((await reader.output(2)).startsWith(hostile));
  await reader.run(4);
  await reader.page.focus(cell(0));
  await reader.click("Edit", cell(0));
  await reader.page.keyboard.type("Again ");
  await reader.press("Control", "Enter");
  await reader.sees(`${cell(0)} .prose`, /^Again/);
  await assertInert();
  await reader.close();
});
