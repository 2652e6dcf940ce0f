import {
  type ApiResponse,
  type FoundOrder,
  findOrder,
  type GenerateOptions,
  InoueClient,
  InoueError,
  type Job,
  type Journal,
  type JournalEntry,
  OrderError,
  type OrderKey,
  type OrderOptions,
  type OrderStore,
  type Quote,
  type QuoteOptions,
  type quote,
  type resolveOrder,
  type ScheduleEntry,
  StoreError,
  type SubmitOptions,
  type scheduleOnce,
  submit,
} from "@inoue-ai/core";
import { nodeTransport } from "@inoue-ai/node-adapter";
import { expect, expectTypeOf, test, vi } from "vitest";
import { connect, MapStore, picture } from "./setup.js";

test("a user's own tests can build the orders' types, and derive others", () => {
  type Keyed = { key: string; store: OrderStore };
  type Entry = { key: string; state: "ordered"; retries: number; canceling: boolean; adopted_from: number };

  expectTypeOf<{ credits: number; toOrder: number; ordered: number }>().toExtend<Quote>();
  expectTypeOf<{ state: "none" } | { state: "ordered"; jobId: string }>().toExtend<FoundOrder>();
  expectTypeOf<{ state: "in_doubt"; reason: string }>().toExtend<FoundOrder>();
  expectTypeOf<FoundOrder["state"]>().toEqualTypeOf<"none" | "ordering" | "ordered" | "in_doubt">();
  expectTypeOf<Extract<FoundOrder, { state: "ordered" }>["jobId"]>().toEqualTypeOf<string>();
  expectTypeOf<Entry>().toExtend<JournalEntry>();
  expectTypeOf<Keyed>().toExtend<OrderKey & OrderOptions & SubmitOptions & GenerateOptions & QuoteOptions>();
  expectTypeOf<{ journal: OrderStore } | { store: Journal }>().toExtend<OrderOptions>();
  expectTypeOf<Keyed & { jobId: null }>().toExtend<Parameters<typeof resolveOrder>[1]>();
  expectTypeOf<Keyed>().toExtend<Parameters<typeof scheduleOnce>[2]>();
  expectTypeOf<SubmitOptions>().toExtend<Parameters<typeof submit>[2]>();
  expectTypeOf<Awaited<ReturnType<typeof submit>>>().toEqualTypeOf<Job>();
  expectTypeOf<Awaited<ReturnType<typeof quote>>>().toEqualTypeOf<Quote>();
  expectTypeOf<Awaited<ReturnType<typeof scheduleOnce>>>().toEqualTypeOf<ScheduleEntry>();
});

test("a user's own tests can throw the orders' errors, and subclasses of them", () => {
  class TenantStoreError extends StoreError {
    readonly tenant = "shop";
  }
  const cause = new Error("away");
  const errors = [new TenantStoreError(cause), new OrderError([], cause)];

  expect(errors.map((error) => [error instanceof InoueError, error instanceof StoreError])).toEqual([
    [true, true],
    [true, false],
  ]);
  expect(new StoreError(cause)).not.toBeInstanceOf(TenantStoreError);
  expect(errors).toMatchObject([
    { code: "store_failed", mayHaveSucceeded: false, cause, tenant: "shop" },
    { code: "order_in_doubt", mayHaveSucceeded: true, cause, candidates: [] },
  ]);
});

test("a subclass of the client orders through a spied store", async () => {
  const { backend, tokens, ordered } = await connect();
  class Shop extends InoueClient {
    readonly orders = new MapStore();
    readonly paths: string[] = [];
    isClosed = false;

    buy(key: string): Promise<Job> {
      return submit(this, picture("a pier"), { key, store: this.orders });
    }

    override request<Data = unknown>(
      ...args: Parameters<InoueClient["request"]>
    ): Promise<ApiResponse<Data>> {
      this.paths.push(args[1]);
      return super.request<Data>(...args);
    }

    override async close(): Promise<void> {
      await super.close();
      this.isClosed = true;
    }
  }
  const shop = new Shop({ baseUrl: backend.url, transport: nodeTransport() });
  const swap = vi.spyOn(shop.orders, "swap");
  shop.setAccessToken(tokens.access_token);
  const { id } = await shop.buy("a");

  expect({ ...(await shop.buy("a")) }).toMatchObject({ id });
  expect({ ...(await findOrder(shop, { key: "a", store: shop.orders })) }).toMatchObject({ jobId: id });
  expect(await shop.request("GET", `/v1/jobs/${id}`)).toMatchObject({ data: { id } });
  expect(shop.paths).toContain(`/v1/jobs/${id}`);
  expect(swap).toHaveBeenCalled();
  expect(ordered()).toHaveLength(1);
  await shop.close();
  expect(shop.isClosed).toBe(true);
});
