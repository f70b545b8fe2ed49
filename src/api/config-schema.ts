import { z } from "zod";
import { EFFECTS } from "../check/finding.js";
import type { Rule } from "../check/rule.js";
import { nearestPath } from "../grammar/tag-paths.js";
import { errorOf, messageOf } from "../io/failure.js";
import { HOUSE, houseName, patternOf } from "../rules/house.js";
import { GROUP_NAMES, RULES } from "../rules/index.js";
import { EXTENSION_TAG } from "../syntax/tag-names.js";
import { APPROXIMATE_YEARS } from "../tree/store/tree-store.js";
import { closest } from "../values/suggest.js";
import { type Config, LEVELS } from "./config.js";

/** An object whose error for an unknown key names the nearest known one. */
function strict<Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape> {
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === "unrecognized_keys"
        ? `unknown key "${issue.keys[0]}"; did you mean "${closest(issue.keys[0] ?? "", Object.keys(shape))}"?`
        : undefined,
  });
}

function oneOf(values: string[]): z.ZodType {
  const all = values.length < 6 ? ` The choices are ${values.join(", ")}.` : "";
  return z.enum(values, {
    error: ({ input }) =>
      `${JSON.stringify(input)} is not valid; did you mean "${closest(String(input), values)}"?${all}`,
  });
}

const HOUSE_NAME = new RegExp(`^${HOUSE}/`);
const level = oneOf(LEVELS).meta({ id: "severity" });
const preset = oneOf(["recommended", "strict", "publish"]).optional();
const globs = z.array(z.string().min(1)).describe("Globs, relative to this file.");

function setting({ options = {}, summary }: Rule): z.ZodType {
  const fields = Object.entries(options).map(([name, option]) => {
    const type = typeof option.default === "number" ? z.number().nonnegative() : z.array(z.string());
    return [name, type.optional().meta({ description: option.description, default: option.default })];
  });
  return z
    .union([level, strict({ severity: level.optional(), ...Object.fromEntries(fields) })])
    .optional()
    .describe(summary);
}

const TAG_PATH = z.string().superRefine((path, context) => {
  const nearest = nearestPath(path);
  if (nearest !== path) context.addIssue(`no version of GEDCOM has the path "${path}"; did you mean "${nearest}"?`);
});
const oneOrMore = <Item extends z.ZodType>(item: Item): z.ZodType<z.output<Item> | z.output<Item>[]> =>
  z.union([item, z.array(item).min(1)]);

const PATTERN = z.string().superRefine((match, context) => {
  try {
    patternOf(match);
  } catch (error) {
    context.addIssue(messageOf(error).replace(/^Invalid/, "invalid"));
  }
});

const houseRule = strict({
  name: z
    .string()
    .regex(/^[\w-]+$/, "use letters, digits and hyphens")
    .describe("Its findings have the rule house/NAME."),
  at: oneOrMore(TAG_PATH).describe("The end of the tag paths that it is about, such as INDI.BIRT or PLAC."),
  require: oneOrMore(z.string())
    .optional()
    .describe("What must stand under such a line: a tag, or a path such as SOUR.PAGE."),
  match: PATTERN.optional().describe("A regular expression that its value must match."),
  oneOf: z.array(z.string()).min(1).optional().describe("The values that it may have."),
  forbid: z.boolean().optional().describe("Such a line must not be there at all."),
  message: z.string().min(1).optional().describe("The message of its findings."),
  severity: level.optional().describe("error, unless given."),
}).superRefine(({ at, require, match, oneOf, forbid }, context) => {
  const asksMore = (require ?? match ?? oneOf) !== undefined;
  if (!forbid && !asksMore) context.addIssue("say what it asks: require, match, oneOf or forbid");
  if (forbid && asksMore) context.addIssue("a line that is forbidden cannot be asked for more: make two rules");
  for (const above of [at].flat())
    for (const below of [require ?? []].flat()) {
      const message = TAG_PATH.safeParse(`${above}.${below}`).error?.issues[0]?.message;
      if (message) context.addIssue({ code: "custom", path: ["require"], message });
    }
});

