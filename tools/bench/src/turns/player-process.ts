import { type ChildProcess, fork } from "node:child_process";
import type { Work } from "../players/index.ts";
import type { Extras, Turn } from "../players/player.ts";

/** A player in a process of its own. If the process dies, whatever waits for it rejects. */
export class PlayerProcess {
  readonly #label: string;
  readonly #child: ChildProcess;
  readonly #exited: Promise<void>;

  constructor(label: string, work: Work, setup: object, nodeFlags: string[]) {
    this.#label = label;
    this.#child = fork(new URL("../players/main.js", import.meta.url), [work, JSON.stringify(setup)], {
      execArgv: ["--expose-gc", ...nodeFlags],
    });
    this.#exited = new Promise((resolve) => this.#child.on("exit", () => resolve()));
  }

  /** Call it at once, and wait for it before the first turn. */
  started(): Promise<void> {
    return this.#answer();
  }

  getReady(): Promise<void> {
    return this.#answer("getReady");
  }

  turn(): Promise<Turn> {
    return this.#answer("turn");
  }

  finish(): Promise<Extras> {
    return this.#answer("finish");
  }

  /** Lets the process end by itself, so that it writes its profile. */
  close(): Promise<void> {
    if (this.#child.connected) this.#child.disconnect();
    return this.#exited;
  }

  #answer<Answer>(question?: string): Promise<Answer> {
    return new Promise((resolve, reject) => {
      const fail = (): void => reject(new Error(`the process of ${this.#label} died`));
      this.#child.once("message", (answer) => resolve(answer as Answer));
      this.#exited.then(fail);
      if (question) this.#child.send(question, (error) => error && fail());
    });
  }
}
