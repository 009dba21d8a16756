/**
 * Runs jobs one at a time away from the page, and ends the runner if one takes too long.
 * The other side is serve.js. An answer is { result } or { error }, where the error is text and may be empty.
 */
export class JobQueue {
  #open;
  #timeLimit;
  #runner;
  #listener;
  #last = Promise.resolve();

  /**
   * @param open Starts a runner, given a function for its messages, and returns { post, close }.
   * A runner that cannot go on sends { lost: true }, with retry: true if that is no fault of the job.
   */
  constructor(open, timeLimit) {
    this.#open = open;
    this.#timeLimit = timeLimit;
  }

  /** The job is made when its turn comes, so that it has the newest text. No job gives no answer. */
  run(makeJob) {
    return this.#last = this.#last.then(async () => {
      for (let job; (job = makeJob());) {
        const answer = await this.#send(job);
        if (!answer.retry) return answer;
      }
    }).catch((error) => {
      console.warn(error);
      return { error: "" };
    });
  }

  #send(job) {
    return new Promise((resolve) => {
      let timer;
      this.#listener = (message) => {
        // The clock starts when the downloads are over: a slow network is not a job that hangs.
        if (message.started) {
          timer = setTimeout(() => this.#receive({ lost: true }), this.#timeLimit);
          return;
        }
        clearTimeout(timer);
        this.#listener = undefined;
        resolve(message.lost ? { error: "", ...message } : message);
      };
      this.#runner ??= this.#open((message) => this.#receive(message));
      this.#runner.post(job);
    });
  }

  #receive(message) {
    if (message.lost) {
      this.#runner?.close();
      this.#runner = undefined;
    }
    this.#listener?.(message);
  }
}

export function workerQueue(url, timeLimit) {
  return new JobQueue((receive) => {
    const worker = new Worker(url);
    worker.onmessage = ({ data }) => receive(data);
    worker.onerror = () => receive({ lost: true, unavailable: true });
    return {
      post: (job) => worker.postMessage(job),
      close() {
        worker.onmessage = worker.onerror = null;
        worker.terminate();
      },
    };
  }, timeLimit);
}
