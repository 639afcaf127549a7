import { answerData } from "./answer.js";
import type { DataQuestion } from "./protocol.js";

addEventListener("message", ({ data }: MessageEvent<DataQuestion>) => postMessage(answerData(data)));
