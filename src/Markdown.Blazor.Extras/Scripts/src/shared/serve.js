/** Answers the jobs of a JobQueue that arrive at a worker or a port. Only the work is timed. */
export function serve(port, { prepare, work }) {
  port.onmessage = async ({ data: job }) => {
    try {
      await prepare?.(job);
      port.postMessage({ started: true });
      port.postMessage({ result: await work(job) });
    } catch (error) {
      port.postMessage({ error: String(error?.rawMessage ?? error?.message ?? error) });
    }
  };
}
