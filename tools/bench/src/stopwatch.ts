/** The time that has passed, and this process's user and system time within it. */
export type Elapsed = Record<"seconds" | "cpuUs", number>;

export function startStopwatch(): () => Elapsed {
  const [cpuBefore, startedAt] = [process.cpuUsage(), performance.now()];
  return () => {
    const { user, system } = process.cpuUsage(cpuBefore);
    return { seconds: (performance.now() - startedAt) / 1000, cpuUs: user + system };
  };
}
