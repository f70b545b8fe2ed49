import { separator, toJson } from "./text.js";

const fields = (value: object): string => toJson(value).slice(1, -1);

/** Writes `{"files": [...]}`, where each file has a list that streams, under the name `list`. */
export class JsonFiles {
  private readonly list: string;
  private readonly nextFile = separator("  ");
  private nextItem: (() => string) | undefined = undefined;

  constructor(list: string) {
    this.list = list;
  }

  start(): string {
    return '{"files":[';
  }

  items(path: string, items: object[]): string {
    const opening = this.nextItem ? "" : `${this.nextFile()}{${fields({ path })},"${this.list}":[`;
    const next = this.nextItem ?? separator("    ");
    this.nextItem = next;
    return opening + items.map((item) => next() + toJson(item)).join("");
  }

  endFile(path: string, rest: object): string {
    const text = `${this.items(path, [])}],\n   ${fields(rest)}}`;
    this.nextItem = undefined;
    return text;
  }

  end(): string {
    return "\n]}\n";
  }
}
