import { expect, test, vi } from "vitest";
import { clientFor, failure, localBackend, requestsTo } from "../support/setup.ts";

const account = { email: "ada@example.com", password: "correct horse" };

async function loggedIn(backendOptions) {
  const backend = await localBackend(backendOptions);
  const onTokens = vi.fn();
  const client = clientFor(backend.url, { onTokens });
  backend.seed.user(account);
  await client.auth.login(account);
  return { backend, client, onTokens };
}

test("register keeps the token pair", async () => {
  const client = clientFor((await localBackend()).url);
  const { access_token, refresh_token } = await client.auth.register(account);
  expect(client.auth.getTokens()).toEqual({ access_token, refresh_token });
  expect((await client.auth.me()).user.email).toBe(account.email);
});

test("concurrent calls spend the refresh token once, and the app hears of each new pair", async () => {
  const { backend, client, onTokens } = await loggedIn();
  for (const round of [1, 2]) {
    backend.expireTokens();
    await Promise.all(Array.from({ length: 20 }, () => client.auth.me()));
    expect(requestsTo(backend, "auth.refresh")).toHaveLength(round);
  }
  expect(onTokens).toHaveBeenCalledTimes(3);
  expect(onTokens).toHaveBeenLastCalledWith(client.auth.getTokens());
});

test("a stored pair is restored in another client, and renews itself there", async () => {
  const { backend, client } = await loggedIn();
  const restored = clientFor(backend.url);
  restored.auth.setTokens(JSON.parse(JSON.stringify(client.auth.getTokens())));
  backend.expireTokens();
  expect((await restored.auth.me()).user.email).toBe(account.email);
});

test("a refresh by hand replaces the kept pair", async () => {
  const { backend, client } = await loggedIn();
  const { refresh_token } = await client.auth.refresh();
  backend.expireTokens();
  await client.auth.me();
  expect(requestsTo(backend, "auth.refresh")[1].body).toEqual({ refresh_token });
});

test("a refresh whose caller aborts is finished, so the spent token is not sent again", async () => {
  const { backend, client } = await loggedIn();
  backend.expireTokens();
  const controller = new AbortController();
  backend.inject(({ operation }) => {
    if (operation !== "auth.refresh") return undefined;
    controller.abort();
    return { delayMs: 100, stage: "after" };
  });
  expect(await failure(client.auth.me({ signal: controller.signal }))).toMatchObject({ code: "aborted" });
  await client.auth.me();
  expect(requestsTo(backend, "auth.refresh")).toHaveLength(1);
});

test("a refused refresh token fails the call with a 401, and does not loop", async () => {
  const { backend, client } = await loggedIn();
  client.auth.setTokens({ access_token: "stale", refresh_token: "spent" });
  expect(await failure(client.auth.me())).toMatchObject({ status: 401, message: "invalid refresh token" });
  expect(requestsTo(backend, "auth.refresh")).toHaveLength(1);
});

test("logout forgets the pair, even when its request fails", async () => {
  const { backend, client, onTokens } = await loggedIn();
  backend.inject({ operation: "auth.logout", status: 500 });
  await failure(client.auth.logout());
  expect(client.auth.getTokens()).toBeUndefined();
  expect(onTokens).toHaveBeenLastCalledWith(undefined);
  expect(await failure(client.auth.me())).toMatchObject({ message: "missing bearer token" });
});

test("a refresh that ends after the session did does not bring it back", async () => {
  const { backend, client } = await loggedIn();
  backend.expireTokens();
  backend.inject(({ operation }) => void (operation === "auth.refresh" && client.auth.setTokens(undefined)));
  await client.auth.me();
  expect(client.auth.getTokens()).toBeUndefined();
});

test("a slow refresh is shared by a later call, a refresh by hand and a closing client", async () => {
  const { backend, client } = await loggedIn();
  backend.expireTokens();
  backend.inject({ operation: "auth.refresh", delayMs: 2500, stage: "after" });
  const hasty = failure(client.auth.me({ timeoutMs: 300 }));
  await vi.waitFor(() => expect(requestsTo(backend, "auth.refresh")).toHaveLength(1), { interval: 5 });
  const [{ user }] = await Promise.all([client.auth.me(), client.auth.refresh(), hasty, client.close()]);
  expect([user.email, requestsTo(backend, "auth.refresh").length]).toEqual([account.email, 1]);
});

test("a call that is in flight at close can still renew its token", async () => {
  const { backend, client } = await loggedIn();
  backend.expireTokens();
  expect((await Promise.all([client.auth.me(), client.close()]))[0].user.email).toBe(account.email);
});
