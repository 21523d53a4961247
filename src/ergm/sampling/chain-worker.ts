// The entry of a worker thread, which runs stretches of chains for one model.
import { Tinypool } from "tinypool";
import { finish } from "../../platform/pacer.js";
import { type Model, Statistics } from "../model.js";
import { type Outcome, runStretch, type Stretch } from "./chain-segment.js";

const model = Tinypool.workerData as Model;
const statistics = new Statistics(model);

export default function run(stretch: Stretch): Outcome {
  return finish(runStretch(model, statistics, stretch));
}
