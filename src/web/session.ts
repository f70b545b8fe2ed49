import { messageOf } from "../io/failure.js";
import { DATE_ORDERS, type DateOrder } from "../values/dates/typed/reading.js";
import { byId } from "./elements.js";
import type { Doubt, Outcome, Reading, Task, View } from "./messages.js";
import { ask, foldUnlikely, withdraw } from "./questions.js";
import { download, revealOutcome, showView } from "./result.js";
import { cancel, run } from "./runner.js";

const DOING: Record<Task["kind"], string> = {
  check: "Checking",
  people: "Listing the people of",
  convert: "Converting",
  redact: "Taking the living out of",
  extract: "Taking a branch from",
  diff: "Comparing",
};

/** Counts the tasks, so that one that was overtaken says nothing. */
let latest = 0;

function say(status: string, failure = "", isBusy = false): void {
  byId("said").textContent = status;
  byId("failure").textContent = failure;
  byId("busy").hidden = !isBusy;
}

/** One chosen file, with what the user has answered about it. */
export class Session {
  readonly file: File;
  dateOrder: DateOrder | undefined;
  private reading: Reading = {};
  private checksum: number | undefined;
  private other: File | undefined;

  constructor(file: File) {
    this.file = file;
  }

  /** Gives nothing if the task fails or is cancelled, and says that on the page. */
  async perform(task: Task): Promise<Outcome | undefined> {
    const { file, reading, checksum } = this;
    const [own, bar] = [++latest, byId<HTMLProgressElement>("progress")];
    cancel();
    bar.removeAttribute("value");
    say(`${DOING[task.kind]} ${file.name}…`, "", true);
    revealOutcome(task);
    try {
      const done = await run({ task, file, reading, checksum }, (share) => {
        bar.value = share;
      });
      if (own !== latest) return undefined;
      say(done ? "" : "Cancelled.");
      this.checksum ??= done?.checksum;
      return done?.outcome;
    } catch (error) {
      const message = messageOf(error);
      // A comparison says itself which of its files failed.
      if (own === latest) say("", /^The (old|new) file, /.test(message) ? message : `${file.name}: ${message}`);
      return undefined;
    }
  }

  /** Runs a task, and shows its result. */
  async show(task: Task): Promise<void> {
    const view = await this.perform(task);
    if (!view || "people" in view) return;
    if (task.kind !== "diff" || !task.reading.inputEncoding) withdraw("otherEncoding");
    if (task.kind === "diff") this.other = task.other;
    this.draw(view, task);
  }

  private draw(view: View, task: Task): void {
    showView(view);
    for (const doubt of view.doubts) ask(doubt, (topic, value) => this.answer(topic, value));
    foldUnlikely();
    byId("actions").hidden = false;
    byId("check").hidden = task.kind === "check";
    byId("branch").hidden = true;
    if (view.saved && "savedAs" in task) {
      download(view.saved, task.savedAs);
      say(`Saved as ${task.savedAs}, among your downloads.`);
    }
    // Someone who is going through the answers by keyboard keeps their place.
    if (!byId("doubts").contains(document.activeElement)) byId("result").focus({ preventScroll: true });
    revealOutcome(task);
  }

  private answer(topic: Doubt["topic"], value: string): void {
    if (topic === "dateOrder") this.dateOrder = DATE_ORDERS.find((order) => order === value);
    else if (topic === "inputEncoding") {
      this.reading = { inputEncoding: value };
      byId("branch").hidden = true;
      void this.show({ kind: "check" });
    } else if (this.other) void this.show({ kind: "diff", other: this.other, reading: { inputEncoding: value } });
  }
}
