/** Events of a life that happen once, so that a second line is another opinion on the same event. */
export const ONCE: ReadonlySet<string> = new Set("CHR BAPM BARM BASM CONF FCOM CHRA NATU RETI WILL".split(" "));
/** Events of a life that may happen many times. */
export const OFTEN: ReadonlySet<string> = new Set("ADOP BLES CENS EDUC EMIG GRAD IMMI OCCU ORDN RESI".split(" "));
/** A family's events, besides the marriage, for which both partners must be alive. */
export const OF_BOTH: ReadonlySet<string> = new Set("ENGA MARB MARC MARL DIVF DIV".split(" "));
export const AFTER_DEATH: ReadonlySet<string> = new Set(["BURI", "CREM", "PROB"]);
