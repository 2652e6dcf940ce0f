import { expect, test, vi } from "vitest";
import { account } from "../support/direct-orders.ts";
import { closedPort, localBackend, post, requestsTo } from "../support/setup.ts";
import { consumer, tarballs } from "./consumer.ts";
import { saveRecipes } from "./recipes.ts";

test.each([
  ["14", "18"],
  ["latest", "latest"],
])("a Next.js app on %s builds, and loses no write", async (next, react) => {
  const backend = await localBackend();
  backend.seed.user(account);
  const jobs = Array.from({ length: 5 }, () => backend.seed.job().id);
  const { cwd, install, launch, run } = consumer({
    from: "tests/installs/consumers/next",
    type: "module",
    variables: { INOUE_BASE_URL: backend.url, INOUE_EMAIL: account.email, INOUE_PASSWORD: account.password },
  });
  expect(saveRecipes("docs/nextjs.md", cwd)).toHaveLength(4);
  await install(...tarballs("core", "fetch-adapter"), `next@${next}`, `react@${react}`, `react-dom@${react}`);

  expect(await run("node_modules/.bin/next", "build")).not.toMatch(/Node\.js (API|module)/);
  expect(backend.requests.map(({ operation }) => operation)).toEqual([]);

  const url = await closedPort();
  const { output } = launch("node_modules/.bin/next", "start", "-H", "127.0.0.1", "-p", new URL(url).port);
  await vi.waitFor(() => expect(output.stdout).toContain("Ready"), 60_000);
  async function visit(path, init) {
    backend.requests.length = 0;
    const response = await fetch(url + path, init);
    return { status: response.status, text: await response.text() };
  }

  // A page reaches a client component with its items, in one call. React must not answer the retry from memory.
  backend.inject({ operation: "jobs.list", status: 503 });
  const { text } = await visit("/jobs");
  expect(
    /<p>(\S+) (\S+) of 5<\/p>/
      .exec(text)
      ?.slice(1)
      .filter((id) => jobs.includes(id)),
    output.stderr,
  ).toHaveLength(2);
  expect(requestsTo(backend, "jobs.list")).toHaveLength(2);

  for (const path of ["/writes", "/writes", "/writes/edge"]) {
    const ids = JSON.parse((await visit(`${path}?trace=one`)).text);
    expect(new Set(ids).size, output.stderr).toBe(8);
    expect(
      requestsTo(backend, "schedule.create")
        .map(({ body }) => body.notes)
        .join(""),
    ).toBe("abbabb");
    expect(requestsTo(backend, "storage.put")).toHaveLength(2);
    expect(backend.requests.filter(({ headers }) => !headers["content-length"])).toEqual([]);
  }

  const write = { method: "POST", body: JSON.stringify(post) };
  expect(await visit("/schedule", write)).toMatchObject({ status: 200 });
  backend.inject({ status: 409 });
  expect(await visit("/schedule", write)).toMatchObject({ status: 409 });

  for (const way of ["result", "fetch"]) {
    const first = await visit(`/cached?way=${way}`);
    expect([first.status, requestsTo(backend, "schedule.catalog").length]).toEqual([200, 1]);
    // Next.js stores an entry after it has answered.
    await vi.waitFor(async () => {
      expect(await visit(`/cached?way=${way}`)).toEqual(first);
      expect(backend.requests).toEqual([]);
    }, 5000);
  }
  expect(output.stderr).toBe("");
});
