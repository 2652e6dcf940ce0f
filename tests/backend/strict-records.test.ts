import { describe, expect, test } from "vitest";
import { collect, post } from "../support/setup.ts";
import {
  idOf,
  idsOf,
  newModel,
  newTemplate,
  newWorkflow,
  orgOf,
  picture,
  strictBackend,
} from "./strict-setup.ts";

const notFound = { status: 404, code: "not_found" };

const plain = (resource, body, label, names = ["create", "get", "list", "update", "delete"]) => ({
  kind: `${resource}.${names[0]}`,
  label,
  body,
  methodsOf: (client) => names.map((name) => client[resource][name]),
});
const named = (noun) => [`create${noun}`, `get${noun}`, `list${noun}s`, `update${noun}`, `delete${noun}`];

describe.each([
  plain("models", newModel, "name", ["create", "detail", "list", "patch", "delete"]),
  plain("albums", { title: "Summer" }, "title"),
  plain("collections", { title: "Summer" }, "title"),
  plain("workflows", newWorkflow(), "name"),
  plain("prompts", newTemplate, "title", named("Template")),
  plain("integrations", { name: "Hook", url: "https://app.example/hook" }, "name", named("Webhook")),
  {
    ...plain("orgs", { name: "Studio", icon_url: null }, "name"),
    methodsOf: ({ orgs }) => [
      orgs.create,
      orgs.get,
      orgs.list,
      (org_id, fields) => orgs.bulkUpdate({ org_id, ...fields }),
      (org_id) => orgs.delete({ org_id }),
    ],
  },
])("what $kind makes", ({ body, label, methodsOf }) => {
  test("can be read, listed, changed and deleted", async () => {
    const [create, get, list, update, remove] = methodsOf((await strictBackend()).client);
    const [first, second] = [await create(body), await create(body)];
    expect(first.id).not.toBe(second.id);
    expect(idsOf(await list())).toEqual([second.id, first.id]);

    expect(await update(first.id, { [label]: "Renamed" })).toMatchObject({
      id: first.id,
      [label]: "Renamed",
    });
    expect([(await get(first.id))[label], (await get(second.id))[label]]).toEqual(["Renamed", body[label]]);

    expect(await remove(first.id)).toMatchObject({ deleted: true });
    expect(idsOf(await list())).toEqual([second.id]);
    await expect(get(first.id)).rejects.toMatchObject(notFound);
    await expect(remove(first.id)).rejects.toMatchObject(notFound);
  });

  test("is not there for another user", async () => {
    const { client, join } = await strictBackend();
    const { id } = await methodsOf(client)[0](body);
    const [, get, list, update, remove] = methodsOf(await join());
    expect((await list()).items ?? []).toEqual([]);
    for (const call of [get, remove, () => update(id, { [label]: "Mine" })]) {
      await expect(call(id)).rejects.toMatchObject(notFound);
    }
  });
});

test("a list is searched, filtered and paged", async () => {
  const { client } = await strictBackend();
  const templates = [];
  for (const title of ["Red sky", "Blue sky", "Red sea"]) {
    templates.push(await client.prompts.createTemplate({ ...newTemplate, title, tags: title.split(" ") }));
  }
  const titles = async (query) =>
    (await collect(client.prompts.listTemplates(query))).map(({ title }) => title);
  expect(await titles({ search: "red", page_size: 1 })).toEqual(["Red sea", "Red sky"]);
  expect(await titles({ search: "red", tag: "sky" })).toEqual(["Red sky"]);
  expect(await titles({ locked: true })).toEqual([]);
  expect(await titles({ end: new Date(Date.parse(templates[0].created_at) - 1) })).toEqual([]);
});

test("an organisation's album is listed only on request, and only for its members", async () => {
  const { client, join } = await strictBackend();
  const [member, stranger] = [await join(), await join()];
  const { id: org_id } = await orgOf(client, member);
  const album = await client.albums.create({ title: "Shared", owner_org_id: org_id });
  expect(album).toMatchObject({ owner_org_id: org_id, owner_user_id: null });
  expect(idsOf(await member.albums.list())).toEqual([]);
  expect(idsOf(await member.albums.list({ org_id }))).toEqual([album.id]);
  expect(idsOf(await stranger.albums.list({ org_id }))).toEqual([]);
  await expect(stranger.albums.create({ title: "x", owner_org_id: org_id })).rejects.toMatchObject(notFound);

  await member.orgs.quit({ org_id });
  await expect(member.albums.get(album.id)).rejects.toMatchObject(notFound);
});

