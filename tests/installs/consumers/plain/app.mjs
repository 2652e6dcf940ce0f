import * as core from "@inoue-ai/core";
import { fetchTransport } from "@inoue-ai/fetch-adapter";
import { nodeTransport } from "@inoue-ai/node-adapter";
import { startBackend } from "@inoue-ai/testing";
import mainJob from "./main-job.cjs";

await mainJob({ ...core, startBackend }, [nodeTransport(), fetchTransport()]);
