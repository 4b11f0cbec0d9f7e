interface Job<T> {
  result: Promise<T>;
  users: Set<AbortSignal>;
  controller: AbortController;
}

/** Work that is done once for all who ask, and is stopped and forgotten when the last of them aborts. */
export class SharedWork<T> {
  readonly #jobs = new Map<string, Job<T>>();

  async use(key: string, user: AbortSignal, work: (signal: AbortSignal) => Promise<T>): Promise<T> {
    user.throwIfAborted();
    const job = this.#jobs.get(key) ?? this.#start(key, work);
    if (!job.users.has(user)) {
      job.users.add(user);
      user.addEventListener('abort', () => {
        job.users.delete(user);
        if (job.users.size) return;
        this.#forget(key, job);
        job.controller.abort();
      });
    }
    return job.result;
  }

  #start(key: string, work: (signal: AbortSignal) => Promise<T>): Job<T> {
    const controller = new AbortController();
    const job = { result: work(controller.signal), users: new Set<AbortSignal>(), controller };
    this.#jobs.set(key, job);
    // A failure is not kept: the file may be there for the next skin.
    job.result.catch(() => this.#forget(key, job));
    return job;
  }

  #forget(key: string, job: Job<T>): void {
    if (this.#jobs.get(key) === job) this.#jobs.delete(key);
  }
}
