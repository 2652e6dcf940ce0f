import type Stripe from "stripe";
import { post, token } from "./fixtures.ts";
import { fetchHeaders, nodeHeaders } from "./headers.ts";
import { ourClient, ours } from "./ours.ts";

/** Creates one schedule entry, and resolves to it. */
export type Call = () => Promise<{ id: string }>;

interface Answer {
  data: { id: string };
}

const path = "/v1/schedule/";
const plainHeaders = { authorization: `Bearer ${token}`, "content-type": "application/json" };

/** stripe's client, and the call through its generic request method. */
export async function stripeClient(url: string): Promise<{ stripe: Stripe; call: Call }> {
  const { hostname: host, port } = new URL(url);
  const stripe = new (await import("stripe")).default(token, { host, port, protocol: "http" });
  return {
    stripe,
    call: async () => ((await stripe.rawRequest("POST", path, post)) as unknown as Answer).data,
  };
}

/** Each sends the same post over kept-alive connections, and parses the answer. A process loads only its own. */
export const contenders: Record<string, (url: string) => Promise<Call>> = {
  ...Object.fromEntries(
    ours.map((name) => [
      name,
      async (url: string): Promise<Call> => {
        const client = await ourClient(name, url);
        return () => client.schedule.create(post);
      },
    ]),
  ),

  async "node:http"(url) {
    const send = (await import("./bare-http.ts")).bareHttp(url);
    return () => send("POST", path, post);
  },

  async undici(url) {
    const pool = new (await import("undici")).Pool(url);
    return async () => {
      const headers = nodeHeaders(token, true);
      const { body } = await pool.request({ path, method: "POST", headers, body: JSON.stringify(post) });
      return ((await body.json()) as Answer).data;
    };
  },

  async fetch(url) {
    return async () => {
      const headers = fetchHeaders(token, true);
      const response = await fetch(url + path, { method: "POST", headers, body: JSON.stringify(post) });
      return ((await response.json()) as Answer).data;
    };
  },

  async ky(url) {
    const { default: ky } = await import("ky");
    return async () =>
      (await ky.post(url + path, { headers: fetchHeaders(token, true), json: post }).json<Answer>()).data;
  },

  async axios(url) {
    const client = (await import("axios")).default.create({
      baseURL: url,
      headers: plainHeaders,
      proxy: false,
    });
    return async () => (await client.post<Answer>(path, post)).data.data;
  },

  async got(url) {
    const { default: got } = await import("got");
    return async () =>
      (await got.post(url + path, { headers: plainHeaders, json: post }).json<Answer>()).data;
  },

  async "openapi-fetch"(url) {
    type Json<Value> = { content: { "application/json": Value } };
    type Paths = { [path]: { post: { requestBody: Json<typeof post>; responses: { 200: Json<Answer> } } } };
    const client = (await import("openapi-fetch")).default<Paths>({ baseUrl: url, headers: plainHeaders });
    return async () => ((await client.POST(path, { body: post })).data as Answer).data;
  },

  async stripe(url) {
    return (await stripeClient(url)).call;
  },

  async openai(url) {
    const client = new (await import("openai")).default({ baseURL: url, apiKey: token });
    return async () => (await client.post<Answer>(path, { body: post })).data;
  },
};

/** Makes the call of the contender with this name. */
export function connect(name: string, url: string): Promise<Call> {
  return (contenders[name] as (url: string) => Promise<Call>)(url);
}
