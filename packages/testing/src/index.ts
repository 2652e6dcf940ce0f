export type { Fault, FaultRule } from "./backend/faults.ts";
export type { BackendOptions } from "./backend/options.ts";
export type { ReceivedRequest } from "./backend/received-request.ts";
export type { Seed } from "./backend/seed.ts";
export { type LocalBackend, type StartedBackend, startBackend } from "./backend/start-backend.ts";
export type { Account, BackendState, StoredFile } from "./backend/state.ts";
export type { Outcome, OutcomeRule } from "./backend/strict/steering.ts";
export type { OperationData, OperationName, Stub, StubCall } from "./backend/stubs/types.ts";
export { type Certificate, createCertificate } from "./certificate.ts";
export {
  type CreateStore,
  type StoreConformanceOptions,
  storeConformance,
} from "./conformance/store-suite.ts";
export {
  type ConformanceCase,
  type ConformanceOptions,
  type CreateTransport,
  transportConformance,
} from "./conformance/suite.ts";
export { memoryStore } from "./memory-store.ts";
export { type SignedWebhook, type SignWebhookOptions, signWebhook } from "./sign-webhook.ts";
