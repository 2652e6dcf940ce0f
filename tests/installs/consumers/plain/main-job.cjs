// The main job, for a consumer of either module system.
const assert = require("node:assert/strict");

module.exports = async function mainJob({ InoueClient, SdkError, startBackend }, transports, options = {}) {
  const backend = await startBackend();
  for (const transport of transports) {
    const client = new InoueClient({ baseUrl: backend.url, transport, ...options });
    const id = crypto.randomUUID();
    await client.internal.registerWorker({ id, name: "consumer" }, { adminToken: backend.adminToken });
    client.setAccessToken(
      await client.internal.workerToken(id, { bootstrapSecret: backend.bootstrapSecret }),
    );
    await client.internal.setWorkerStatus("active");
    await client.schedule.create({
      model_id: "m",
      platform_id: "p",
      content_type_id: "c",
      scheduled_for: new Date(),
    });
    await assert.rejects(client.jobs.get(id), (error) => error instanceof SdkError);
    await client.close();
  }
  console.log(`scheduled ${backend.state.schedule.size}`);
  await backend.close();
};
