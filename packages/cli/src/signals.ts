import { closeSync } from "node:fs";
import { isatty } from "node:tty";

/** npm passes a Ctrl-C on to a process that the terminal has told already. A person's second press comes later. */
const echoMs = 500;

/**
 * Under `nohup` the command goes on when its terminal closes. Node forgets that it was told to, so this goes by the
 * other thing that `nohup` does, which is to send the output elsewhere. Windows ends the process whatever it does.
 */
const outlivesTerminal = process.platform !== "win32" && !isatty(1) && !isatty(2);

/** Call this first, since `nohup` must also cover the time before there is anything to tidy. */
export function prepareForHangUp(): void {
  if (outlivesTerminal) process.on("SIGHUP", () => {});
  // As it exits, Node restores its terminal's settings, and crashes if the terminal has gone. It skips a closed one.
  const terminals = [0, 1, 2].filter((descriptor) => isatty(descriptor));
  process.once("exit", () => {
    for (const descriptor of terminals) if (!isatty(descriptor)) close(descriptor);
  });
}

function close(descriptor: number): void {
  try {
    closeSync(descriptor);
  } catch {
    // The system has closed it already.
  }
}

/** Calls `stop` at Ctrl-C, at SIGTERM, or when the terminal closes. If the user asks a second time, it calls `quit`. */
export function onStopRequest(stop: () => void, quit: () => void): void {
  let respond = (): void => {
    respond = () => {};
    // The immediate lets an echo be heard first, if the event loop was busy for all of that time.
    setTimeout(() => setImmediate(() => (respond = quit)), echoMs).unref();
    stop();
  };
  for (const name of ["SIGINT", "SIGTERM", "SIGBREAK"]) process.on(name, () => respond());
  // Both the system and the shell report a closed terminal, so a repeat never means haste.
  if (!outlivesTerminal) process.on("SIGHUP", stop);
}
