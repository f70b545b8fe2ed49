import { z } from "zod";
import type { Rule } from "../check/rule.js";
import { GedcomError } from "../io/failure.js";
import { GROUP_NAMES, RULES } from "../rules/index.js";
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

const rules = strict(
  Object.fromEntries([
    ...GROUP_NAMES.map((name) => [name, level.optional().describe("All rules of this group.")]),
    ...RULES.map((rule) => [rule.name, setting(rule)]),
  ]),
)
  .meta({ id: "rules" })
  .optional();

export const configSchema = strict({
  $schema: z.string().optional(),
  preset,
  rules,
  approximateYears: z
    .number()
    .nonnegative()
    .max(1000)
    .optional()
    .meta({ description: "The years by which ABT, EST and CAL may be off.", default: APPROXIMATE_YEARS }),
  ignore: globs.optional(),
  overrides: z.array(strict({ files: globs, preset, rules })).optional(),
  exceptions: z
    .array(
      strict({
        record: z.string().min(1).optional(),
        person: z.string().min(1).optional(),
        rule: oneOf([...GROUP_NAMES, ...RULES.map(({ name }) => name)]),
        reason: z.string().trim().min(1, "give a reason"),
        files: globs.optional(),
      }).refine(({ record, person }) => record || person, "name a record or a person"),
    )
    .optional(),
});

function explain(issue: z.core.$ZodIssue, value: unknown, above: PropertyKey[]): string {
  const path = [...above, ...issue.path];
  if (issue.code !== "invalid_union") return `${path.length > 0 ? `${path.join(".")}: ` : ""}${issue.message}`;
  const found = path.reduce((inner, key) => (inner as Record<PropertyKey, unknown>)[key], value);
  const [inner] = issue.errors[typeof found === "object" ? 1 : 0] ?? [];
  return inner ? explain(inner, value, path) : issue.message;
}

/** `origin` names the config in a message. */
export function parseConfig(value: unknown, origin: string): Config {
  const { error } = configSchema.safeParse(value);
  // A mistyped key is the cause of the key that is then missing.
  const issue = error?.issues.find(({ code }) => code === "unrecognized_keys") ?? error?.issues[0];
  if (issue) throw new GedcomError(`${origin}: ${explain(issue, value, [])}`);
  return value as Config;
}
