/** The story of a day, or of one job in it. */
export function storyOf({ story }, onlyJobId) {
  return story
    .filter(({ jobId }) => !onlyJobId || !jobId || jobId === onlyJobId)
    .map(({ at, jobId, text }) => {
      const time = new Date(at).toISOString().slice(11, 23);
      return `${time}  ${jobId ? `job ${jobId.slice(0, 8)}  ` : ""}${text}`;
    })
    .join("\n");
}
