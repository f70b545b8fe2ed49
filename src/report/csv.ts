import { visible } from "./text.js";

type Cell = string | number | undefined;

function cellOf(value: Cell): string {
  if (typeof value !== "string") return String(value ?? "");
  // A spreadsheet runs a cell that begins so, even in quotes. Some trim it first, and some take the full-width signs too.
  const text = visible(value).replace(/^(?=\s*[=+\-@＝＋－＠])/, "'");
  // Where lists are written with semicolons, Excel cuts the line at those, and sees no quotes in the middle of it.
  return text === "" ? "" : `"${text.replaceAll('"', '""').replace(/;(?=[\s"]*[=+\-@])/g, ";'")}"`;
}

export const csvRow = (cells: Cell[]): string => `${cells.map(cellOf).join()}\r\n`;

/** Without the byte-order mark, Excel would not read the file as UTF-8. */
export const csvHeading = (columns: string[]): string => `\ufeff${columns.join()}\r\n`;
