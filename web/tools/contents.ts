// The lessons of a site, as JupyterLite reads them: the files, and an index of each folder.

import fs from "node:fs";
import path from "node:path";

const textTypes: Record<string, string> = { ".ipynb": "application/json", ".md": "text/markdown", ".gb": "text/plain", ".txt": "text/plain", ".csv": "text/csv" };

/** Publishes a folder, but for its hidden files, its links and the site itself. */
export function writeContents(lessons: string, site: string, folder = ""): void {
  const entries = fs.readdirSync(path.join(lessons, folder), { withFileTypes: true }).filter(({ name }) => !name.startsWith("."));
  fs.mkdirSync(path.join(site, "files", folder), { recursive: true });
  const content = entries.flatMap((entry) => {
    const name = path.posix.join(folder, entry.name);
    const source = path.join(lessons, name);
    if (source === site) return [];
    if (entry.isDirectory()) {
      writeContents(lessons, site, name);
    } else if (entry.isFile()) {
      fs.copyFileSync(source, path.join(site, "files", name));
    } else {
      console.warn(`${source} is left out: it is a link or a special file`);
      return [];
    }
    const { size, mtime } = fs.statSync(source);
    const extension = path.extname(name).toLowerCase();
    const type = entry.isDirectory() ? "directory" : extension === ".ipynb" ? "notebook" : "file";
    const mimetype = textTypes[extension] ?? null;
    return { name: entry.name, path: name, type, mimetype, size, created: mtime, last_modified: mtime, writable: true, format: null, content: null };
  });
  const index = path.join(site, "api/contents", folder);
  fs.mkdirSync(index, { recursive: true });
  fs.writeFileSync(path.join(index, "all.json"), JSON.stringify({ content }));
}
