import type { Enums, GenerateInput } from "@inoue-ai/core";
import { engines } from "../generated/engines.ts";
import { cited } from "../invocation.ts";
import { quoted } from "../terminal/text.ts";
import { suggestion } from "./field-names.ts";
import {
  fieldFor,
  isJobType,
  type JobKind,
  kindOf,
  knownJobTypes,
  needsPrompt,
  needsSource,
} from "./job-types.ts";
import { checkOption, defaultsOf } from "./options.ts";
import { type Reference, ReferenceReader, takesAssets } from "./references.ts";
import { CellError, checkIntact, parseValue } from "./values.ts";

/** An input that has been checked. Its references become ids and files in {@link toInput}. */
export interface Draft {
  jobType: string;
  values: Record<string, unknown>;
  references: Record<string, Reference[]>;
}

/** Is told of each fault, with the name under which the user gave the field. */
export type Report = (field: string, message: string) => void;

/** Turns the texts of a row, or of a command line, into an input. */
export class InputReader {
  /** The settings that no input so far has had a field for. */
  readonly unusedSettings: Set<string>;

  /** By job type, each default that has been filled in, as `aspect_ratio=1:1`. */
  readonly #filledIn = new Map<string, Set<string>>();
  readonly #enums: Partial<Enums>;
  readonly #settings: Map<string, string>;
  readonly #cellReferences: ReferenceReader;
  readonly #settingReferences = new ReferenceReader(".");

  /** `settings` stand in for empty cells. A cell's file is looked for in `folder`, and a setting's in this one. */
  constructor(enums: Partial<Enums>, settings: Map<string, string>, folder: string) {
    this.#enums = enums;
    this.#settings = settings;
    this.#cellReferences = new ReferenceReader(folder);
    this.unusedSettings = new Set(
      [...settings.keys()].filter((name) => name !== "job_type" && name !== "engine"),
    );
  }

  /** Lines that state the defaults that have been filled in. */
  get defaultNotes(): string[] {
    return [...this.#filledIn].map(
      ([jobType, values]) => `Filled in for ${jobType}, where none was given: ${[...values].join(", ")}.`,
    );
  }

  /** `cells` has no empty text. It gives nothing if the job type is at fault. */
  async read(cells: Map<string, string>, report: Report): Promise<Draft | undefined> {
    const job = this.#kindOf(cells, report);
    if (!job) return undefined;
    const draft: Draft = { jobType: job.jobType, values: {}, references: {} };
    if (!isJobType(job.jobType)) draft.values.engine = job.engine;

    const given = new Set<string>();
    for (const [name, text, isSetting] of this.#texts(cells)) {
      const field = fieldFor(job, name);
      if (isSetting && field) this.unusedSettings.delete(name);
      if (isSetting && (!field || given.has(field))) continue;
      try {
        if (!field) throw new CellError(`${job.jobType} has no such field. It has ${fieldList(job)}.`);
        if (given.has(field)) throw new CellError(`Another column gives ${field} too.`);
        given.add(field);
        await this.#fill(draft, job, field, text, isSetting ? this.#settingReferences : this.#cellReferences);
      } catch (error) {
        if (!(error instanceof CellError)) throw error;
        report(name, error.message);
      }
    }
    reportMissing(job, given, report);
    for (const [field, value] of Object.entries(defaultsOf(job.engine, job.jobType, draft.values))) {
      if (given.has(field)) continue;
      this.#filledIn.set(
        job.jobType,
        (this.#filledIn.get(job.jobType) ?? new Set<string>()).add(`${field}=${value}`),
      );
      try {
        draft.values[field] = checkOption(this.#enums, job, field, value);
      } catch (error) {
        report(field, `It needs a value: ${(error as Error).message}`);
      }
    }
    return draft;
  }

  *#texts(cells: Map<string, string>): Generator<[name: string, text: string, isSetting: boolean]> {
    for (const source of [cells, this.#settings]) {
      for (const [name, text] of source) {
        if (name !== "job_type" && name !== "engine") yield [name, text, source !== cells];
      }
    }
  }

  async #fill(
    draft: Draft,
    job: JobKind,
    field: string,
    text: string,
    files: ReferenceReader,
  ): Promise<void> {
    checkIntact(text);
    if (!takesAssets(field)) {
      const value = parseValue(field, job.fields[field] ?? "text", text);
      draft.values[field] = checkOption(this.#enums, job, field, value);
      return;
    }
    const references = await files.read(text);
    if (references.length > 1 && !field.endsWith("s")) {
      throw new CellError(`${job.jobType} takes one reference, and this is ${references.length}.`);
    }
    checkOption(this.#enums, job, field, references);
    if (references.length > 0) draft.references[field] = references;
  }

  #kindOf(cells: Map<string, string>, report: Report): JobKind | undefined {
    const [jobType, named] = ["job_type", "engine"].map((name) =>
      (cells.get(name) ?? this.#settings.get(name))?.toLowerCase(),
    );
    const refuse = (field: string, message: string): undefined => void report(field, message);
    if (!jobType) return refuse("job_type", "It is missing. Give one, as in --type flux2_pro_t2i.");

    const known = kindOf(jobType)?.engine;
    const engine = named ? Object.keys(engines).find((name) => name.toLowerCase() === named) : known;
    const offered = this.#enums.job_types ?? [];
    if (named && (!engine || engine !== (known ?? engine))) {
      return refuse(
        "engine",
        `${quoted(named)} is not the engine of ${jobType}. Use ${known ?? Object.keys(engines).join(", ")}.`,
      );
    }
    if (offered.length > 0 ? !offered.includes(jobType) : !engine) {
      const hint = known ? "" : suggestion(jobType, knownJobTypes());
      return refuse(
        "job_type",
        `The Backend has no job type ${quoted(jobType)}.${hint || ` ${cited("types")} lists them.`}`,
      );
    }
    if (!engine)
      return refuse("job_type", `The engine of ${jobType} is not known. Give it in a field named engine.`);
    return kindOf(jobType, engine);
  }
}

function fieldList({ fields }: JobKind): string {
  return Object.keys(fields)
    .filter((field) => field !== "job_type")
    .join(", ");
}

function reportMissing(job: JobKind, given: Set<string>, report: Report): void {
  const { jobType } = job;
  const hasSource = [...given].some((field) => /asset_id|_url|task_id/.test(field));
  if (needsSource(jobType) && !hasSource)
    report("reference", `It is missing, and ${jobType} needs a picture or a video to start from.`);
  if (!given.has("prompt") && needsPrompt(job, hasSource || given.has("multi_prompt")))
    report("prompt", "It is empty.");
}

/** What `generate` takes. `outputOf` gives the id of another row's output. */
export function toInput(
  { jobType, values, references }: Draft,
  outputOf: (key: string) => string,
): GenerateInput {
  const input: Record<string, unknown> = { job_type: jobType, ...values };
  for (const [field, list] of Object.entries(references)) {
    const assets = list.map((each) =>
      each.kind === "file" ? each.file : each.kind === "row" ? outputOf(each.id) : each.id,
    );
    input[field] = field.endsWith("s") ? assets : assets[0];
  }
  return input as unknown as GenerateInput;
}
