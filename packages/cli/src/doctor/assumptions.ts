import { cited } from "../invocation.ts";

/** What a check needs: a login alone, a job of the account's, `--spend`, or `--worker`. */
export type Need = "login" | "job" | "spend" | "worker";

interface Assumption {
  /** What a user stands to lose if it is wrong. */
  risk: string;
  /** What to do if it is wrong. Where there is no check, what to do in any case. */
  advice: string;
}

const report = "Report it, with the output of --json.";
const settle = "Settle each `in_doubt` key by hand.";
const smallBatches = "Run small batches, and watch the wallet.";
const askOwner = "Ask the Backend's owner.";

/** The assumptions that have a check, in the order of contract/assumptions.md. A test holds the two together. */
export const checked = {
  errors: {
    needs: "login",
    risk: "errors lose their codes, and a login may not be renewed",
    advice: `Go by an error's status. ${report}`,
  },
  clock: {
    needs: "login",
    risk: "lost orders stay in doubt, and webhooks and queues go by the wrong time",
    advice: "Set this machine's clock.",
  },
  token: {
    needs: "login",
    risk: "a token is renewed only after a 401",
    advice: "That costs one request, so nothing needs doing.",
  },
  routes: { needs: "login", risk: "the method fails, or its types are wrong", advice: report },
  unlisted: { needs: "login", risk: "the method fails with a 404", advice: "Do without it." },
  "job-types": {
    needs: "login",
    risk: "an order for such a type is refused",
    advice: "Use one that `system.enums` lists.",
  },
  "job-statuses": {
    needs: "login",
    risk: "a wait goes on until the job has a `finished_at`",
    advice: "Give each wait a `timeoutMs`.",
  },
  "flux-options": {
    needs: "login",
    risk: "the editor suggests values that are refused",
    advice: "Use those that `system.enums` lists.",
  },
  "rate-cards": {
    needs: "login",
    risk: "a batch of such a type gets no quote, and no `maxCredits`",
    advice: "Limit it by its number of rows.",
  },

  "job-zone": { needs: "job", risk: "lost orders stay in doubt", advice: settle },
  "job-user": {
    needs: "job",
    risk: "a lost order stays in doubt, or a client's first is paid for twice",
    advice: `${settle} ${report}`,
  },
  "job-input": { needs: "job", risk: "lost orders stay in doubt", advice: settle },
  "list-query": {
    needs: "job",
    risk: "the search for a lost order reads days of jobs, and is slow",
    advice: report,
  },
  "list-total": {
    needs: "job",
    risk: "a lost order stays in doubt, or slips between two pages unseen",
    advice: report,
  },
  "list-status": {
    needs: "job",
    risk: "many waits poll more, and `listQueued` misses jobs",
    advice: report,
  },
  usage: {
    needs: "job",
    risk: "a lost order has only the list of jobs as its witness",
    advice: "See that `listed-soon` holds.",
  },
  ranges: {
    needs: "job",
    risk: "a download that is cut cannot go on where it was",
    advice: "Start a failed download again.",
  },

  "listed-soon": {
    needs: "spend",
    risk: "a lost order can be paid for twice",
    advice: `Raise \`settleMs\`. ${report}`,
  },
  "job-time": {
    needs: "spend",
    risk: "a client's first order is paid for twice if it is lost",
    advice: report,
  },
  echo: { needs: "spend", risk: "lost orders stay in doubt", advice: `${settle} ${report}` },
  price: { needs: "spend", risk: "a batch passes its budget, and a quote is too low", advice: smallBatches },
  "charged-at-once": {
    needs: "spend",
    risk: "a batch can pass its budget unnoticed",
    advice: smallBatches,
  },
  dispatch: {
    needs: "spend",
    risk: "a wait for a job never ends",
    advice: "Give each wait a `timeoutMs`, and cancel a job that is stuck.",
  },
  "blank-options": {
    needs: "spend",
    risk: "an order that leaves an option out fails",
    advice: "Name every option, such as `aspect_ratio` and `resolution`.",
  },
  outputs: {
    needs: "spend",
    risk: "a job that is paid for gives no files",
    advice: "Check that `outputs` is not empty, and ask `jobs.outputs` again later.",
  },
  "fresh-upload": {
    needs: "spend",
    risk: "an order with a file is delayed, or fails",
    advice: "Upload first, and order with the asset's id later.",
  },
  "hidden-fields": {
    needs: "spend",
    risk: "you miss a field that works, or rely on one that does nothing",
    advice: report,
  },
  refund: {
    needs: "spend",
    risk: "a cancelled job is paid for, and its key is bought again",
    advice: "Do not count on a cancel, or on `cancelOnAbort`, to save credits.",
  },
  refresh: {
    needs: "spend",
    risk: "a login ends when its first token does",
    advice: `Run ${cited("login")} again. ${report}`,
  },

  "worker-routes": { needs: "worker", risk: "a worker cannot start, or cannot run a job", advice: report },
  "first-claim": {
    needs: "worker",
    risk: "your workers get no jobs",
    advice: "Ask the Backend's owner to leave your job types to you.",
  },
  "progress-keys": {
    needs: "worker",
    risk: "a step is paid for again, and crashes are not counted",
    advice: "Keep paid results in a store of your own.",
  },
  "worker-upload": {
    needs: "worker",
    risk: "a handler cannot store its files through `assets.upload`",
    advice: "Ask the Backend's owner for the bucket's credentials.",
  },
  completion: {
    needs: "worker",
    risk: "a job whose work is done is failed",
    advice: `Try returning all of \`asset\`, \`assets\` and \`provider_output_raw\`. ${report}`,
  },
  "lost-claim": {
    needs: "worker",
    risk: "a handler goes on after its job has ended",
    advice: report,
  },
} satisfies Record<string, Assumption & { needs: Need }>;

/** The assumptions that can have no check, each with the reason. */
export const uncheckable: Record<string, Assumption & { reason: string }> = {
  login: {
    reason: "A login opens a session.",
    risk: "nobody can log in",
    advice: `${cited("login")} tries it.`,
  },
  "sole-orderer": {
    reason: "It is about your own programs.",
    risk: "a lost order adopts another program's job",
    advice: "Share one store, or pass `adopt: false`.",
  },
  "schedule-list": {
    reason: "It would put an entry on a calendar.",
    risk: "`scheduleOnce` makes an entry twice",
    advice: "After a lost answer, look at the calendar.",
  },
  "other-prices": {
    reason: "It would take a job of every kind.",
    risk: "a batch passes its budget",
    advice: "Try a new kind of job in a small batch.",
  },
  release: {
    reason: "A release reaches every worker's jobs.",
    risk: "after a crash, a job is stranded, or its steps are paid for again",
    advice: askOwner,
  },
  "other-tasks": {
    reason: "It would take a real download or transcription.",
    risk: "such a task stays `running` after a crash",
    advice: "Try one by hand.",
  },
  "queue-message": {
    reason: "No route shows how jobs are dispatched.",
    risk: "a consumer cannot read the Backend's messages",
    advice: askOwner,
  },
  webhooks: {
    reason: "It would take a public server.",
    risk: "every webhook is refused",
    advice: askOwner,
  },
  "rate-limits": {
    reason: "It would take a flood of requests.",
    risk: "calls fail under load",
    advice: "Set a `rateLimit` of your own.",
  },
};

/** The id of an assumption that has a check. */
export type CheckId = keyof typeof checked;
