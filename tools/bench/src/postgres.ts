import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";

/** Debian keeps the server's programs off the PATH. */
const debian = "/usr/lib/postgresql";
const folders = existsSync(debian) ? readdirSync(debian).map((version) => join(debian, version, "bin")) : [];
const env = { ...process.env, PATH: [process.env.PATH, ...folders.reverse()].join(delimiter) };

/** The version of the Postgres that is installed, if there is one. */
export function postgresVersion(): string | undefined {
  return spawnSync("postgres", ["--version"], { env, encoding: "utf8" }).stdout?.match(/\d+\.\d+/)?.[0];
}

/**
 * Runs `work` beside a new Postgres, whose socket is in the folder `host`. It waits for no disk, so that none hides
 * the cost of a large table.
 */
export async function withPostgres<Result>(work: (host: string) => Promise<Result>): Promise<Result> {
  const cwd = mkdtempSync(join(tmpdir(), "inoue-postgres-"));
  try {
    const options = { cwd, env, ...ownerOf(cwd) };
    execFileSync(
      "initdb",
      ["-D", "data", "-U", "postgres", "--auth=trust", "--encoding=UTF8", "--locale=C", "--no-sync"],
      options,
    );
    const server = spawn("postgres", ["-D", "data", "-h", "", "-k", cwd, "-c", "fsync=off"], options);
    const closed = once(server, "close");
    try {
      await new Promise<void>((resolve, reject) => {
        let output = "";
        server.stderr.on("data", (chunk: Buffer) => {
          output += chunk;
          if (output.includes("ready to accept connections")) resolve();
        });
        closed.then(() => reject(new Error(`postgres did not start:\n${output}`)), reject);
      });
      return await work(cwd);
    } finally {
      server.kill("SIGINT");
      await closed;
    }
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

/** Postgres does not run as root, so root gives the folder to the user that its package makes. */
function ownerOf(folder: string): { uid?: number; gid?: number } {
  if (process.getuid?.() !== 0) return {};
  const idOf = (flag: string): number => Number(execFileSync("id", [flag, "postgres"], { encoding: "utf8" }));
  const [uid, gid] = [idOf("-u"), idOf("-g")];
  chownSync(folder, uid, gid);
  return { uid, gid };
}
