const MOST_SHOWN = 8;

/** "A → B → A", with the middle of a long cycle left out. */
export function spellCycle<Step>(steps: Step[], nameOf: (step: Step) => string, arrow = " → "): string {
  const names = steps.slice(0, MOST_SHOWN).map(nameOf);
  const more = steps.length > MOST_SHOWN ? [`(${steps.length - MOST_SHOWN} more)`] : [];
  return [...names, ...more, names[0]].join(arrow);
}
