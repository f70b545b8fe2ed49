import { decodeHTMLStrict } from "entities/decode";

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

const ENTITY = /&(#\d{1,7}|#x[\da-f]{1,6}|[a-z][a-z\d]{1,31});/gi;
const UNSEEN = /<!--.{0,9999}?-->|<(style|script)\b[^<>]{0,999}>[^<]*<\/\1>/gis;
const ADDRESS = /<(?:a|img)\s[^<>]{0,999}?(?:href|src)="([^"<>]+)"[^<>]{0,999}>(?:([^<]*)<\/a>)?/gi;
const LINE_BREAK = /[ \t]{0,99}<br\s?\/?>[ \t]{0,99}\n?/gi;
const BLOCK_EDGES = new RegExp(`(\\s{0,99}</?(${BLOCKS})([\\s/][^<>]{0,999})?>){1,99}\\s{0,99}`, "gi");
const INLINE_EDGE = new RegExp(`</?(${INLINE}|\\w:\\w+)([\\s/][^<>]{0,999})?>`, "gi");

/** Writes each entity as its character, but for those that 7.0's HTML needs. */
export function withPlainEntities(html: string): string {
  return html.replace(ENTITY, (entity) => {
    const character = decodeHTMLStrict(entity);
    return /[&<>"'\0-\x1f\x7f-\x9f\ufffd-\uffff]/.test(character) ? entity : character;
  });
}

/** Legacy writes «b»bold«/b», and The Master Genealogist [BOLD:]bold[:BOLD]. */
const PROGRAM_STYLE = /«\/?(?:[biu]|sup)»|\[(?:BOLD|ITAL|UND|SUP|SUB|SCAP):\]|\[:(?:BOLD|ITAL|UND|SUP|SUB|SCAP)\]/g;
const PROGRAM_STYLE_END = /«\/(?:[biu]|sup)»|\[:(?:BOLD|ITAL|UND|SUP|SUB|SCAP|CR:|TAB:)\]|«tab»/;

const withoutProgramStyle = (text: string): string =>
  PROGRAM_STYLE_END.test(text)
    ? text
        .replace(PROGRAM_STYLE, "")
        .replaceAll("[:CR:]", "\n")
        .replace(/«tab»|\[:TAB:\]/g, " ")
    : text;

export const isMarkedUp = (text: string): boolean =>
  PROGRAM_STYLE_END.test(text) ||
  (text.includes("<") && MARKUP.test(text)) ||
  (text.includes("&") && /&(nbsp|amp|lt|gt|quot|#\d+);/.test(text));

function withoutMarkup(html: string): string {
  const bare = withoutProgramStyle(html)
    .replace(UNSEEN, "")
    .replace(ADDRESS, (_, url: string, words = "") =>
      words.trim() === "" || words === url ? url : `${words} (${url})`,
    )
    .replace(LINE_BREAK, "\n")
    .replace(BLOCK_EDGES, (edges) => (/^(\s*<\/?t[dh]\b[^<>]*>)+\s*$/i.test(edges) ? " " : "\n"))
    .replace(INLINE_EDGE, "");
  return decodeHTMLStrict(bare).replaceAll("\u00a0", " ").replace(/\r\n?/g, "\n").trim();
}

/** The words and line breaks of marked-up text, with the address of each link. Some programs escape it more than once. */
export function plainText(html: string): string {
  let text = withoutMarkup(html);
  for (let times = 0; times < 3 && isMarkedUp(text); times++) text = withoutMarkup(text);
  return text;
}
