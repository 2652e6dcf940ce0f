const { check } = require("./dist/check.js");

test("the app works inside Jest's sandbox", async () => {
  expect(await check()).toBe("express and fastify");
}, 60_000);
