// What lies between a process and the Backend, and between a process and the queue.
import { TransportError } from "@inoue-ai/core";
import { readRequest } from "./backend.ts";

const latestMs = 60_000;
const refused = () => new TransportError({ code: "connection_failed", message: "ECONNREFUSED" });
const reset = () => new TransportError({ code: "connection_lost", message: "ECONNRESET" });
const page = (status) => ({ status, headers: {}, body: "<html>no upstream</html>" });

/** The ways in which the Backend can be out of reach. Each gives the request's fate, or nothing to let it pass. */
export const absences = {
  refusing: () => ({ error: refused() }),
  resetting: () => ({ error: reset() }),
  silent: () => ({}),
  "behind a proxy's 503": () => ({ response: page(503) }),
  "read-only": ({ operation }) => (operation.method === "GET" ? undefined : { response: page(500) }),
};

let lastDate = {};
/** Writing a date is slow, and many answers share one. */
function httpDate() {
  const second = Math.floor(Date.now() / 1000);
  if (second !== lastDate.second) lastDate = { second, text: new Date().toUTCString() };
  return lastDate.text;
}

export function transportFor({ clock, random, backend, troubles }, member) {
  const absence = () => troubles.now("outage") ?? troubles.now("cut off from the Backend", member.slot);
  const accident = () => {
    const trouble = troubles.now("lossy", member.slot);
    return trouble && random.chance(trouble.share) && random.pick(["lost", "reset", "late"]);
  };
  const travel = (mishap) => (mishap === "late" ? random.whole(1000, latestMs) : random.whole(2, 40));

  async function fateOf(call, mishap) {
    const away = absence();
    const blocked = away && absences[away.manner](call);
    if (blocked) return blocked;
    const routeAway = troubles.ofRoute?.(call.operation.name);
    if (routeAway) return { response: page(routeAway.status) };
    if (mishap === "lost") return {};
    if (mishap === "reset") return { error: reset() };
    const isSecretRefused = Boolean(troubles.now("secret refused", member.slot));
    const response = await backend.answer(
      { ...call, member, isLate: mishap === "late" },
      { isSecretRefused },
    );
    response.headers.date = httpDate();
    const onReturn = accident();
    if (onReturn === "lost") return {};
    return onReturn === "reset" ? { error: reset() } : { response, mishap: onReturn };
  }

  return {
    send: (request, cancellation) =>
      new Promise((resolve, reject) => {
        const mishap = accident();
        // A request that has left goes on, whatever becomes of its sender.
        const arrive = async () => {
          const { response, error, mishap: onReturn } = await fateOf(readRequest(request), mishap);
          if (!response && !error) return;
          clock.after(travel(onReturn), () => (error ? reject(error) : resolve(response)), member.host);
        };
        cancellation.onAbort(reject);
        clock.after(travel(mishap), arrive, clock.world);
      }),
  };
}

/** As ioredis does, it holds a command back until the connection is there again. `delayMs` is each way. */
export function connectionFor({ clock, troubles }, member, { broker, delayMs = 1 }) {
  const send = (command) =>
    new Promise((resolve) => {
      const cut = troubles.now("queue away") ?? troubles.now("cut off from the queue", member.slot);
      if (cut) return void clock.after(cut.to - clock.now, () => resolve(send(command)));
      const run = () => {
        const result = command();
        clock.after(delayMs, () => resolve(result), member.host);
      };
      clock.after(delayMs, run, clock.world);
    });
  return { broker, send, push: (work) => clock.after(delayMs, work, member.host) };
}
