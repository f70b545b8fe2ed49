// What stands in a text in place of what was taken out.

export const NAME_MASK = "[living]";
export const DETAIL_MASK = "[removed]";
export const EMAIL_MASK = "[e-mail]";

/** Any of them. */
export const MASK = /\[(?:living|removed|e-mail)\]/;
