import { mkdir, stat } from "node:fs/promises";

/** Makes a folder with its parents, unless it is there. On Windows, `mkdir` fails for a drive's root, such as `E:\`. */
export async function makeFolder(path: string, mode?: number): Promise<void> {
  try {
    await mkdir(path, { recursive: true, mode });
  } catch (error) {
    if (!(await stat(path).catch(() => undefined))?.isDirectory()) throw error;
  }
}
