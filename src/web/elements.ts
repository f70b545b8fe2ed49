const STEP = 50;

/** A file's text only ever goes into a page through this, as text. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...content: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...content);
  return element;
}

export function byId<Kind extends HTMLElement = HTMLElement>(id: string): Kind {
  return document.getElementById(id) as Kind;
}

/** Adds items a few at a time, with a button for the rest. */
export function fill<Item>(list: HTMLElement, items: Item[], render: (item: Item) => HTMLElement, from = 0): void {
  const added = items.slice(from, from + STEP).map(render);
  list.append(...added);
  if (from > 0) (added[0]?.querySelector<HTMLElement>(":scope > summary, :scope > input") ?? added[0])?.focus();
  const left = items.length - from - STEP;
  if (left <= 0) return;
  const more = make("button", "more", `Show more (${left.toLocaleString("en")} not shown)`);
  more.type = "button";
  more.onclick = () => {
    more.remove();
    fill(list, items, render, from + STEP);
  };
  list.append(more);
}
