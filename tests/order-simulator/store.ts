// A store that all replicas share, and a journal on a disk. Neither loses a write that it has acknowledged.

/** One replica's connection. A command that has left goes on, whatever becomes of its sender. */
export function storeFor({ clock, random, troubles, values, onWrite }, member) {
  const send = (command) =>
    new Promise((resolve, reject) => {
      const away = troubles.now("store away");
      const flaky = troubles.now("store flaky");
      const mishap =
        flaky && random.chance(flaky.share) && random.pick(["lost answer", "sent twice", "slow"]);
      const reply = (work) => clock.after(random.whole(1, 4), work, member.host);
      if (away && !away.isSilent) return void reply(() => reject(new Error("ECONNREFUSED")));
      // A driver holds its commands back until the server is there again.
      const delayMs = away
        ? away.to - clock.now
        : mishap === "slow"
          ? random.span(100, 20_000)
          : random.whole(1, 4);
      const run = () => {
        if (mishap === "sent twice") command();
        const result = command();
        reply(() => (mishap === "lost answer" ? reject(new Error("ECONNRESET")) : resolve(result)));
      };
      clock.after(delayMs, run, clock.world);
    });
  return {
    get: (name) => send(() => values.get(name)),
    swap: (name, expected, next) =>
      send(() => {
        if (values.get(name) !== expected) return false;
        values.set(name, next);
        if (name.startsWith("order:")) onWrite(name.slice("order:".length), JSON.parse(next), member);
        return true;
      }),
  };
}

export function journalFor({ clock, lines, onWrite }, member) {
  return {
    open: () => lines.map((line) => JSON.parse(line)),
    append(entry) {
      lines.push(JSON.stringify(entry));
      onWrite(entry.key, entry, member);
      return new Promise((resolve) => clock.after(3, resolve, member.host));
    },
  };
}
