import v5_4 from "../../specs/5.4.json" with { type: "json" };
import v5_5_1 from "../../specs/5.5.1.json" with { type: "json" };
import v5_5_2 from "../../specs/5.5.2.json" with { type: "json" };
import v5_5_5 from "../../specs/5.5.5.json" with { type: "json" };
import v5_5 from "../../specs/5.5.json" with { type: "json" };
import v7_0 from "../../specs/7.0.json" with { type: "json" };
import v7_1 from "../../specs/7.1.json" with { type: "json" };
import clauses5_4 from "../../specs/clauses/5.4.json" with { type: "json" };
import clauses5_5_1 from "../../specs/clauses/5.5.1.json" with { type: "json" };
import clauses5_5_2 from "../../specs/clauses/5.5.2.json" with { type: "json" };
import clauses5_5 from "../../specs/clauses/5.5.json" with { type: "json" };
import clauses7_0 from "../../specs/clauses/7.0.json" with { type: "json" };
import clausesGedc from "../../specs/clauses/gedc.json" with { type: "json" };
import gedc from "../../specs/gedc.json" with { type: "json" };

/** The files in specs/. The tests hold each to the schema. */
export const TABLES: Record<string, unknown> = {
  "5.4": v5_4,
  "5.5": v5_5,
  "5.5.1": v5_5_1,
  "5.5.2": v5_5_2,
  "5.5.5": v5_5_5,
  "7.0": v7_0,
  "7.1": v7_1,
  gedc,
};

/** The files in specs/clauses/, each by the name of its table. */
export const CLAUSES: Record<string, unknown> = {
  "5.4": clauses5_4,
  "5.5": clauses5_5,
  "5.5.1": clauses5_5_1,
  "5.5.2": clauses5_5_2,
  "7.0": clauses7_0,
  gedc: clausesGedc,
};
