import { answer } from "./answer.js";
import type { Question } from "./protocol.js";

addEventListener("message", ({ data }: MessageEvent<Question>) =>
  postMessage(answer(data, (reading) => postMessage(reading))),
);
