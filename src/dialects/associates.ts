import { valuesFor } from "../grammar/enum-words.js";
import type { Structure } from "../syntax/structure.js";
import { fold } from "../values/name.js";
import { remembered } from "../values/remembered.js";

// What the role of an associate means, however a program or a person writes it.

export type AssociateKind = "godparent" | "witness";

export interface RoleReading {
  kind: AssociateKind | undefined;
  /** Whether the role itself says that the event is the baptism, as "godmother" and "witness at baptism" do. */
  isAtBaptism: boolean;
  /** Set where the pointer stands in the associate's own record: the tag of the other record's event. */
  eventOfTarget?: string;
}

type Sense = AssociateKind | "baptismWitness" | "baptism" | "event" | "joint" | "filler";

/** Beside the words that grammar/enum-words.ts has for GODP and WITN. Case and accents do not count. */
const WORDS: Record<Sense, string> = {
  godparent: `godp godparents sponsor taufpate taufpatin paten gevatter gevatterin götti gotte peter meter peetoom
    peettante peetvader peetmoeder doopheffer doophefster padrino madrina padrinho madrinha padrí padrina patrinus matrina
    levans fadder gudfar gudmor gudfader gudmoder kummi skírnarvottur chrzestny chrzestna kmotr kmotra kmotor keresztapa
    keresztanya keresztszülő крёстный крёстная восприемник восприемница хрещений хрещена νονός νονά ανάδοχος`,
  witness: `witn witnesses zeugin zeugen trauzeugin trauzeugen témoins getuigen huwelijksgetuige testigo testimone
    testemunha testimoni testis vittne vidne vitne forlover todistaja świadek svědek svědkyně svedok svjedok tanú martor
    свидетель свидетельница поручитель свідок μάρτυρας`,
  baptismWitness: "taufzeuge taufzeugin doopgetuige dopvittne dåbsvidne dåpsvitne",
  baptism: "baptism baptismal christening chr bapm taufe baptême doop bautismo bautizo battesimo batismo chrztu",
  event: `event birth marriage wedding death burial funeral will geburt heirat hochzeit trauung naissance mariage décès
    geboorte huwelijk overlijden matrimonio boda nozze casamento ślubu`,
  joint: "at of the to in for bei der von de du au à bij van het di del al do",
  // As in "ojciec chrzestny", a godfather.
  filler: "ojciec matka отец мать",
};

/** Ancestris and GenealogyJ put the pointer in the associate's record, and write "Parrain@INDI:CHR". */
const EVENT_PATH = /@+(?:INDI|FAM):([A-Z]+)[^@]*$/;
/** Brother's Keeper numbers an event, and writes "Witness at event _EVN 2". */
const EVENT_NUMBER = / _EVN (\d+)$/;

let senses: Map<string, Sense> | undefined;

function senseOf(word: string): Sense | undefined {
  senses ??= new Map(
    Object.entries(WORDS).flatMap(([sense, words]) =>
      words.split(/\s+/).map((each) => [fold(each), sense as Sense] as const),
    ),
  );
  const value = valuesFor("ROLE", word)[0]?.value;
  return value === "GODP" ? "godparent" : value === "WITN" ? "witness" : senses.get(word);
}

/** One unknown word, and the role has no kind: "son of the witness" is none. Nor is "godfather of", which points the other way. */
export const readRole: (role: string) => RoleReading = remembered((role) => {
  const words =
    fold(role.replace(EVENT_PATH, "").replace(EVENT_NUMBER, ""))
      .replace(/\bgod[ -]/, "god")
      .match(/\p{L}+/gu) ?? [];
  const found = words.map(senseOf);
  const has = (...some: Sense[]): boolean => some.some((sense) => found.includes(sense));
  if (found.includes(undefined) || found.at(-1) === "joint") return { kind: undefined, isAtBaptism: false };
  return {
    kind: has("godparent") ? "godparent" : has("witness", "baptismWitness") ? "witness" : undefined,
    isAtBaptism: has("baptism", "baptismWitness") || (has("godparent") && !has("event")),
    eventOfTarget: EVENT_PATH.exec(role)?.[1],
  };
});

/** Searching all of a long record for each of its associates would take quadratic time. */
const MOST_LINES = 200;

/** The event that an associate's line stands under, or that their role names by its number. */
export function eventOfAssociate({ parent }: Structure, role: string): Structure | undefined {
  if (parent?.parent) return parent;
  const number = EVENT_NUMBER.exec(role)?.[1];
  return number ? parent?.children.slice(0, MOST_LINES).find((event) => event.text("_EVN") === number) : undefined;
}
