import type { Schema, Vocabulary } from "./contract.ts";

// TypeScript takes a union with `{}`, null and undefined for `unknown`, and still completes its other members.
const loose = `/** Any value, as \`unknown\` is. The editor suggests \`Known\`, but nothing checks that it is one. */
export type Loose<Known> = Known | NonNullable<unknown> | null | undefined;`;

/** The source of each type of the vocabulary, by its name. */
export function vocabularyTypes({ strings, objects }: Vocabulary): Map<string, string> {
  const sources = new Map([["Loose", loose]]);
  for (const [name, { includes = [], values }] of Object.entries(strings)) {
    const members = [...includes, ...values.map((value) => JSON.stringify(value))];
    const line = `export type ${name} = Open<${members.join(" | ")}>;`;
    const source =
      line.length <= 110 ? line : `export type ${name} = Open<\n  | ${members.join("\n  | ")}\n>;`;
    sources.set(name, `/** The Backend may add others. */\n${source}`);
  }
  for (const [name, { description, properties }] of Object.entries(objects)) {
    const fields = Object.entries(properties).map(
      ([field, property]) => `  /** ${property.description} */\n  ${field}?: Loose<${property.type}>;\n`,
    );
    sources.set(
      name,
      `/** ${description} */\nexport interface ${name} {\n${fields.join("")}  [field: string]: unknown;\n}`,
    );
  }
  return sources;
}

/** Gives `given` the type and the note that the vocabulary has for `field`, if any. It accepts all that it did before. */
export function withVocabulary(
  { strings, objects, notes }: Vocabulary,
  field: string,
  given: Schema,
): Schema {
  const note = notes.find(({ fields }) => fields.includes(field))?.text;
  const schema = note ? { ...given, description: `${given.description ?? ""} ${note}`.trim() } : given;
  const [name] =
    Object.entries({ ...strings, ...objects }).find(([, { fields }]) => fields.includes(field)) ?? [];
  if (!name) return schema;
  if (schema.items) return { ...schema, items: { ...schema.items, tsType: name } };
  return { ...schema, tsType: schema.type ? name : `Loose<${name}>` };
}
