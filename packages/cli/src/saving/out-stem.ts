import { access, constants, mkdir, stat } from "node:fs/promises";
import { dirname, join } from "node:path";

/**
 * Checks `--out` before anything is paid for. It gives the stem to save under, which is the `name` if `--out` is a
 * folder or is left out.
 */
export async function prepareOut(out = "./"): Promise<(name: string) => string> {
  const isFolder = /[/\\]$/.test(out) || (await stat(out).catch(() => undefined))?.isDirectory();
  const folder = isFolder ? out : dirname(out);
  await mkdir(folder, { recursive: true });
  await access(folder, constants.W_OK);
  // The extension comes from the file's bytes.
  return (name) => (isFolder ? join(out, name) : out.replace(/(?<=[^/\\])\.(png|jpe?g|webp|gif|mp4)$/i, ""));
}
