const core = require("@inoue-ai/core");
const { openTelemetry } = require("@inoue-ai/core/otel");
const { fetchTransport } = require("@inoue-ai/fetch-adapter");
const { nodeTransport } = require("@inoue-ai/node-adapter");
const { undiciTransport } = require("@inoue-ai/node-adapter/undici");
const { startBackend } = require("@inoue-ai/testing");
const mainJob = require("./main-job.cjs");

mainJob({ ...core, startBackend }, [nodeTransport(), fetchTransport(), undiciTransport()], {
  telemetry: openTelemetry(),
});
