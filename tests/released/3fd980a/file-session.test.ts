import { existsSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { InoueClient, type SessionStore, type SessionTokens } from "@inoue-ai/core";
import { fileSession, nodeTransport } from "@inoue-ai/node-adapter";
import { expect, onTestFinished, test } from "vitest";
import { connect, login, read, scratchFolder } from "./setup.js";

function clientOn(baseUrl: string, path: string): InoueClient {
  const sessionStore: SessionStore = fileSession(path);
  const client = new InoueClient({ baseUrl, transport: nodeTransport(), sessionStore });
  onTestFinished(() => client.close());
  return client;
}

test("a file that the release wrote is a login, which two clients renew in turn", async () => {
  const { backend, tokens } = await connect();
  const path = join(scratchFolder(), "session.json");
  const recorded: SessionTokens = JSON.parse(read("session.txt"));
  // The recorded tokens were of a local Backend that is gone.
  const text = read("session.txt")
    .replace(recorded.access_token, tokens.access_token)
    .replace(recorded.refresh_token, tokens.refresh_token);
  writeFileSync(path, text, { mode: 0o600 });
  const clients = [1, 2].map(() => clientOn(backend.url, path));
  const emails = () => Promise.all(clients.map(async ({ auth }) => (await auth.me()).user.email));

  expect(await emails()).toEqual([login.email, login.email]);
  backend.expireTokens();
  expect(await emails()).toEqual([login.email, login.email]);
  expect((await fileSession(path).load())?.refresh_token).not.toBe(tokens.refresh_token);
});

test("a login is kept for the next process and for its owner alone, until a logout", async () => {
  const { backend } = await connect();
  const path = join(scratchFolder(), "config", "session.json");
  await clientOn(backend.url, path).auth.login(login);
  const next = clientOn(backend.url, path);

  expect(await next.auth.me()).toMatchObject({ user: { email: login.email } });
  expect(existsSync(path)).toBe(true);
  if (process.platform !== "win32") expect(statSync(path).mode & 0o777).toBe(0o600);
  await next.auth.logout();
  expect(await fileSession(path).load()).toBeFalsy();
});
