import type { EXTRACT_OPTIONS, ValuesOf } from "../api/options.js";
import type { ListedPerson } from "../api/people.js";
import { plural, visible } from "../report/text.js";
import { fold } from "../values/name.js";
import { byId, fill, make } from "./elements.js";

export interface ChosenBranch {
  options: ValuesOf<typeof EXTRACT_OPTIONS>;
  /** Such as "the ancestors of Ada Quill (1871–1903)". */
  words: string;
}

/** Opens the form, with a list of people that narrows as one types. */
export function showBranchForm(people: ListedPerson[], onSave: (branch: ChosenBranch) => void): void {
  const [form, search, list] = [byId<HTMLFormElement>("branch"), byId<HTMLInputElement>("person"), byId("people")];
  const searchable = people.map(({ subject, record }) => fold(`${subject} ${record}`));
  let chosen: ListedPerson | undefined;
  const render = (person: ListedPerson): HTMLElement => {
    const radio = Object.assign(make("input", ""), { type: "radio", name: "whose", required: true });
    radio.checked = person === chosen;
    radio.onchange = () => {
      chosen = person;
    };
    const record = make("span", "place", visible(person.record));
    return make("label", "choice", radio, make("span", "", `${visible(person.subject)} `, record));
  };
  const narrow = (): void => {
    const words = fold(search.value).split(/\s+/).filter(Boolean);
    const matching = people.filter((_, at) => words.every((word) => searchable[at]?.includes(word)));
    // No one stays chosen who is out of sight.
    chosen = matching.length === 1 ? matching[0] : undefined;
    search.setCustomValidity(matching.length === 0 ? "No one has that name." : "");
    byId("matching").textContent =
      matching.length === 0
        ? "No one matches."
        : plural(matching.length, "person", "people") + (chosen ? "." : ". Choose one.");
    list.replaceChildren();
    fill(list, matching, render);
  };
  search.oninput = narrow;
  form.onsubmit = (event) => {
    event.preventDefault();
    if (!chosen) return;
    const walk = byId<HTMLSelectElement>("walk");
    const generations = byId<HTMLInputElement>("generations").valueAsNumber || undefined;
    const limit = generations ? `, for ${plural(generations, "generation")}` : "";
    onSave({
      options: { [walk.value]: [chosen.wanted], generations },
      words: `${walk.selectedOptions[0]?.text} of ${visible(chosen.subject)}${limit}`,
    });
  };
  narrow();
  form.hidden = false;
  form.scrollIntoView({ block: "nearest" });
  search.focus();
}
