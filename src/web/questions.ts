import { QUESTIONS } from "./controls.js";
import { byId, make } from "./elements.js";
import type { Choice, Doubt } from "./messages.js";

type Topic = Doubt["topic"];

const idOf = (topic: Topic): string => `doubt-${topic}`;

/** Adds a question, unless it is there already with its answer. */
export function ask(
  { topic, explanation, choices, unlikely = [] }: Doubt,
  onAnswer: (topic: Topic, value: string) => void,
): void {
  if (byId(idOf(topic))) return;
  const render = (choice: Choice): HTMLElement => {
    const { value, example, remark } = choice;
    const radio = Object.assign(make("input", ""), { type: "radio", name: topic, checked: choice === choices[0] });
    radio.onchange = () => onAnswer(topic, value);
    return make("label", "choice", radio, make("span", "", `${example} `, make("span", "place", remark ?? "")));
  };
  const question = make("fieldset", "doubt", make("legend", "", QUESTIONS[topic]), make("p", "hint", explanation));
  question.id = idOf(topic);
  question.append(...choices.map(render));
  if (unlikely.length > 0)
    question.append(make("details", "", make("summary", "", "Other spellings"), ...unlikely.map(render)));
  if (topic === "otherEncoding") byId("doubts").prepend(question);
  else byId("doubts").append(question);
}

/** Folds the long lists away, but for one that holds the answer. */
export function foldUnlikely(): void {
  for (const list of byId("doubts").querySelectorAll("details")) list.open &&= list.querySelector(":checked") !== null;
}

export function withdraw(topic: Topic): void {
  document.getElementById(idOf(topic))?.remove();
}
