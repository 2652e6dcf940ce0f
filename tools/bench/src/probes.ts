// Each probe measures one thing, in a process of its own.
import { openAsBlob } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { type Call, contenders, ourClient } from "./contenders.ts";
import { entry } from "./fixtures.ts";

export interface Target {
  name: string;
  url: string;
}

/** Keeps `concurrency` calls going until `count` are made or the time is up, and gives each one's latency. */
async function drive(call: Call, concurrency: number, count: number, limitMs: number): Promise<Float64Array> {
  const latencies = new Float64Array(count);
  const endAt = performance.now() + limitMs;
  let started = 0;
  async function lane(): Promise<void> {
    for (let now = performance.now(); started < count && now < endAt; ) {
      const [index, before] = [started++, now];
      if ((await call()).id !== entry.id) throw new Error("a call gave the wrong answer");
      now = performance.now();
      latencies[index] = now - before;
    }
  }
  await Promise.all(Array.from({ length: concurrency }, lane));
  return latencies.subarray(0, started);
}

function connect({ name, url }: Target): Promise<Call> {
  return (contenders[name] as (url: string) => Promise<Call>)(url);
}

/** For "JSON.parse", the text is at hand already: it shows how much of the growth is the engine's. */
async function listLoader({ name, url }: Target, path: string): Promise<() => Promise<unknown>> {
  if (name === "JSON.parse") {
    const text = await (await fetch(url + path)).text();
    return async () => JSON.parse(text);
  }
  const client = await ourClient(name, url);
  return () => client.request("GET", path);
}

async function settledHeapBytes(): Promise<number> {
  // Finalizers run between collections.
  for (let round = 0; round < 4; round++) await sleep(100).then(() => globalThis.gc?.());
  return process.memoryUsage().heapUsed;
}

const peakMb = (): number => (process.resourceUsage().maxRSS * 1024) / 1e6;

export const probes = {
  async calls(
    target: Target & { concurrency: number },
  ): Promise<Record<"cpuUs" | "perSecond" | "p99Ms" | "peakMb", number>> {
    const call = await connect(target);
    await drive(call, target.concurrency, 20_000, 4000);
    const [cpuBefore, startedAt] = [process.cpuUsage(), performance.now()];
    const latencies = await drive(call, target.concurrency, 40_000, 3000);
    const [{ user, system }, tookMs] = [process.cpuUsage(cpuBefore), performance.now() - startedAt];
    return {
      cpuUs: (user + system) / latencies.length,
      perSecond: (latencies.length / tookMs) * 1000,
      p99Ms: latencies.sort()[Math.floor(latencies.length * 0.99)] as number,
      peakMb: peakMb(),
    };
  },

  async heap(target: Target): Promise<Record<"earlyMb" | "lateMb" | "calls", number>> {
    const call = await connect(target);
    const early = (await drive(call, 32, 100_000, 300_000)).length;
    const earlyMb = (await settledHeapBytes()) / 1e6;
    const late = (await drive(call, 32, 900_000, 900_000)).length;
    return { earlyMb, lateMb: (await settledHeapBytes()) / 1e6, calls: early + late };
  },

  async largeResponse({
    name,
    url,
    megabytes,
  }: Target & { megabytes: number }): Promise<Record<"msPerMb", number>> {
    const load = await listLoader({ name, url }, `/list/${megabytes}`);
    await load();
    // The same bytes in all for each size, so that each pays for its share of garbage collection.
    const totalMb = 250;
    const startedAt = performance.now();
    for (let loaded = 0; loaded < totalMb; loaded += megabytes) await load();
    return { msPerMb: (performance.now() - startedAt) / totalMb };
  },

  async upload({
    name,
    url,
    file,
  }: Target & { file: string }): Promise<Record<"addedMb" | "seconds", number>> {
    const client = await ourClient(name, url);
    const params = { filename: "video.mp4", content_type: "video/mp4" };
    await client.assets.upload(new Blob(["warm-up"]), params);
    const [beforeMb, startedAt] = [process.memoryUsage().rss / 1e6, performance.now()];
    const blob = await openAsBlob(file);
    await client.assets.upload(blob, params);
    const seconds = (performance.now() - startedAt) / 1000;
    if ((await client.request("GET", "/stored")).data !== blob.size) {
      throw new Error("the upload did not arrive whole");
    }
    return { addedMb: peakMb() - beforeMb, seconds };
  },
};
