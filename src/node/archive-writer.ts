import { once } from "node:events";
import { PassThrough } from "node:stream";
import type { Packer } from "../api/media.js";
import type { Content } from "../gedzip/archive.js";
import { type ArchiveEntry, DATASET_ENTRY } from "../gedzip/archive.js";
import type { MediaFinder } from "../gedzip/find-media.js";
import { memorySource } from "../io/source.js";
import type { Write } from "../io/write.js";
import { EntryNames } from "../values/entry-names.js";
import {
  isEscapingName,
  isLocalFileUrl,
  isReservedName,
  localPathOf,
  schemeOf,
  urlOfPath,
} from "../values/file-path.js";
import { ZipWriter } from "./zip-writer.js";

/** Streams a GEDZIP: the dataset first, then the media that it names. */
export class ArchiveWriter implements Packer {
  readonly missing = new Set<string>();
  packed = 0;
  private readonly dataset = new PassThrough();
  private readonly zip: ZipWriter;
  private readonly finder: MediaFinder;
  /** The entries of the source GEDZIP, which all come along if their names can be used. */
  private readonly carried = new Map<string, ArchiveEntry>();
  private readonly carriedNames: EntryNames;
  /** The carried entries that the dataset names as a GEDZIP should. */
  private readonly named = new Set<Content | undefined>();
  private readonly added = new Map<string, Content>();
  /** In lower case, so that the archive unpacks whole on any disk. */
  private readonly names = new Set([DATASET_ENTRY]);
  private readonly urls = new Map<Content | Uint8Array, string>();

  constructor(output: Write, finder: MediaFinder, sourceEntries: ArchiveEntry[]) {
    this.finder = finder;
    for (const entry of sourceEntries) this.carry(entry);
    this.carriedNames = new EntryNames([...this.carried.keys()]);
    this.zip = new ZipWriter(output, DATASET_ENTRY, this.dataset);
    // A failure is met by the next write, or by `finish`.
    this.zip.drained.catch((error) => this.dataset.destroy(error));
    this.dataset.on("error", () => {});
  }

  leftBehind(files: ArchiveEntry[]): string[] {
    return files.flatMap((file) => (this.urls.has(file) || this.carried.get(file.name) === file ? [] : file.name));
  }

  private carry(entry: ArchiveEntry): void {
    const { name } = entry;
    if (name === DATASET_ENTRY || name.endsWith("/")) return;
    if (name === "" || isEscapingName(name) || this.carried.has(name)) return;
    this.carried.set(name, entry);
    this.names.add(name.toLowerCase());
  }

  readonly write: Write = async (data) => {
    if (this.dataset.destroyed) await this.zip.drained;
    if (!this.dataset.write(data)) await once(this.dataset, "drain");
  };

  addFile(url: string): string | undefined {
    const path = localPathOf(url);
    if (path === undefined) return url;
    const name = schemeOf(url) ? undefined : this.carriedNames.proper(path);
    if (name !== undefined) {
      this.named.add(this.carried.get(name));
      return name === path ? url : urlOfPath(name);
    }
    const escaped = schemeOf(url) ? undefined : this.carried.get(this.carriedNames.escaped(path) ?? "");
    const found = escaped ? { file: escaped, tail: path } : this.finder.find(path);
    if (!found) {
      // A file on another machine needs no entry.
      if (schemeOf(url) && !isLocalFileUrl(url) && path.startsWith("//")) return url;
      this.missing.add(path);
      return undefined;
    }
    if (!escaped && this.carried.get(found.file.name) === found.file) {
      this.named.add(found.file);
      return urlOfPath(found.file.name);
    }
    const wanted = found.tail === path || found.tail.startsWith("media/") ? found.tail : `media/${found.tail}`;
    const packed = this.add(found.file, wanted);
    return !schemeOf(url) && localPathOf(packed) === path ? url : packed;
  }

  addBytes(name: string, bytes: Uint8Array): string {
    return this.add(bytes, `media/${name.replace(/[\0-\x1f\x7f-\x9f]|^\.+/g, "_").slice(-200)}`);
  }

  private add(content: Content | Uint8Array, wanted: string): string {
    const known = this.urls.get(content);
    if (known) return known;
    const isUnsafe = isReservedName(wanted) || isEscapingName(wanted) || wanted.endsWith("/");
    const base = isUnsafe ? `media/${wanted.replace(/\\|\.(?=\.)|\/$/g, "_")}` : wanted;
    let name = base;
    for (let count = 2; this.names.has(name.toLowerCase()); count++)
      name = base.replace(/(\.\w{1,5})?$/, `-${count}$1`);
    this.names.add(name.toLowerCase());
    this.added.set(name, content instanceof Uint8Array ? memorySource(content) : content);
    this.urls.set(content, urlOfPath(name));
    return urlOfPath(name);
  }

  async finish(): Promise<void> {
    // An entry that had the escapes in its name has been added under the right one.
    const kept = [...this.carried].filter(([, entry]) => this.named.has(entry) || !this.urls.has(entry));
    for (const [name, content] of [...kept, ...this.added]) await this.zip.add(name, content);
    this.packed = kept.length + this.added.size;
    this.dataset.end();
    await this.zip.end();
  }

  abandon(): Promise<void> {
    return this.zip.abandon();
  }
}
