// The script of a report that the command wrote.
import { unpackRow } from "../report/pages/page-data.js";
import { byId } from "./elements.js";
import { makeSortable } from "./file-table.js";
import { showRows } from "./row-list.js";

const rows: unknown[][] = JSON.parse(byId("rows").textContent ?? "[]");
showRows(rows.map(unpackRow), JSON.parse(byId("data").textContent ?? "{}"));
const files = document.querySelector<HTMLTableElement>("#files");
if (files) makeSortable(files);
