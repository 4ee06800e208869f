// Prints the size of a live page, the time to its first answer, and how much slower it computes. `make bench-web` runs it.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { binary, root } from "../tools/paths";
import { launch, scratch } from "./browser";
import { code, gbkernel, notebookOf } from "./notebooks";
import { exportLive, Reader } from "./reader";

const runs = 3;

const cyclic = "v = variables(); n = len(v)\n" +
  "print(len(groebner([sum(product(v[(i + j) % n] for j in range(k)) for i in range(n)) for k in range(1, n)] + [product(v) - 1])))";

/** Each builds its own input, so that a second run finds nothing cached. */
const workloads = {
  "a loop in the cell language": "print(sum(n * n % 7 for n in range(3 * 10^6)))",
  "cyclic-8 modulo 32003": `ring GF(32003)[x1..x8]; ${cyclic}`,
  "cyclic-7 over QQ": `ring QQ[x1..x7]; ${cyclic}`,
  "semigroups of genus 38": "print(count_by_genus(38))",
  "Hilbert basis of 5×5 magic squares": "cells = [(i, j) for i in range(5) for j in range(5)]\n" +
    "lines = [[(i, j) for j in range(5)] for i in range(5)] + [[(j, i) for j in range(5)] for i in range(5)]\n" +
    "lines += [[(i, i) for i in range(5)], [(i, 4 - i) for i in range(5)]]\n" +
    "print(len(hilbert_basis([[(1 if c in line else 0) - (1 if c in lines[0] else 0) for c in cells] for line in lines[1:]])))",
};

async function medianSeconds(task: () => unknown): Promise<number> {
  const times: number[] = [];
  for (let i = 0; i < runs; i++) {
    const start = performance.now();
    await task();
    times.push((performance.now() - start) / 1000);
  }
  return times.sort((a, b) => a - b)[runs >> 1] ?? NaN;
}

const browser = await launch();
try {
  const tour = path.join(scratch, "tour.html");
  gbkernel("export", "--live", path.join(root, "notebooks/tour.ipynb"), "-o", tour);
  console.log(`${await browser.version()}; medians of ${runs} runs\n`);
  console.log(`The live tour has ${(fs.statSync(tour).size / 1e6).toFixed(2)} MB.`);

  const first = await medianSeconds(async () => {
    const reader = await Reader.open(browser, tour);
    await reader.click("▶", "main > .code");
    await reader.idle();
    assert.equal(await reader.text(".trouble"), "");
    await reader.close();
  });
  console.log(`From a new tab to the answer of its first cell takes ${first.toFixed(1)} s.\n`);

  console.log("| workload | one native core, s | browser, s | slowdown |\n| --- | ---: | ---: | ---: |");
  const reader = await Reader.open(browser, exportLive("workloads", notebookOf(["1", ...Object.values(workloads)].map(code))));
  await reader.run(0);
  for (const [i, [name, program]] of Object.entries(workloads).entries()) {
    let answer = "";
    const native = await medianSeconds(() => {
      answer = execFileSync(binary, ["run", "-e", program], { encoding: "utf8", stdio: "pipe", env: { ...process.env, GOMAXPROCS: "1" } }).trim();
    });
    const live = await medianSeconds(async () => {
      assert.equal((await reader.run(i + 1)).split("\n")[0], answer); // a caveat may follow
    });
    console.log(`| ${name} | ${native.toFixed(2)} | ${live.toFixed(2)} | ${(live / native).toFixed(1)} |`);
  }
} finally {
  await browser.close();
}
