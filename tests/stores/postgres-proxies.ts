// Real proxies before a Postgres of servers.ts. Whoever starts one calls its `stop`.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { findOnPath } from "../support/debian.ts";
import { asPostgresUser, freePort, postgresUrl, run } from "./servers.ts";

const linesOf = (settings, quote = "") =>
  Object.entries(settings)
    .map(([name, value]) => `${name} = ${quote}${value}${quote}\n`)
    .join("");

/** It has fewer connections to Postgres than a test has to it, so that clients take turns on them. */
export async function startPgBouncer(postgres) {
  const [port, options] = [await freePort(), asPostgresUser()];
  const databases = linesOf({ postgres: `host=127.0.0.1 port=${postgres.port} user=postgres` });
  const settings = linesOf({
    listen_addr: "127.0.0.1",
    listen_port: port,
    unix_socket_dir: "",
    auth_type: "any",
    pool_mode: "transaction",
    default_pool_size: 3,
  });
  writeFileSync(join(options.cwd, "pgbouncer.ini"), `[databases]\n${databases}[pgbouncer]\n${settings}`);
  const server = await run({
    command: findOnPath("pgbouncer"),
    args: ["pgbouncer.ini"],
    options,
    readyText: "process up",
    crashSignal: "SIGKILL",
  });
  return { ...server, url: postgresUrl(port) };
}

/** It sends every read that it may to the standby. */
export async function startPgpool(primary, standby) {
  const [port, options] = [await freePort(), asPostgresUser()];
  const settings = {
    backend_clustering_mode: "streaming_replication",
    load_balance_mode: "on",
    listen_addresses: "127.0.0.1",
    port,
    pcp_listen_addresses: "",
    pcp_port: await freePort(),
    socket_dir: options.cwd,
    pcp_socket_dir: options.cwd,
    logdir: options.cwd,
    pid_file_name: join(options.cwd, "pgpool.pid"),
    pool_passwd: "",
    sr_check_user: "postgres",
    num_init_children: 16,
  };
  for (const [index, server] of [primary, standby].entries()) {
    settings[`backend_hostname${index}`] = "127.0.0.1";
    settings[`backend_port${index}`] = server.port;
    settings[`backend_weight${index}`] = server === standby ? 1 : 0;
  }
  writeFileSync(join(options.cwd, "pgpool.conf"), linesOf(settings, "'"));
  const server = await run({
    command: findOnPath("pgpool"),
    args: ["--dont-detach", "--config-file", join(options.cwd, "pgpool.conf")],
    options,
    readyText: "successfully started",
    crashSignal: "SIGQUIT",
  });
  return { ...server, url: postgresUrl(port) };
}
