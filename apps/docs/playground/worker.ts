import { answer } from "./answer.js";
import type { Question } from "./protocol.js";
import { answerSweep } from "./sweep/answer.js";
import type { SweepQuestion } from "./sweep/protocol.js";

const send = (message: unknown): void => postMessage(message);

addEventListener("message", ({ data }: MessageEvent<Question | SweepQuestion>) =>
  send("kind" in data ? answerSweep(data, send) : answer(data, send)),
);
