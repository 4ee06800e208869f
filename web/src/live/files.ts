// The files of `load` and `save`: uploads and downloads. They outlive the worker, but not the page.

import { reasonOf } from "../protocol";
import { button, chooseFiles, download, element } from "./dom";

function baseName(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

export class Files {
  /** An upload knows no folder, so it stands under its bare name. */
  private readonly uploaded = new Map<string, Blob>();
  private readonly written = new Map<string, Blob>();

  add(file: File): void {
    this.uploaded.set(file.name, file);
    for (const path of this.written.keys()) if (baseName(path) === file.name) this.written.delete(path);
  }

  /** Reads a file. If there is none of that name, it asks the reader in `place`. */
  async read(path: string, place: HTMLElement): Promise<Uint8Array> {
    const file = this.written.get(path) ?? this.uploaded.get(baseName(path)) ?? (await this.request(path, place));
    try {
      return new Uint8Array(await file.arrayBuffer());
    } catch (error) {
      // A browser refuses a file that has changed on the disk since it was chosen.
      this.uploaded.delete(baseName(path));
      throw new Error(`${reasonOf(error)} Run the cell again to choose it anew`, { cause: error });
    }
  }

  /** Keeps a file, and offers it in `place`. */
  write(path: string, data: Uint8Array<ArrayBuffer>, place: HTMLElement): void {
    const file = new Blob([data]);
    this.written.set(path, file);
    const offer = button(`Download ${path}`, "Download the file that this cell saved", () => {
      download(baseName(path), file);
    });
    offer.className = "offer";
    for (const earlier of place.querySelectorAll(".offer")) if (earlier.textContent === offer.textContent) earlier.remove();
    place.append(offer);
  }

  /** Ends what a cell left in `place`. A browser blocks a burst of downloads, so only a lone file starts by itself. */
  settle(place: HTMLElement, mayDownload: boolean): void {
    place.querySelector(".request")?.remove();
    const offers = place.querySelectorAll<HTMLElement>(".offer");
    if (mayDownload && offers.length === 1) offers[0]?.click();
  }

  private request(path: string, place: HTMLElement): Promise<Blob> {
    return new Promise((resolve, reject) => {
      const choose = button("Choose the file…", "Upload it to this page; it does not leave your device", () => {
        chooseFiles(false, ([file]) => {
          if (!file) return;
          this.uploaded.set(baseName(path), file);
          line.remove();
          resolve(file);
        });
      });
      const cancel = button("Cancel", "Go on without it", () => {
        line.remove();
        reject(new Error("no such file was uploaded"));
      });
      const line = element("div", "request", element("span", "", `This cell reads ${path}.`), choose, cancel);
      place.append(line);
      line.scrollIntoView({ block: "nearest" });
    });
  }
}
