import { InoueClient, type SessionStore, type SessionTokens, type Transport } from "@inoue-ai/core";
import { type WebStorage, webStorageSession } from "@inoue-ai/fetch-adapter";
import { expect, test } from "vitest";

const storedPair = '{"access_token":"access-1","refresh_token":"refresh-1"}';
const renewedPair = '{"access_token":"access-2","refresh_token":"refresh-2"}';

/** A Backend for which the stored access token has expired, and the stored refresh token works. */
const transport: Transport = {
  async send({ url, headers, body }) {
    const answer = (data: string) => ({
      status: 200,
      headers: {},
      body: `{"ok":true,"data":${data},"meta":{}}`,
    });
    if (url.endsWith("/refresh") && body === '{"refresh_token":"refresh-1"}') return answer(renewedPair);
    if (headers.authorization === "Bearer access-2") return answer('{"id":"1"}');
    return {
      status: 401,
      headers: {},
      body: '{"ok":false,"error":{"code":"unauthorized","message":"expired"},"meta":{}}',
    };
  },
};
const settings = { baseUrl: "https://backend.test", transport };

function storageWith(text: string): WebStorage {
  const items = new Map([["inoue", text]]);
  return { getItem: (key) => items.get(key) ?? null, setItem: (key, value) => void items.set(key, value) };
}

test("format 1: the pair that onTokens gave opens with setTokens, and renews", async () => {
  const heard: (SessionTokens | undefined)[] = [];
  const client = new InoueClient({ ...settings, onTokens: (tokens) => heard.push(tokens) });
  client.auth.setTokens(JSON.parse(storedPair));

  expect(client.auth.getTokens()).toEqual(JSON.parse(storedPair));
  expect(await client.jobs.get("1")).toEqual({ id: "1" });
  expect(heard.at(-1)).toEqual(JSON.parse(renewedPair));
});

test("format 2: a login in web storage opens, and renews in place", async () => {
  const storage = storageWith(storedPair);
  const client = new InoueClient({ ...settings, sessionStore: webStorageSession(storage, "inoue") });

  expect(await client.auth.loadTokens()).toEqual(JSON.parse(storedPair));
  expect(await client.jobs.get("1")).toEqual({ id: "1" });
  expect(JSON.parse(storage.getItem("inoue") ?? "")).toEqual(JSON.parse(renewedPair));
});

test("format 2: a logout in web storage opens as no login", async () => {
  const client = new InoueClient({
    ...settings,
    sessionStore: webStorageSession(storageWith("null"), "inoue"),
  });

  expect(await client.auth.loadTokens()).toBeUndefined();
});

test("a hand-written store needs only load and save", async () => {
  let text = storedPair;
  const sessionStore: SessionStore = {
    load: async () => JSON.parse(text),
    save(tokens) {
      text = JSON.stringify(tokens ?? null);
    },
  };

  expect(await new InoueClient({ ...settings, sessionStore }).jobs.get("1")).toEqual({ id: "1" });
  expect(JSON.parse(text)).toEqual(JSON.parse(renewedPair));
});