test("auth.me gives the caller, with an empty list until it joins an organisation", async () => {
  const { backend, client, join } = await strictBackend();
  const other = await join();
  expect((await client.auth.me()).orgs).toEqual([]);
  const org_id = crypto.randomUUID();
  backend.state.members.set(org_id, [await idOf(other), await idOf(client)]);
  expect((await client.auth.me()).orgs).toMatchObject([{ id: org_id, role: "member" }]);

  await other.orgs.changeRole({ org_id, user_id: await idOf(client), role: "admin" });
  expect((await client.orgs.listMembers(org_id)).items.map(({ role }) => role).sort()).toEqual([
    "admin",
    "owner",
  ]);
  await other.orgs.removeMember({ org_id, user_id: await idOf(client), member_id: null });
  expect((await client.auth.me()).orgs).toEqual([]);
});

test("an album holds its items, keeps their passwords back, and takes them with it", async () => {
  const { backend, client } = await strictBackend();
  const { id: album_id } = await client.albums.create({ title: "Summer" });
  const asset_id = backend.seed.asset().id;
  const photo = await client.albums.addItem({ album_id, item_type: "asset", asset_id });
  const login = await client.albums.addItem({ album_id, item_type: "login", password: "sesame" });
  const { items } = await client.albums.get(album_id);
  expect(items).toMatchObject([{ asset_id, has_password: false }, { has_password: true }]);
  expect(JSON.stringify([items, await client.albums.listItems(album_id)])).not.toContain("sesame");
  expect((await client.albums.itemSecret(login.id)).password).toBe("sesame");

  await client.albums.removeItem({ item_id: photo.id });
  expect(idsOf(await client.albums.listItems(album_id))).toEqual([login.id]);
  await client.albums.delete(album_id);
  await expect(client.albums.itemSecret(login.id)).rejects.toMatchObject(notFound);
});

test("an item moves only to an album that exists, and takes no value that its schema refuses", async () => {
  const { client } = await strictBackend();
  const [from, to] = [await client.albums.create({ title: "A" }), await client.albums.create({ title: "B" })];
  const { id } = await client.albums.addItem({ album_id: from.id, item_type: "note", title: "Kept" });
  await expect(client.albums.updateItem(id, { album_id: "" })).rejects.toMatchObject(notFound);
  await expect(client.albums.updateItem(id, { title: 5 })).rejects.toThrow("data.title must be string");
  await client.albums.updateItem(id, { album_id: to.id });
  expect((await client.albums.get(from.id)).items).toBeNull();
  expect((await client.albums.get(to.id)).items).toMatchObject([{ id, title: "Kept" }]);
});

test("a record cannot be given to a user who does not exist", async () => {
  const { client } = await strictBackend();
  await expect(client.models.create({ ...newModel, owner_user_id: "nobody" })).rejects.toThrow(
    "user not found",
  );
});

test("an album is listed by a model while it is linked to it", async () => {
  const { client } = await strictBackend();
  const { id: model_id } = await client.models.create(newModel);
  const { id: album_id } = await client.albums.create({ title: "Summer" });
  await client.albums.link({ album_id, model_id });
  expect(idsOf(await client.albums.list({ model_id }))).toEqual([album_id]);
  await client.albums.unlink({ album_id, model_id });
  expect(idsOf(await client.albums.list({ model_id }))).toEqual([]);
});

