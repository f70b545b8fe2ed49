// The script of the offline page.
import { messageOf } from "../io/failure.js";
import { byId, make } from "./elements.js";
import type { Doubt, Outcome, Request, Task } from "./messages.js";
import { showRows } from "./row-list.js";
import { cancel, run } from "./runner.js";

const DOING = {
  check: "Checking",
  convert: "Converting",
  redact: "Taking the living out of",
  extract: "Taking a branch from",
  diff: "Comparing",
};

let file: File | undefined;
let answers: Pick<Request, "inputEncoding" | "dateOrder"> = {};
let latest = 0;

function showDoubts(doubts: Doubt[]): void {
  const questions = doubts.map(({ option, question, choices }) => {
    const labels = choices.map(({ value, example }, at) => {
      const radio = Object.assign(make("input", ""), {
        type: "radio",
        name: option,
        checked: answers[option] ? answers[option] === value : at === 0,
      });
      radio.onchange = () => {
        answers = { ...answers, [option]: value || undefined };
        if (option === "inputEncoding") void start({ kind: "check" });
      };
      return make("label", "", radio, ` ${example}`);
    });
    return make("fieldset", "doubt", make("legend", "", question), ...labels);
  });
  byId("doubts").replaceChildren(...questions);
}

function show({ body, list, doubts, saved }: Outcome, savedName: string): void {
  byId("result").innerHTML = body;
  if (list) showRows(list.rows, list.data);
  if (doubts) showDoubts(doubts);
  byId("actions").hidden = false;
  byId("said").textContent = saved ? `Saved as ${savedName}.` : "";
  byId("result").focus({ preventScroll: true });
  if (!saved) return;
  const link = Object.assign(make("a", ""), { href: URL.createObjectURL(saved), download: savedName });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

async function start(task: Task): Promise<void> {
  if (!file) return;
  const [own, { name }, bar] = [++latest, file, byId<HTMLProgressElement>("progress")];
  bar.removeAttribute("value");
  byId("said").textContent = `${DOING[task.kind]} ${name}…`;
  byId("failure").textContent = "";
  byId("busy").hidden = false;
  try {
    const outcome = await run({ task, file, ...answers }, (share) => {
      bar.value = share;
    });
    const stem = name.replace(/(\.ged)?\.\w+$/i, "");
    if (outcome) byId("check").hidden = task.kind === "check";
    if (outcome)
      show(outcome, `${stem}-${task.kind === "convert" ? task.to : task.kind === "extract" ? "branch" : "public"}.ged`);
    else if (own === latest) byId("said").textContent = "Cancelled.";
  } catch (error) {
    byId("said").textContent = "";
    byId("failure").textContent = `${task.kind === "diff" ? "" : `${name}: `}${messageOf(error)}`;
  } finally {
    if (own === latest) byId("busy").hidden = true;
  }
}

function choose(chosen: File | undefined): void {
  if (!chosen) return;
  [file, answers] = [chosen, {}];
  document.body.classList.add("chosen");
  byId("actions").hidden = true;
  for (const id of ["result", "doubts"]) byId(id).replaceChildren();
  void start({ kind: "check" });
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

onFile("file", choose);
onFile("other", (other) => void start({ kind: "diff", other }));
byId("to-7").onclick = () => start({ kind: "convert", to: "7.0" });
byId("to-5").onclick = () => start({ kind: "convert", to: "5.5.1" });
byId("redact").onclick = () => start({ kind: "redact" });
byId("branch").onsubmit = (event) => {
  event.preventDefault();
  const typed = (id: string): string => byId<HTMLInputElement>(id).value.trim();
  const generations = Number(typed("generations")) || undefined;
  void start({ kind: "extract", branch: { [typed("walk")]: [typed("person")], generations } });
};
byId("check").onclick = () => start({ kind: "check" });
byId("cancel").onclick = cancel;
document.ondragover = (event) => event.preventDefault();
document.ondrop = (event) => {
  event.preventDefault();
  choose(event.dataTransfer?.files[0]);
};
