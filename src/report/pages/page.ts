import { scriptSource } from "../../io/digest.js";
import { escapeMarkup, grouped, separator, toJson, visible } from "../text.js";
import type { PageData } from "./page-data.js";
import { type PageAssets, packRow, type Row, type RowList } from "./page-data.js";

export interface PageSummary {
  title: string;
  passed: boolean;
  verdict: string;
  explanation: string[];
  /** Markup that comes before the chart. */
  lead?: string;
  /** Set if `lead` counts the rows by kind, so that no chart is needed. */
  isCounted?: boolean;
  facts?: [name: string, value: string][];
}

export interface PageWords {
  noun: string;
  /** From the gravest down: each level's plural, and what it means. */
  levels: Record<string, [label: string, meaning: string]>;
  describeKind(kind: string): string;
  /** What a user knows a kind as, if that is not always its own name. */
  codeOf?(kind: string): string;
}

interface KindCount {
  kind: string;
  counts: Record<string, number>;
  total: number;
}

type Item = Pick<Row, "kind" | "level" | "line" | "message" | "quote"> &
  Partial<Pick<Row, "subject" | "record" | "help" | "remark" | "clause" | "key">>;

const inScript = (value: unknown): string => toJson(value).replaceAll("<", "\\u003c");
const shown = (text: string): string => text.split("\n").map(visible).join("\n");

function pageStart({ script }: PageAssets): string {
  // The page may run its own script and nothing else, and load nothing at all.
  const policy = `default-src 'none'; style-src 'unsafe-inline'; script-src ${scriptSource(script)}`;
  return `<!doctype html>\n<html lang="en"><head><meta charset="utf-8">\n<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">\n<script type="application/json" id="rows">[`;
}

function pageEnd(data: PageData, title: string, body: string, { style, script }: PageAssets): string {
  return `]</script>\n<script type="application/json" id="data">${inScript(data)}</script>
<title>${escapeMarkup(title)}</title>\n<style>${style}</style></head>
<body><main>${body}</main><script>${script}</script></body></html>\n`;
}

/** A page whose rows are all known at once. */
export function wholePage(title: string, body: string, { rows, data }: RowList, assets: PageAssets): string {
  const packed = rows.map((row) => `\n${inScript(packRow(row))}`);
  return pageStart(assets) + packed.join() + pageEnd(data, title, body, assets);
}

/** The controls of the list, and the place where the page's script draws it. */
export function listMarkup(levels: [level: string, label: string][]): string {
  return `<noscript>The list needs JavaScript, which this viewer has switched off. Open the page in a browser.</noscript>
<form id="controls"><fieldset><legend>Group by</legend>
<label><input type="radio" name="group" value="kind" checked> Kind</label><label><input type="radio" name="group" value="person"> Person</label></fieldset>
<fieldset><legend>Show</legend>${levels.map(([level, label]) => `<label><input type="checkbox" name="level" value="${level}" checked> ${label}</label>`).join("")}</fieldset>
<label class="search"><span>Search by name</span><input type="search" name="search" autocomplete="off"></label></form>
<p id="status" role="status"></p><div id="groups"></div>`;
}

/** One self-contained page. The rows stream into its head, and the summary, known last, makes its body. */
export class Page {
  private readonly words: PageWords;

  private readonly files: string[] = [];
  private readonly counts = new Map<string, Record<string, number>>();
  private readonly next = separator("");

  constructor(words: PageWords) {
    this.words = words;
  }

  start(assets: PageAssets): string {
    return pageStart(assets);
  }

  /** Counts an item, and gives its row. */
  add(
    path: string,
    { kind, level, line, subject = "", record = "", message, help = "", quote, remark, clause, key }: Item,
  ): Row {
    if (this.files.at(-1) !== path) this.files.push(path);
    const counts = this.counts.get(kind) ?? {};
    counts[level] = (counts[level] ?? 0) + 1;
    this.counts.set(kind, counts);
    const texts = {
      subject: visible(subject),
      record: visible(record),
      message: visible(message),
      help: visible(help),
    };
    return { kind, level, file: this.files.length - 1, line, ...texts, quote: quote.map(shown), remark, clause, key };
  }

  write(rows: Row[]): string {
    return rows.map((row) => this.next() + inScript(packRow(row))).join("");
  }

  /** What the page's script needs besides the rows. */
  get data(): PageData {
    const kinds = this.kinds().map(({ kind }) => [kind, this.words.describeKind(kind)]);
    const { noun, codeOf } = this.words;
    const codes = codeOf && Object.fromEntries([...this.counts.keys()].map((kind) => [kind, codeOf(kind)]));
    return { files: this.files.map(visible), noun, kinds: Object.fromEntries(kinds), codes };
  }

  private kinds(): KindCount[] {
    const order = Object.keys(this.words.levels);
    const rankOf = ({ counts }: KindCount): number => order.findIndex((level) => counts[level]);
    return [...this.counts]
      .map(([kind, counts]) => ({ kind, counts, total: Object.values(counts).reduce((a, b) => a + b) }))
      .sort((a, b) => rankOf(a) - rankOf(b) || b.total - a.total);
  }

  body({ title, passed, verdict, explanation, facts = [], lead = "", isCounted }: PageSummary): string {
    const list = facts.map(([name, value]) => `<div><dt>${name}</dt><dd>${escapeMarkup(value)}</dd></div>`).join("");
    const kinds = this.kinds();
    return `<header class="${passed ? "passed" : "failed"}"><p class="kicker">${escapeMarkup(title)}</p><h1>${escapeMarkup(verdict)}</h1>
${explanation.map((text) => `<p>${escapeMarkup(text)}</p>`).join("")}${list && `<dl>${list}</dl>`}</header>
${lead}${kinds.length > 0 ? this.details(kinds, isCounted) : ""}`;
  }

  end(summary: PageSummary, assets: PageAssets): string {
    return pageEnd(this.data, summary.title, this.body(summary), assets);
  }

  private details(kinds: KindCount[], isCounted = false): string {
    const { noun, levels, describeKind } = this.words;
    const most = Math.max(...kinds.map(({ total }) => total));
    const used = Object.entries(levels).filter(([level]) => kinds.some(({ counts }) => counts[level]));
    const bars = kinds.map(({ kind, counts, total }) => {
      const parts = used.map(([level]) =>
        counts[level] ? `<i class="${level}" style="width:${((100 * counts[level]) / most).toFixed(1)}%"></i>` : "",
      );
      return `<li><span class="label">${escapeMarkup(describeKind(kind))}</span><span class="bar" aria-hidden="true">${parts.join("")}</span><span class="count">${grouped(total)}</span></li>`;
    });
    const chart = isCounted ? "" : `<h2>By kind</h2><ul class="chart">${bars.join("\n")}</ul>`;
    const key = used.map(([level, [label, meaning]]) => `<span class="${level}"><b>■ ${label}</b> ${meaning}</span>`);
    return `${chart}<h2>Each ${noun}</h2><p class="key">${key.join("")}</p>${listMarkup(used.map(([level, [label]]) => [level, label]))}`;
  }
}
