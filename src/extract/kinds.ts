/** What a branch can be written without, with the tags of such lines and records. */
export const KINDS = { media: ["OBJE"], notes: ["NOTE", "SNOTE"], sources: ["SOUR"] };

export type Kind = keyof typeof KINDS;
