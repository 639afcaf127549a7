import { answer } from "./answer.js";
import type { Question } from "./protocol.js";

// The page hears of a worker's errors, but not of its rejected promises.
addEventListener("message", ({ data }: MessageEvent<Question>) => {
  answer(data, (reading) => postMessage(reading)).then((found) => postMessage(found), reportError);
});
