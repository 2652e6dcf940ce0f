// The method behind the ratios of time. Fresh processes vary too much, and so does a machine from one minute to the
// next. So each contender keeps one warm process, and is compared with a turn that its base took a moment apart.
import { deepStrictEqual, notDeepStrictEqual } from "node:assert";
import type { SetupOf, Work } from "../players/index.ts";
import type { Extras, Turn } from "../players/player.ts";
import type { Run } from "../run.ts";
import type { Traffic } from "../server/traffic.ts";
import { PlayerProcess } from "./player-process.ts";
import { requestReader } from "./requests.ts";
import { inRounds } from "./rounds.ts";
import { controlOf, Scores, total } from "./scores.ts";

/** A contender in a contest. List it next to its base, so that their turns are close. */
export interface Entrant<Kind extends Work> {
  label: string;
  setup: SetupOf<Kind>;
  /** Others are compared with it, so it gets a second process as the control. */
  isBase?: boolean;
  /** The contest fails unless the server sees the same routes, body sizes and headers from both, in every turn. */
  sameRequestsAs?: string | undefined;
}

export interface Contest<Kind extends Work> {
  work: Kind;
  entrants: Entrant<Kind>[];
  /** Each process first plays until it has done this many calls or jobs, or has used this much CPU. */
  warmUp: { count: number; cpuSeconds?: number };
  /** The share of the run's rounds to play, for work whose turns cannot be short. Default: 1. */
  share?: number;
}

/** Warms each entrant up, and lets them take turns in rotating order. */
export async function takeTurns<Kind extends Work>(run: Run, contest: Contest<Kind>): Promise<Scores> {
  const { work, warmUp, share = 1 } = contest;
  const entrants = contest.entrants.flatMap((entrant) =>
    entrant.isBase ? [{ ...entrant, label: controlOf(entrant.label) }, entrant] : [entrant],
  );
  const players = new Map(
    entrants.map(({ label, setup }) => [
      label,
      new PlayerProcess(label, work, setup, profileFlags(run, `${work} ${label}`)),
    ]),
  );
  const readRequests = requestReader(run.url);
  const requests = new Map<string, Traffic>();

  async function play(label: string): Promise<Turn> {
    const player = players.get(label) as PlayerProcess;
    await player.getReady();
    // Drops what was sent off the clock.
    await readRequests(1);
    const turn = await player.turn();
    requests.set(label, await readRequests(turn.count));
    return turn;
  }

  function checkRequests(): void {
    for (const { label, sameRequestsAs: other } of entrants) {
      if (!other) continue;
      notDeepStrictEqual(requests.get(label), {}, `the server saw no request from ${label}`);
      deepStrictEqual({ [label]: requests.get(label) }, { [label]: requests.get(other) });
    }
  }

  try {
    await Promise.all([...players.values()].map((player) => player.started()));
    for (const label of players.keys()) await playUntilWarm(() => play(label), warmUp);
    const turns = await inRounds(Math.ceil(run.rounds * share), [...players.keys()], async (label) => {
      const turn = await play(label);
      checkRequests();
      return turn;
    });
    const extras = new Map<string, Extras>();
    for (const [label, player] of players) extras.set(label, await player.finish());
    return new Scores(turns, extras);
  } finally {
    await Promise.all([...players.values()].map((player) => player.close()));
  }
}

async function playUntilWarm(
  play: () => Promise<Turn>,
  { count, cpuSeconds = Infinity }: Contest<Work>["warmUp"],
): Promise<void> {
  const turns: Turn[] = [];
  while (total(turns).count < count && total(turns).cpuUs < cpuSeconds * 1e6) turns.push(await play());
}

function profileFlags({ profileFolder }: Run, name: string): string[] {
  if (!profileFolder) return [];
  const file = `${name.replace(/\W+/g, "-")}.cpuprofile`;
  return ["--cpu-prof", `--cpu-prof-dir=${profileFolder}`, `--cpu-prof-name=${file}`];
}
