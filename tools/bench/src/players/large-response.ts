import { bareHttp } from "../bare-http.ts";
import { largeListLength } from "../fixtures.ts";
import { ourClient } from "../ours.ts";
import type { Subject } from "../subject.ts";
import type { Player } from "./player.ts";

interface List {
  items: unknown[];
}

const path = "/large-list";

async function listLoader({ name, url }: Subject): Promise<() => Promise<List>> {
  if (name === "node:http") {
    const send = bareHttp(url);
    return () => send<List>("GET", path);
  }
  const client = await ourClient(name, url);
  return async () => (await client.request<List>("GET", path)).data;
}

/** A turn asks for a list of 50 MB, and parses it. */
export async function prepare(subject: Subject): Promise<Player> {
  const loadList = await listLoader(subject);
  return {
    async play() {
      if ((await loadList()).items.length !== largeListLength)
        throw new Error("the list did not arrive whole");
      return 1;
    },
  };
}
