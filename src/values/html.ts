const BLOCKS = "p|br|div|li|ul|ol|dl|dt|dd|table|thead|tbody|tr|td|th|h[1-6]|hr|blockquote|center|html|head|body";
const INLINE = "a|b|i|u|s|em|strong|span|font|sup|sub|small|big|cite|img|meta|title|style|col|colgroup|caption";

/** An element with its end tag, or a line break. */
const MARKUP = new RegExp(`</(${BLOCKS}|${INLINE})>|<br ?/?>`, "i");
/** Words in angle brackets, such as "<unknown>", which a reader of HTML would hide. */
const BRACKETED_WORD = new RegExp(`<(?!(${BLOCKS}|${INLINE}|\\w:\\w+)[\\s/>])[a-z]`, "i");
const STARTS_WITH_BLOCK = new RegExp(`^</?(${BLOCKS})[\\s/>]`, "i");
const ENDS_WITH_BLOCK = new RegExp(`</?(${BLOCKS})([\\s/][^<>]*)?>$`, "i");

/** Readers of HTML turn a line break into a space (7.0, MIME), unless an element breaks the line there too. */
function keepsBreaks(text: string): boolean {
  const lines = text
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);
  return lines.every(
    (line, at) => at === 0 || STARTS_WITH_BLOCK.test(line) || ENDS_WITH_BLOCK.test(lines[at - 1]?.slice(-200) ?? ""),
  );
}

/** Whether a text is plainly HTML, and a reader of HTML would show all its words and line breaks. */
export function showsWholeAsHtml(text: string): boolean {
  return text.includes("<") && MARKUP.test(text) && !BRACKETED_WORD.test(text) && keepsBreaks(text);
}
