import type { Analyses, AnalysisReply, AnalysisRequest } from "./protocol.ts";

const worker = new Worker("analyse.js");
const waiting = new Map<number, (reply: AnalysisReply) => void>();
let lastId = 0;

worker.addEventListener("message", ({ data }: MessageEvent<AnalysisReply>) => {
  waiting.get(data.id)?.(data);
  waiting.delete(data.id);
});

/** Asks a worker, so that typing never waits for the linter. */
export function analyse<Name extends keyof Analyses>(
  name: Name,
  ...args: Parameters<Analyses[Name]>
): Promise<ReturnType<Analyses[Name]>> {
  return new Promise((resolve, reject) => {
    waiting.set(++lastId, ({ result, error }) =>
      error === undefined ? resolve(result as ReturnType<Analyses[Name]>) : reject(new Error(error)),
    );
    worker.postMessage({ id: lastId, name, args } satisfies AnalysisRequest);
  });
}
