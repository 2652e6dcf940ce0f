// An app with only `jobs` and `vision`, which orders several pictures at once.
import { generate } from "@inoue-ai/core";
import { createClient, jobs, vision } from "@inoue-ai/core/modular";
import { nativeFetchTransport } from "@inoue-ai/fetch-adapter/native";

export const leanClient = (options) =>
  createClient({ ...options, transport: nativeFetchTransport() }, { jobs, vision });

export async function orderPictures(client, count) {
  const order = (_, index) => generate(client, { job_type: "flux2_pro_t2i", prompt: `take ${index}` });
  return (await Promise.all(Array.from({ length: count }, order))).map(({ status }) => status);
}
