import { InoueClient } from "./index.ts";

export const success = { status: 200, headers: {}, body: '{"ok":true,"data":"done"}' };

/** A client with no network. `answer` gets each request and its number, and returns a response or throws. */
export function scriptedClient(answer = () => success, options = {}) {
  const requests = [];
  const send = async (request) => answer(request, requests.push({ ...request, at: Date.now() }));
  return {
    requests,
    client: new InoueClient({ baseUrl: "https://example.com", transport: { send }, ...options }),
  };
}

/** Resolves to the result or to the error. */
export const settle = (promise) => promise.catch((error) => error);