const houseRules = z
  .array(houseRule)
  .superRefine((all, context) => {
    for (const [at, { name }] of all.entries())
      if (all.findIndex((other) => other.name === name) < at)
        context.addIssue({
          code: "custom",
          path: [at, "name"],
          message: `an earlier house rule is called "${name}" too`,
        });
  })
  .optional()
  .describe("The repository's own rules.");

const extensions = z
  .record(
    z.string().regex(EXTENSION_TAG),
    TAG_PATH.refine((path) => !/(^|\.)_|^(HEAD|TRLR)$/.test(path), "name a standard structure, such as INDI.EVEN"),
    {
      error: ({ code }) =>
        code === "invalid_key" ? "an extension tag begins with an underscore, and is in capitals" : undefined,
    },
  )
  .optional()
  .describe("For each extension tag, the path of the standard structure that it is checked as.");

/** `houseNames` are those of the config's own rules. Without them the schema is for editors, and takes any such name. */
export function configSchema(houseNames?: string[]): z.ZodType {
  const names = [...GROUP_NAMES, ...RULES.map(({ name }) => name), ...(houseNames ?? [])];
  const ofHouse = z.union([level, strict({ severity: level.optional() })]).optional();
  const rules = strict(
    Object.fromEntries([
      ...GROUP_NAMES.map((name) => [name, level.optional().describe("All rules of this group.")]),
      ...RULES.map((rule) => [rule.name, setting(rule)]),
      ...(houseNames ?? []).map((name) => [name, ofHouse]),
    ]),
  )
    .meta(
      houseNames
        ? {}
        : {
            id: "rules",
            patternProperties: { [HOUSE_NAME.source]: { anyOf: [{ enum: LEVELS }, { type: "object" }] } },
          },
    )
    .optional();
  return strict({
    $schema: z.string().optional(),
    preset,
    rules,
    effects: z
      .array(oneOf(EFFECTS))
      .min(1)
      .optional()
      .describe("Report only the findings that have one of these effects."),
    approximateYears: z
      .number()
      .nonnegative()
      .max(1000)
      .optional()
      .meta({ description: "The years by which ABT, EST and CAL may be off.", default: APPROXIMATE_YEARS }),
    houseRules,
    extensions,
    ignore: globs.optional(),
    overrides: z.array(strict({ files: globs, preset, rules })).optional(),
    exceptions: z
      .array(
        strict({
          record: z.string().min(1).optional(),
          person: z.string().min(1).optional(),
          rule: houseNames ? oneOf(names) : z.union([oneOf(names), z.string().regex(HOUSE_NAME)]),
          reason: z.string().trim().min(1, "give a reason"),
          files: globs.optional(),
        }).refine(({ record, person }) => record || person, "name a record or a person"),
      )
      .optional(),
  });
}

function explain(issue: z.core.$ZodIssue, value: unknown, above: PropertyKey[]): string {
  const path = [...above, ...issue.path];
  if (issue.code !== "invalid_union") return `${path.length > 0 ? `${path.join(".")}: ` : ""}${issue.message}`;
  const found = path.reduce((inner, key) => (inner as Record<PropertyKey, unknown>)[key], value);
  const [inner] = issue.errors[typeof found === "object" ? 1 : 0] ?? [];
  return inner ? explain(inner, value, path) : issue.message;
}

/** `origin` names the config in a message. */
export function parseConfig(value: unknown, origin: string): Config {
  const stated = z
    .object({ houseRules: z.array(z.object({ name: z.string() }).catch({ name: "" })) })
    .safeParse(value).data;
  const { error } = configSchema(stated?.houseRules.map(houseName) ?? []).safeParse(value);
  // A mistyped key is the cause of the key that is then missing.
  const issue = error?.issues.find(({ code }) => code === "unrecognized_keys") ?? error?.issues[0];
  if (issue) throw errorOf("invalid-config", `${origin}: ${explain(issue, value, [])}`);
  return value as Config;
}
