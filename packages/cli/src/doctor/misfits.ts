import type { ErrorObject } from "ajv";
import { Ajv2020 } from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { documents, isContractName, routes } from "./contract.ts";
import { differs, holds, type Verdict } from "./findings.ts";
import type { PrivateText } from "./private-text.ts";

const ajv = new Ajv2020({
  strict: false,
  allErrors: true,
  verbose: true,
  validateSchema: false,
  // Each schema checks one answer, so the time goes into compiling it.
  inlineRefs: false,
  code: { optimize: false },
});
addFormats(ajv);
for (const [file, document] of Object.entries(documents)) ajv.addSchema(document, file);

/** One way in which an answer is not as the contract has it. */
export interface Misfit {
  text: string;
  /** A field that the contract lacks breaks no program. */
  isAddition: boolean;
}

/** Holds a value against the schema at `reference`. The result names fields and types, and never a value. */
export function misfitsOf(reference: string, value: unknown, privateText: PrivateText): Misfit[] {
  const validate = ajv.getSchema(reference);
  if (!validate) throw new Error(`the contract has no schema at ${reference}`);
  const errors = validate(value) ? [] : (validate.errors ?? []);
  const misfits = errors.map((error) => ({
    text: describe(error, privateText),
    isAddition: error.keyword === "additionalProperties",
  }));
  return [...new Map(misfits.map((misfit) => [misfit.text, misfit])).values()];
}

/** Holds the `data` of a method's answer against the contract. */
export function fitOf(method: string, data: unknown, privateText: PrivateText): Verdict {
  const reference = routes.find(({ name }) => name === method)?.data;
  const misfits = reference ? misfitsOf(reference, data, privateText) : [];
  if (misfits.length === 0) return holds("No field differs from the contract.");
  const verdict = differs(`${misfits.map(({ text }) => text).join("; ")}.`);
  if (!misfits.every(({ isAddition }) => isAddition)) return verdict;
  return { ...verdict, meaning: "That breaks nothing, but the types lack it. Cast to read it." };
}

function describe({ instancePath, keyword, params, data }: ErrorObject, privateText: PrivateText): string {
  // A part that is no field of the contract is a list's index, or the key of a map.
  const parts = instancePath.split("/").slice(1);
  const steps = parts.map((part) => (isContractName(part) ? `.${part}` : "[]"));
  const at = (field?: string): string =>
    `\`${[...steps, field ? `.${field}` : ""].join("").replace(/^\./, "") || "data"}\``;
  if (keyword === "required") return `${at(params.missingProperty)} is missing`;
  if (keyword === "additionalProperties") return `${at(privateText.name(params.additionalProperty))} is new`;
  if (keyword === "format") return `${at()} is no ${params.format}`;
  if (keyword !== "type") return `${at()} breaks the rule "${keyword}"`;
  const type = data === null ? "null" : Array.isArray(data) ? "array" : typeof data;
  return `${at()} is ${type}, not ${[params.type].flat().join(" or ")}`;
}
