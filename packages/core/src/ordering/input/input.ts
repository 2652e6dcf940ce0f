import { ensure, isBlob, isRecord, kindOf } from "../../checks/values.ts";
import { bodyDefaults } from "../../generated/body-defaults.ts";
import { type EngineInputs, engines } from "../../generated/engines.ts";
import { serializeBody } from "../../request/body.ts";

/** A method of `vision`, such as `flux` or `nanoBanana`. */
export type Engine = keyof EngineInputs;

type Known<Type> = Type extends string ? (string extends Type ? never : Type) : never;

/** The job types that need no `engine`. */
export type KnownJobType<Name extends Engine = Engine> = Known<EngineInputs[Name]["job_type"]>;

type WithBlobs<Input> = {
  [Field in keyof Input]: Field extends `${string}asset_ids`
    ? readonly (string | Blob)[] | null | undefined
    : Field extends `${string}asset_id`
      ? Input[Field] | Blob
      : Input[Field];
};

type InputOf<Name extends Engine, Type> = WithBlobs<EngineInputs[Name]> & { job_type: Type };

/**
 * What `generate` takes for a job type: its engine's input, with a `Blob` wherever an asset's id may stand.
 * A job type that the SDK does not know needs its `engine`.
 */
export type GenerateInput<Type extends string = string> = {
  [Name in Engine]: string extends Type
    ? InputOf<Name, Type> & { engine?: string | undefined }
    : Type extends KnownJobType
      ? Type extends KnownJobType<Name>
        ? InputOf<Name, Type> & { engine?: Name | undefined }
        : never
      : InputOf<Name, Type> & { engine: Name };
}[Engine];

export type Body = Record<string, unknown> & { job_type: string };

/** An input that has been checked. */
export class Input {
  readonly engine: Engine;
  readonly jobType: string;
  /** In the order in which `body` takes their ids. */
  readonly blobs: Blob[] = [];

  /** Each Blob stands as its place in `blobs`. */
  readonly #fields: Record<string, unknown>;

  constructor(input: unknown) {
    ensure(isRecord(input), "the input must be an object, such as { job_type, prompt }");
    const { engine, ...given } = input;
    const jobType = given.job_type;
    ensure(typeof jobType === "string" && jobType, "the input needs a job_type, such as flux2_pro_t2i");
    this.jobType = jobType;
    this.engine = engineOf(jobType, engine);
    const entries = Object.entries(given).sort(([left], [right]) => (left < right ? -1 : 1));
    const marked = mapAssets(Object.fromEntries(entries), (asset) => {
      const file =
        ArrayBuffer.isView(asset) || kindOf(asset) === "ArrayBuffer" ? new Blob([asset as never]) : asset;
      return isBlob(file) ? { blob: this.blobs.push(file) - 1 } : asset;
    });
    // A copy, so that the caller may change or reuse the object.
    this.#fields = JSON.parse(serializeBody(marked));
    for (const [field, value] of entries) {
      ensure(
        typeof value !== "string" || !value.includes("\0"),
        `the input's ${field} has NUL characters, as the text of a UTF-16 file has when it is read as UTF-8`,
      );
    }
    if (engine === undefined) checkFields(this.#fields, this.engine);
  }

  get pictures(): number {
    return Math.max(1, Number(this.#fields.num_images ?? this.#fields.max_images) || 1);
  }

  /** What to send, given something for each of `blobs`. */
  body(assetIds: readonly string[]): Body {
    return mapAssets(this.#fields, (asset) =>
      isRecord(asset) ? (assetIds[asset.blob as number] ?? asset) : asset,
    ) as Body;
  }

  /** As `body`, with what the client adds for the fields that are left out. */
  bodyAsSent(assetIds: readonly string[]): Body {
    return { ...bodyDefaults[`vision.${this.engine}`], ...this.body(assetIds) };
  }
}

function engineOf(jobType: string, given: unknown): Engine {
  const names = Object.keys(engines) as Engine[];
  const known = names.find((name) => ` ${engines[name].jobTypes} `.includes(` ${jobType} `));
  const engine = given ?? known;
  ensure(
    engine,
    `the job_type ${jobType} is not known: check its spelling, or name its engine (${names.join(", ")})`,
  );
  ensure(names.includes(engine as Engine), `engine must be one of ${names.join(", ")}`);
  ensure(
    engine === (known ?? engine),
    `the job_type ${jobType} belongs to the engine ${known}, not to ${engine}`,
  );
  return engine as Engine;
}

/** The Backend would refuse these too, but only after the uploads, and after a batch's earlier items. */
function checkFields(fields: Record<string, unknown>, engine: Engine): void {
  const known = engines[engine].fields.split(" ");
  const needed = engines[engine].needed.split(" ");
  const stranger = Object.keys(fields).find((field) => !known.includes(field));
  ensure(
    !stranger,
    `${engine} has no field ${stranger}: check its spelling. If the field is newer than the SDK, add engine: "${engine}" to the input`,
  );
  for (const field of needed) ensure(fields[field], `the input's ${field} is missing or empty`);
}

function mapAssets(
  fields: Record<string, unknown>,
  change: (asset: unknown) => unknown,
): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(fields).map(([name, value]) => {
      if (!/asset_ids?$/.test(name)) return [name, value];
      return [name, Array.isArray(value) ? value.map(change) : change(value)];
    }),
  );
}
