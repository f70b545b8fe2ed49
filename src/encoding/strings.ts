// Small helpers for strings. Most make up for what the forms that V8 keeps them in cost in time and memory.

/** As `charCodeAt`, for code that sees any payload, where V8 would look the method up for each character. */
export function unitOf(text: string, at: number): number {
  return String.prototype.charCodeAt.call(text, at);
}

/** A substring of 13 or more characters keeps its whole chunk alive. This gives a copy that stands alone. */
export function detach(text: string): string {
  return text.length < 13 ? text : ` ${text}`.slice(1);
}

/** A property name is the one copy of a string, which compares by address and holds no chunk alive. */
export function intern<Text extends string>(text: Text): Text {
  return Object.keys({ [text]: 0 })[0] as Text;
}

/** The start of a text and an ellipsis, without half a surrogate pair between them. */
export function cutShort(text: string, length: number): string {
  return `${text.slice(0, length).replace(/[\ud800-\udbff]$/, "")}…`;
}
