const { npm_lifecycle_event, npm_lifecycle_script = "" } = process.env;
const isUnderNpx = npm_lifecycle_event === "npx" && /^["']?inoue\b/.test(npm_lifecycle_script);

/**
 * How this user starts the command, for a line that they will copy. Without `--no-install`, npx would offer whatever
 * package has that name on the registry, once the line is pasted in another folder.
 */
export const invocation = isUnderNpx ? "npx --no-install inoue" : "inoue";

/** A command as a message cites it, such as `inoue login` with its backticks. */
export function cited(words: string): string {
  return `\`${invocation} ${words}\``;
}
