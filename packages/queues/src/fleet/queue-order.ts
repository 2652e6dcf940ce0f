import type { Job, Queue } from "bullmq";
import { enqueueJob } from "../enqueue.ts";

/** Long enough for a worker to learn that a job is held, and to put its message back. */
const putBackMs = 1000;

/** Gives a job a message at the front of the queue. A message that it already has is moved there. */
export async function enqueueFirst(queue: Queue<unknown>, jobId: string): Promise<void> {
  const message = await enqueueJob(queue, jobId, { lifo: true });
  let state = await message.getState();
  // A worker that took the message just before the job was released is about to put it back.
  if (state === "active") {
    await new Promise((resolve) => setTimeout(resolve, putBackMs));
    state = await message.getState();
  }
  if (!["delayed", "waiting", "prioritized"].includes(state)) return;
  // This fails if the delay has ended meanwhile, and then the message is waiting all the same.
  if (state === "delayed") await message.promote().catch(() => {});
  await moveToFront(message);
}

/** Moves the message that would be delivered last to the front of the queue. */
export async function bringLastForward(queue: Queue<unknown>): Promise<void> {
  // This gives the last of each kind. BullMQ delivers messages that have a priority after all others.
  const [last] = await queue.getJobs(["prioritized", "waiting"], 0, 0);
  if (last) await moveToFront(last);
}

function moveToFront(message: Pick<Job, "changePriority">): Promise<void> {
  return message.changePriority({ priority: 0, lifo: true });
}
