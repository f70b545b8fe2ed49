export const CHECK_BOTH = "check both dates against their sources, and that the right people are linked";
export const UNLESS_TRUE = `${CHECK_BOTH}; if it is true, add an exception to the config`;
export const MARK_PEDIGREE = `${CHECK_BOTH}; mark an adopted or step child with PEDI`;

/** For the explanation of a rule about parents and children. */
export const BY_BIRTH = "Adopted, foster and step children, disproven links and same-sex couples are left out.";
