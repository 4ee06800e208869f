// A real browser that reaches nothing but files and this machine's loopback.

import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import puppeteer, { type Browser, type BrowserContext, type Page } from "puppeteer-core";

/** No test measures time. This only ends one that hangs, on however busy a machine. */
export const patience = Number(process.env.WEB_PATIENCE ?? 240_000);

const command = process.env.WEB_BROWSER ?? "chromium";
export const isFirefox = path.basename(command).includes("firefox");

export const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "gbkernel-web-"));
process.on("exit", () => {
  fs.rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
});
const downloads = path.join(scratch, "downloads");
fs.mkdirSync(downloads);

export function launch(): Promise<Browser> {
  const executablePath = (process.env.PATH ?? "").split(path.delimiter).map((folder) => path.resolve(folder, command)).find((file) => fs.existsSync(file));
  if (!executablePath) throw new Error(`${command} is not on PATH; set WEB_BROWSER`);
  const common = { executablePath, timeout: patience, protocolTimeout: 2 * patience, defaultViewport: { width: 1000, height: 800 } };
  if (isFirefox) {
    return puppeteer.launch({
      ...common,
      browser: "firefox",
      extraPrefsFirefox: {
        "network.dns.disabled": true, "network.captive-portal-service.enabled": false, "network.connectivity-service.enabled": false,
        "browser.download.folderList": 2, "browser.download.dir": downloads, "browser.download.alwaysOpenPanel": false,
      },
    });
  }
  return puppeteer.launch({
    ...common,
    pipe: true,
    downloadBehavior: { policy: "allow", downloadPath: downloads },
    args: [
      ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []), "--disable-gpu", "--disable-quic", "--disable-background-networking",
      "--disable-component-update", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ],
  });
}

/** A tab, and the errors that its scripts do not catch. */
export async function newTab(browser: Browser | BrowserContext): Promise<{ page: Page; errors: unknown[] }> {
  const page = await browser.newPage();
  const errors: unknown[] = [];
  page.setDefaultTimeout(patience);
  page.on("pageerror", (error) => errors.push(error));
  page.on("dialog", (dialog) => void dialog.accept().catch(() => undefined));
  return { page, errors };
}

export async function until<T>(what: string, look: () => T | Promise<T>): Promise<NonNullable<T>> {
  for (const end = Date.now() + patience; Date.now() < end; ) {
    const found = await look();
    if (found) return found;
    await sleep(25);
  }
  throw new Error(`waited in vain for ${what}`);
}

/** Waits for a download, and takes it away. A browser makes an empty file first. */
export async function downloaded(name: string): Promise<string> {
  const file = path.join(downloads, name);
  const text = await until(`the download of ${name}`, () => (fs.existsSync(file) ? fs.readFileSync(file, "utf8") : ""));
  fs.rmSync(file);
  return text;
}
