// The names that a sample in the docs may use without declaring them.
declare const client: import("@inoue-ai/core").InoueClient;
declare const worker: import("@inoue-ai/core").InoueWorker;
declare const owner: import("@inoue-ai/core").InoueClient;
declare const fleet: import("@inoue-ai/queues/fleet").FleetWorker;
declare const backend: import("@inoue-ai/testing").StartedBackend;
declare const AppModule: import("@nestjs/common").Type;

declare const baseUrl: string,
  accessToken: string,
  adminToken: string,
  bootstrapSecret: string,
  secret: string;
declare const workerId: string,
  jobId: string,
  assetId: string,
  workflowId: string,
  email: string,
  password: string;
declare const model_id: string, platform_id: string, content_type_id: string;

declare function render(input: unknown, signal: AbortSignal): Promise<string>;
declare function handleJob(job: import("@inoue-ai/core").Job): Promise<void>;
declare const queue: {
  consume(
    options: { concurrency: number },
    handle: (message: {
      jobId: string;
      traceId?: string;
      ack(): Promise<void>;
      requeue(): Promise<void>;
      deadLetter(): Promise<void>;
    }) => unknown,
  ): void;
};
declare function customerOf(request: unknown): Promise<string>;
declare const key: string, store: import("@inoue-ai/core").OrderStore;
declare const connection: { host: string; port: number };

// The parts of @cloudflare/workers-types that the samples use. That package clashes with the DOM's types.
interface MessageBatch<Body = unknown> {
  readonly messages: readonly {
    readonly body: Body;
    ack(): void;
    retry(options?: { delaySeconds?: number }): void;
  }[];
}
interface Env
  extends Record<
    `INOUE_${"BASE_URL" | "EMAIL" | "PASSWORD" | "WORKER_ID" | "ADMIN_TOKEN" | "BOOTSTRAP_SECRET"}`,
    string
  > {
  JOBS: { send(body: unknown, options?: { delaySeconds?: number }): Promise<void> };
  CLICKS: Env["JOBS"];
  BUCKET: {
    get(key: string): Promise<{ text(): Promise<string>; blob(): Promise<Blob> } | null>;
    put(
      key: string,
      value: string | Blob | ReadableStream,
      options?: { httpMetadata: Headers },
    ): Promise<unknown>;
  };
  DB: import("@inoue-ai/stores/d1").D1Binding<unknown>;
}
interface ExecutionContext {
  waitUntil(promise: Promise<unknown>): void;
}
declare const provider: {
  submit(input: unknown): Promise<string>;
  fetch(taskId: string, signal: AbortSignal): Promise<{ status: number; key: string }>;
};
