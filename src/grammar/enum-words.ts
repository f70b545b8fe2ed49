import { fold } from "../values/name.js";
import { capitalise, firstLineOf } from "../values/text.js";
import { means } from "../values/words/vocabulary.js";

// For each tag, the words that people and programs write for its values, in lower case without accents.
// Words before the bar mean just that value, and the first is its name in plain text. Words after it say more.
const WORDS: Record<string, Record<string, string>> = {
  SEX: {
    U: "unknown,undetermined,?|",
  },
  PEDI: {
    BIRTH:
      "birth,natural,biological,leiblich,biologisch,biologique,biologico,biologica,biologisk,biologinen,biologiczny,geburt,geboorte,naissance|",
    ADOPTED:
      "adopted,adoptive,adoption,adop,adoptiert,adoptiv,geadopteerd,adopte,adoptee,adoptado,adoptada,adottato,adottata,adopterad,adoptert,adopteret|",
    FOSTER: "foster,fostered,pflege,pflegekind,pleegkind,fosterbarn|",
  },
  RESN: { PRIVACY: "privacy,private|" },
  ROLE: {
    CHIL: "child|son,daughter",
    CLERGY: "clergy|priest,minister,pastor,rabbi,vicar",
    FATH: "father|",
    FRIEND: "friend|",
    GODP: "godparent|godfather,godmother,godf,godm,pate,patin,parrain,marraine",
    HUSB: "husband|groom",
    MOTH: "mother|",
    MULTIPLE: "multiple|twin,triplet",
    NGHBR: "neighbor,neighbour|",
    OFFICIATOR: "officiator,officiant|",
    PARENT: "parent|",
    SPOU: "spouse|",
    WIFE: "wife|bride",
    WITN: "witness|zeuge,trauzeuge,temoin,getuige",
  },
  TYPE: {
    AKA: "aka,a.k.a.,also known as,alsoknownas,alias,_aka,akan|",
    BIRTH: "birth,birth name,birthname,birth_name|",
    MAIDEN: "maiden,maiden name,maidenname,maiden_name|",
    MARRIED: "married,married name,marriedname,married_name,_marnm,_marn|",
    IMMIGRANT: "immigrant,immigrant name,immigration name|",
    PROFESSIONAL: "professional,professional name|",
    FILM: "film,microfilm|",
    PHOTO: "photo,photograph|",
  },
  MEDI: { FICHE: "fiche,microfiche|", FILM: "film,microfilm|", PHOTO: "photo,photograph|" },
  STAT: {
    CANCELED: "canceled,cancelled|",
    DNS_CAN: "dns/can|",
    "DNS/CAN": "dns_can|",
    PRE_1970: "pre-1970,pre-70|",
    "PRE-1970": "pre_1970,pre-70|",
  },
};

/** The values, in capitals, that a word may stand for under a tag. */
export function valuesFor(tag: string, text: string): { value: string; saysMore: boolean }[] {
  const sex = tag !== "SEX" ? "" : means(text, "male") ? "M" : means(text, "female") ? "F" : "";
  if (sex) return [{ value: sex, saysMore: false }];
  const word = fold(text);
  return Object.entries(WORDS[tag] ?? {}).flatMap(([value, lists]) => {
    const side = lists.split("|").findIndex((list) => list.split(",").includes(word));
    return side < 0 || word === "" ? [] : { value, saysMore: side === 1 };
  });
}

/** "Witness" for WITN. */
export function roleName(value: string): string {
  const name = Object.hasOwn(WORDS.ROLE ?? {}, value) ? WORDS.ROLE?.[value]?.split(/[,|]/)[0] : undefined;
  return name ? capitalise(name) : value;
}

/** The letter that a conversion makes of a word under SEX. */
export function sexOf(text: string): string {
  const word = firstLineOf(text)
    .trim()
    .replace(/^\((.*)\)$/, "$1");
  return valuesFor("SEX", word)[0]?.value ?? word.toUpperCase();
}
