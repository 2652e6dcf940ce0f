// Backends that keep the published contract, but not our guesses. Nobody knows which of them are real.
const nil = "00000000-0000-0000-0000-000000000000";
const hourMs = 3_600_000;
const withInput = (change) => ({ show: (job) => ({ ...job, input_json: change(job.input_json, job) }) });

/**
 * Each changes how a job is shown (`show`), how the list reads a time (`bound`), or a setting of backend.ts.
 * On one that `adopts`, a lost order must still end with its job.
 */
export const quirks = {
  "wraps the input": { ...withInput((input) => ({ version: 2, request: input })), adopts: true },
  "fills in defaults": {
    ...withInput((input, { id }) => ({
      ...input,
      seed: id,
      resolution: input.resolution || "1K",
      callback_url: `https://a.test/${id}`,
    })),
  },
  "adds fields of its own": {
    ...withInput((input, { id }) => ({ ...input, seed: id, callback_url: `https://a.test/${id}` })),
    adopts: true,
  },
  "turns ids into URLs": {
    ...withInput(({ reference_asset_ids: ids, ...input }) => ({
      ...input,
      input_urls: ids?.map((id) => `https://a.test/${id}.png`),
    })),
    adopts: true,
  },
  "hides the input": withInput(() => undefined),
  "rewrites the prompt": withInput((input) => ({ ...input, prompt: `a photo of ${input.prompt}` })),
  "cuts long prompts": withInput((input) => ({ ...input, prompt: input.prompt.slice(0, 30) })),
  "adds to some prompts": withInput((input) =>
    /[13]/.test(input.prompt) ? { ...input, prompt: `${input.prompt}, in 8K` } : input,
  ),
  "rewrites some prompts, and keeps the original": {
    ...withInput((input) =>
      /[13]/.test(input.prompt) ? { ...input, prompt: "a picture", original: input } : input,
    ),
    adopts: true,
  },
  "renames the job type": { show: (job) => ({ ...job, job_type: `${job.job_type}_v2` }) },
  "sets prompt_run_id": { show: (job) => ({ ...job, prompt_run_id: job.id }) },
  "writes nil UUIDs": {
    show: (job) => ({ ...job, prompt_run_id: nil, workflow_run_step_id: nil }),
    adopts: true,
  },
  "names the user by a nil UUID": { show: (job) => ({ ...job, requested_by_user_id: nil }) },
  "omits the zone": {
    show: (job) => ({
      ...job,
      created_at: new Date(Date.parse(job.created_at) - 7 * hourMs).toISOString().slice(0, -1),
    }),
  },
  "shifts start and end forwards": { bound: (time) => time + 3 * hourMs, adopts: true },
  "shifts start and end backwards": { bound: (time) => time - 9 * hourMs, adopts: true },
  "cuts start and end to the date": { bound: (time) => time - (time % (24 * hourMs)), adopts: true },
  "lists a job late": { listedAfterMs: 150_000 },
  "never lists a job": { listedAfterMs: Infinity },
  "never lists a job, and lists its charge at its end": { listedAfterMs: Infinity, chargesAtEnd: true },
  "lists a charge at its job's end": { chargesAtEnd: true, adopts: true },
  "shows a cost of 0 until the end": {
    show: (job) => ({ ...job, cost_credits: job.finished_at ? job.cost_credits : "0" }),
    adopts: true,
  },
  "charges more than its card, and shows no cost": {
    show: ({ cost_credits: _, ...job }) => job,
    price: 15,
    adopts: true,
  },
  "lists outputs a second late": { outputsAfterMs: 1000, adopts: true },
};
