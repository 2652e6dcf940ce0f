const { check } = require("./dist/check.js");
const { checkFleet } = require("./dist/fleet-check.js");

test("the app works inside Jest's sandbox", async () => {
  expect(await check()).toBe("express and fastify");
}, 60_000);

test("so does its fleet", async () => {
  expect(await checkFleet()).toBe("the fleet stopped first");
}, 60_000);
