import { expect, test } from "vitest";
import { startNode } from "../support/processes.ts";
import { requestsTo } from "../support/setup.ts";
import { libraries } from "./libraries.ts";
import { until } from "./redis.ts";
import { allSucceed, stageOn } from "./stage.ts";

test.each(libraries)(
  "on %s, two Nest apps go through a SIGTERM and a kill, and the stopped one records every ending",
  async (library) => {
    const { backend, redis, queueJobs } = await stageOn(library);
    const { url: baseUrl, adminToken, bootstrapSecret } = backend;
    function launch(more) {
      const settings = {
        library,
        baseUrl,
        adminToken,
        bootstrapSecret,
        connection: redis.connection,
        ...more,
      };
      const member = startNode(["fleet/nest-member.mjs", JSON.stringify(settings)]);
      const printed = (word) =>
        [...member.output.stdout.matchAll(new RegExp(`^${word} (.+)$`, "gm"))].map(([, id]) => id).sort();
      const isFull = () => until(() => expect(printed("started"), member.output.stderr).toHaveLength(4));
      return { ...member, printed, isFull };
    }

    const [long] = await queueJobs(1, { input_json: { outlastsGrace: true } });
    const jobs = [long, ...(await queueJobs(39, { input_json: {} }))];
    const stopped = launch();
    await stopped.isFull();
    const killed = launch();
    await killed.isFull();
    await until(() => expect(stopped.output.stdout).toContain("ready"));
    expect(stopped.printed("bullmq")).toEqual([library === "bullmq" ? "6" : "5"]);

    stopped.child.kill("SIGTERM");
    const { stdout, stderr } = await stopped.exited;
    expect([stderr, stopped.child.signalCode]).toEqual(["", "SIGTERM"]);
    expect(stdout).toMatch(/^signalled\n.*^closed\n$/ms);
    // Its slots came free with 32 jobs waiting, and then its slow hook took 2 s.
    expect(stopped.printed("started")).toHaveLength(4);
    expect(stopped.printed("lost")).toEqual([long.id]);
    expect(stopped.printed("succeeded")).toEqual(stopped.printed("started").filter((id) => id !== long.id));

    const successor = launch({ isPatient: true });
    await successor.isFull();
    killed.child.kill("SIGKILL");
    successor.child.kill("SIGUSR2");
    await allSucceed(jobs);
    successor.child.kill("SIGTERM");
    expect(await successor.exited).toMatchObject({ stderr: "" });

    expect(successor.printed("succeeded")).toEqual(
      expect.arrayContaining([long.id, ...killed.printed("started")]),
    );
    const recorded = [stopped, successor].flatMap(({ printed }) => printed("succeeded"));
    expect(recorded.sort()).toEqual(jobs.map(({ id }) => id).sort());
    expect(requestsTo(backend, "internal.complete")).toHaveLength(jobs.length);
    expect([...backend.state.workers.values()].map(({ status }) => status === "disabled")).toEqual([
      true,
      false,
      true,
    ]);
  },
);
