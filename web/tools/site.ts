// site.ts LESSONS SITE: builds a static JupyterLite site. `make site` runs it.

import fs from "node:fs";
import path from "node:path";
import { writeContents } from "./contents";
import { bundleLab } from "./lab";
import { licencesOf } from "./licences";
import { parts, root, web } from "./paths";

/** The folders that are ours to replace. Whatever else is in the site stays, such as .git or CNAME. */
const folders = ["api", "build", "files", "lab"];
const mark = "build/evaluator.bin";

function fail(message: string): never {
  console.error(`make site: ${message}`);
  process.exit(1);
}

const [lessonsName, siteName] = process.argv.slice(2);
if (!lessonsName || !siteName) fail("LESSONS and SITE must each name a folder");
if (!fs.statSync(path.resolve(root, lessonsName), { throwIfNoEntry: false })?.isDirectory()) fail(`LESSONS=${lessonsName} is not a folder`);
fs.mkdirSync(path.resolve(root, siteName), { recursive: true });
const lessons = fs.realpathSync(path.resolve(root, lessonsName));
const site = fs.realpathSync(path.resolve(root, siteName));

if ((lessons + path.sep).startsWith(site + path.sep)) fail("the lessons must not be inside the site, which is written afresh");
const inTheWay = [...folders, "index.html"].find((name) => fs.existsSync(path.join(site, name)));
if (inTheWay && !fs.existsSync(path.join(site, mark))) fail(`${path.join(site, inTheWay)} would be overwritten, and is not of an earlier site; choose another SITE`);
for (const name of folders) fs.rmSync(path.join(site, name), { recursive: true, force: true });

const build = path.join(site, "build");
fs.mkdirSync(build);
for (const name of ["evaluator.bin", "worker.js"]) fs.copyFileSync(path.join(parts, name), path.join(build, name));
fs.cpSync(path.join(root, "cmd/gbkernel/logo"), build, { recursive: true });
fs.cpSync(path.join(web, "src/site/pages"), site, { recursive: true });
fs.writeFileSync(path.join(site, ".nojekyll"), ""); // GitHub Pages would rewrite Markdown files
writeContents(lessons, site);
const bundle = await bundleLab(build);
fs.writeFileSync(path.join(build, "LICENSES"), fs.readFileSync(path.join(parts, "LICENSES"), "utf8") + licencesOf(bundle));
console.log(`The site is in ${site}. Copy that folder to any static host.`);
