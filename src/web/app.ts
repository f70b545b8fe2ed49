// The script of the offline page.
import { MATERIAL_NAMES } from "../subset/materials.js";
import { showBranchForm } from "./branch-form.js";
import type { Button } from "./controls.js";
import { byId } from "./elements.js";
import type { CopyTask } from "./messages.js";
import { clearView, copyName } from "./result.js";
import { cancel } from "./runner.js";
import { Session } from "./session.js";

type Unnamed<Each> = Each extends CopyTask ? Omit<Each, "savedAs"> : never;

let session: Session | undefined;

function save(suffix: string, task: Unnamed<CopyTask>): void {
  if (!session) return;
  Object.assign(task.options, { dateOrder: session.dateOrder });
  void session.show({ ...task, savedAs: copyName(session.file.name, suffix) });
}

async function chooseBranch(): Promise<void> {
  const outcome = await session?.perform({ kind: "people" });
  if (outcome && "people" in outcome)
    showBranchForm(outcome.people, ({ options, words }) => save(words, { kind: "extract", options, branch: words }));
}

const PRESSES: Record<Button | "branch" | "check" | "cancel", () => unknown> = {
  "to-7": () => save("7.0", { kind: "convert", options: { to: "7.0" } }),
  "to-5": () => save("5.5.1", { kind: "convert", options: { to: "5.5.1", portable: true } }),
  redact: () => save("public", { kind: "redact", options: {} }),
  "redact-bare": () => save("public without notes", { kind: "redact", options: { without: MATERIAL_NAMES } }),
  branch: chooseBranch,
  list() {
    byId("controls").scrollIntoView();
    byId("controls").querySelector<HTMLElement>("[type=search]")?.focus({ preventScroll: true });
  },
  check: () => session?.show({ kind: "check" }),
  cancel,
};

function choose([file, ...others]: File[]): void {
  if (!file) return;
  session = new Session(file);
  document.body.classList.add("chosen");
  byId("actions").hidden = true;
  byId("branch").hidden = true;
  byId<HTMLFormElement>("branch").reset();
  byId("ignored").textContent =
    others.length > 0
      ? `Only ${file.name} was opened, not ${others.length > 1 ? `the ${others.length} others` : others[0]?.name}: the page takes one file at a time. To compare two, press “Compare with a newer file”.`
      : "";
  clearView();
  scrollTo(0, 0);
  void session.show({ kind: "check" });
}

function onFile(id: string, use: (chosen: File) => void): void {
  const input = byId<HTMLInputElement>(id);
  input.onchange = () => {
    const [chosen] = input.files ?? [];
    if (chosen) use(chosen);
    // So that the same file can be chosen again, once it is mended.
    input.value = "";
  };
}

onFile("file", (file) => choose([file]));
onFile("other", (other) => void session?.show({ kind: "diff", other, reading: {} }));
// A result brings buttons of its own.
document.onclick = ({ target }) => {
  const press = (target as HTMLElement).closest<HTMLElement>("[data-press]")?.dataset.press;
  if (press) PRESSES[press as keyof typeof PRESSES]();
};
document.ondragover = (event) => event.preventDefault();
document.ondrop = (event) => {
  event.preventDefault();
  choose([...(event.dataTransfer?.files ?? [])]);
};
