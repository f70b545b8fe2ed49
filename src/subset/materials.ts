/** What a partial copy can leave out, with the tags of each. */
export const MATERIALS = { media: ["OBJE"], notes: ["NOTE", "SNOTE"], sources: ["SOUR"] };

export type Material = keyof typeof MATERIALS;

export const MATERIAL_NAMES = Object.keys(MATERIALS) as Material[];
