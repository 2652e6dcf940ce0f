import { findOnPath, installDebianPackage } from "../support/debian.ts";
import { findPostgres } from "./postgres-programs.ts";

export function setup() {
  if (!findOnPath("redis-server")) installDebianPackage("redis-server");
  if (!findPostgres()) installDebianPackage("postgresql");
  if (!findOnPath("pgbouncer")) installDebianPackage("pgbouncer");
  if (!findOnPath("pgpool")) installDebianPackage("pgpool2");
}
