export * from "@inoue-ai/core";
export * from "@inoue-ai/core/otel";
export * from "@inoue-ai/fetch-adapter";
export * from "@inoue-ai/nest-module";
export * from "@inoue-ai/node-adapter";
export * from "@inoue-ai/node-adapter/undici";
export * from "@inoue-ai/testing";
