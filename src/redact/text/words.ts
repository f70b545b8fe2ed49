// Words that show what a name beside them means. All are in lower case, without accents.

const wordSet = (words: string): ReadonlySet<string> => new Set(words.split(" "));

/** Before a given name, these make it a saint's or a place's. */
export const BEFORE_PLACE = wordSet(
  "st ste saint sainte san santa santo sao sankt sint sw szent svaty lake mount mt fort port cape point",
);
/** After a given name, these make it a place's. */
export const AFTER_PLACE = wordSet(
  "street st road rd avenue ave lane square county co township parish city island lake river creek church chapel cathedral cemetery hospital college station",
);
/** What follows one of these is a place, when it is a given name alone: "born in Virginia". */
export const AT_PLACE = wordSet("in at near");
/** As are the words after one of these and "to" or "from". */
export const MOVES = wordSet(
  "moved move removed went came returned emigrated immigrated migrated sailed travelled traveled",
);

/** Before a name, these credit whoever told or wrote something, however long ago the thing itself was. */
export const CREDITS = wordSet("from by per via courtesy thanks contact");
export const CENSUS = /census|volksz|volkstel|recensement|folket|folkr|censo|censimento|перепис/i;
/** Words that say that the date after them is of a birth. */
export const BORN =
  "born|b|birth(?:day|date)?|dob|geb(?:oren)?|n[ée]e?|nacid[oa]|nat[oa]|f[öø]d[dt]?|ur|род(?:ил(?:ся|ась))?";

/** Words that end the name of a street, after a house number. */
export const STREETS =
  "street|st|road|rd|avenue|ave|lane|ln|drive|dr|row|way|close|court|ct|place|pl|terrace|crescent|gardens|grove|hill|square|walk|mews|boulevard|blvd|circle|highway|hwy|parkway|trail";
/** Words that begin the name of a street. */
export const STREET_OPENERS = "rue|avenue|boulevard|chemin|place|via|viale|piazza|calle|avenida|rua|ul|ulica|ул";
/** Endings of the name of a street, before a house number. */
export const STREET_ENDINGS =
  "stra(?:ß|ss)e|str\\.|weg|gasse|platz|allee|straat|laan|plein|gracht|gatan?|vägen|veien|vej|gade";
