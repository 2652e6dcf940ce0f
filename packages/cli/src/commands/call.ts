import { type InoueClient, type Page, UsageError } from "@inoue-ai/core";
import { checkFields, readParams } from "../call/params.ts";
import { type Arguments, type Callable, writtenMethods } from "../call/written-methods.ts";
import type { Context } from "../context.ts";
import { CommandError } from "../errors.ts";
import { methods } from "../generated/methods.ts";
import { suggestion } from "../input/field-names.ts";
import { cited, invocation } from "../invocation.ts";
import { confirmSpending } from "../terminal/ask.ts";
import { note } from "../terminal/notes.ts";
import { table } from "../terminal/table.ts";
import { jsonText } from "../terminal/text.ts";

interface Flags {
  data?: string;
  all?: boolean;
  yes?: boolean;
}

const callables = new Map<string, Callable>(Object.entries({ ...methods, ...writtenMethods }));
const variables = { adminToken: "INOUE_ADMIN_TOKEN", bootstrapSecret: "INOUE_BOOTSTRAP_SECRET" };

/** `inoue call` */
export async function call(context: Context<Flags>): Promise<boolean> {
  const { flags, signal } = context;
  const [name = "", ...ids] = context.args;
  const method = callables.get(name);
  if (!method) return listMethods(context, name);
  if (ids.length !== method.ids.length || ids.some((id) => !id.trim())) {
    throw new CommandError(`Write it as: ${invocation} call ${usageOf(name, method)}`);
  }
  if (flags.all && !method.isPaged) throw new CommandError(`${name} has no pages, so it takes no --all.`);
  const params = flags.data === undefined ? undefined : await readParams(flags.data, signal);
  if (params) checkFields(name, params, method.fields);

  const connection = await context.connect({ login: method.auth ? "optional" : "required" });
  const secret = method.auth === "adminToken" || method.auth === "bootstrapSecret" ? method.auth : undefined;
  if (secret && !connection[secret]) throw new CommandError(`${name} needs ${variables[secret]}.`);
  const options = { signal, ...(secret && { [secret]: connection[secret] }) } as Arguments["options"];
  if (method.isPaid) {
    note(`${name}: ${method.summary}`);
    await confirmSpending(context, "Spend credits on it?");
  }

  context.start();
  const given = { ids, params, options };
  const answer = await (method.call?.(connection.client, given) ??
    invoke(connection.client, name, method, given));
  const result = method.isPaged ? await readPages(answer as Page<unknown>, flags.all) : answer;
  context.print(result, jsonText(result).split("\n"));
  return true;
}

function invoke(
  client: InoueClient,
  name: string,
  { fields }: Callable,
  { ids, params, options }: Arguments,
): unknown {
  const [resource = "", member = ""] = name.split(".");
  const method = Reflect.get(client, resource)?.[member];
  if (typeof method !== "function")
    throw new UsageError(`this version of @inoue-ai/core has no ${name}: update it`);
  return method(...ids, ...(fields ? [params] : []), options);
}

async function readPages(page: Page<unknown>, wantsAll: boolean | undefined): Promise<unknown> {
  if (!wantsAll) {
    if (page.hasNext) note("This is one page. --all gets every item.");
    return page;
  }
  const items: unknown[] = [];
  for await (const item of page) items.push(item);
  return { items, total: items.length, hasNext: false };
}

/** With no name it lists every method, and with a resource's name that one's. */
function listMethods(context: Context, resource: string): boolean {
  const names = [...callables.keys()].sort();
  const listed = names.filter((name) => !resource || name.startsWith(`${resource}.`));
  if (listed.length === 0) {
    throw new CommandError(
      `There is no method ${resource}.${suggestion(resource, names)} ${cited("call")} lists them.`,
    );
  }
  const entries = listed.map((name) => ({ name, ...(callables.get(name) as Callable) }));
  context.print(entries, table(entries.map((entry) => [usageOf(entry.name, entry), entry.summary])));
  return true;
}

function usageOf(name: string, { ids, fields }: Callable): string {
  return [name, ...ids.map((id) => id.toUpperCase()), ...(fields ? ["[--data JSON]"] : [])].join(" ");
}
