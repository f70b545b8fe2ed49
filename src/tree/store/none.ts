/** The number of no record, link or entry. */
export const NONE = -1;
