import { byId, make } from "./elements.js";
import type { Task, View } from "./messages.js";
import { showRows } from "./row-list.js";

/** The verdict and its warnings come first, then the questions, which outlast a result, and then the rest. */
export function showView({ body, list }: View): void {
  const rest = byId("rest");
  rest.innerHTML = body;
  byId("verdict").replaceChildren(...rest.querySelectorAll(":scope > header, :scope > .warnings"));
  showRows(list.rows, list.data);
}

export function clearView(): void {
  for (const id of ["verdict", "doubts", "rest"]) byId(id).replaceChildren();
}

/** Scrolls to what the page says of a task, unless that is near the top already. A check may leave the buttons in sight. */
export function revealOutcome({ kind }: Task): void {
  const outcome = byId("outcome");
  const { top } = outcome.getBoundingClientRect();
  if (top < 0 || top > innerHeight / (kind === "check" ? 2 : 3)) outcome.scrollIntoView();
}

export function download(saved: Blob, name: string): void {
  const link = Object.assign(make("a", ""), { href: URL.createObjectURL(saved), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** The name of a copy: the original's, and then what the copy is, in letters that every system allows. */
export function copyName(original: string, kind: string): string {
  const words = kind.replace(/^(the|all) /, "").match(/[\p{L}\p{M}\p{N}]+(\.\d+)*/gu) ?? [];
  const suffix = Array.from(words.join("-")).slice(0, 80).join("");
  return `${original.replace(/(\.ged(com)?)?\.\w+$/i, "")}-${suffix}.ged`;
}