test("a copy has its own id, and a template's versions count up", async () => {
  const { client } = await strictBackend();
  const original = await client.workflows.create(newWorkflow("wan_2_6_t2v"));
  const copy = await client.workflows.duplicate(original.id, { name: "Again" });
  expect(copy).toMatchObject({ name: "Again", graph: original.graph });
  expect(idsOf(await client.workflows.list())).toEqual([copy.id, original.id]);

  const { id: template_id } = await client.prompts.createTemplate(newTemplate);
  for (const content of ["one", "two"]) await client.prompts.createVersion({ template_id, content });
  const { latest_version_json } = await client.prompts.getTemplate(template_id);
  expect(latest_version_json).toMatchObject({ version_number: 2, content_json: "two" });
  const twin = await client.prompts.duplicateTemplate({ template_id, title: "" });
  await client.prompts.deleteTemplate(template_id);
  expect(twin.title).toBe(newTemplate.title);
  expect((await client.prompts.listVersions(twin.id)).items).toMatchObject([
    { prompt_template_id: twin.id, content_json: "two" },
    { prompt_template_id: twin.id, content_json: "one" },
  ]);
});

test("a webhook's secret is given once", async () => {
  const { client } = await strictBackend();
  const { id, secret } = await client.integrations.createWebhook({
    name: "Hook",
    url: "https://app.example",
  });
  expect(secret).toMatch(/^\w{48}$/);
  const later = [await client.integrations.getWebhook(id), await client.integrations.listWebhooks()];
  expect(JSON.stringify(later)).not.toContain(secret);
});

test("jobs.list has the caller's jobs and a colleague's, and no stranger's", async () => {
  const { client, join } = await strictBackend();
  const [colleague, stranger] = [await join(), await join()];
  const { id: org_id } = await orgOf(client, colleague);
  const mine = await client.vision.flux(picture);
  const theirs = await colleague.vision.wan({ job_type: "wan_2_6_t2v", prompt: "a harbour" });
  const foreign = await stranger.vision.flux(picture);
  expect(mine).toMatchObject({ requested_by_user_id: await idOf(client), input_json: picture });

  const listed = async (query) => (await collect(client.jobs.list(query))).map(({ id }) => id);
  expect(await listed({ page_size: 1 })).toEqual([theirs.id, mine.id]);
  expect(await listed({ org_id, engine_type: "wan" })).toEqual([theirs.id]);
  expect(await listed({ type: "flux2_pro_t2i", status: "queued", start: mine.created_at })).toEqual([
    mine.id,
  ]);
  expect(await listed({ type: "flux2_pro_t2i", status: "running" })).toEqual([]);
  expect(await listed({ q: "Harbour" })).toEqual([theirs.id]);
  expect(idsOf(await stranger.jobs.list({ org_id }))).toEqual([]);
  expect((await client.jobs.get(theirs.id)).id).toBe(theirs.id);
  await expect(client.jobs.get(foreign.id)).rejects.toMatchObject(notFound);
  await expect(client.jobs.cancel({ job_id: foreign.id })).rejects.toMatchObject(notFound);
});

test("a schedule entry needs a model that exists, and is its owner's", async () => {
  const { client, join } = await strictBackend();
  await expect(client.schedule.create(post)).rejects.toThrow('model not found: model_id has "model"');
  const entry = await client.schedule.create({
    ...post,
    model_id: (await client.models.create(newModel)).id,
  });
  expect(idsOf(await client.schedule.list({ start: post.scheduled_for }))).toEqual([entry.id]);
  const other = await join();
  expect(idsOf(await other.schedule.list())).toEqual([]);
  await expect(other.schedule.delete(entry.id)).rejects.toMatchObject(notFound);
});

test("a worker's schedule entry is its model's owner's, unless it names an owner", async () => {
  const { client, join } = await strictBackend();
  const [worker, colleague, stranger] = [await join("worker"), await join(), await join()];
  const org = await orgOf(client, colleague);
  const own = { ...post, model_id: (await client.models.create(newModel)).id };
  const shared = {
    ...post,
    model_id: (await client.models.create({ ...newModel, owner_org_id: org.id })).id,
  };
  const [first, second, ofOrg, named] = [
    await worker.schedule.create(own),
    await worker.internal.createScheduleEntry(own),
    await worker.schedule.create(shared),
    await worker.internal.createScheduleEntry({ ...own, owner_user_id: await idOf(stranger) }),
  ].map(({ id }) => id);
  const lists = await Promise.all([client, colleague, stranger].map((user) => user.schedule.list()));
  expect(lists.map(idsOf)).toEqual([[ofOrg, second, first], [ofOrg], [named]]);
});
