/** The tags in a text, which has spaces between them. */
export const tagSet = (tags: string): ReadonlySet<string> => new Set(tags.split(" "));
