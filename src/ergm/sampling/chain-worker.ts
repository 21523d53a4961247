// The entry of a worker thread, which runs segments of chains for one model.
import { Tinypool } from "tinypool";
import { finish } from "../../platform/pacer.js";
import { type Model, ModelStatistics } from "../model.js";
import { type ChainSegment, runSegment, type SegmentResult } from "./chain-segment.js";

const model = Tinypool.workerData as Model;
const statistics = new ModelStatistics(model);

export default function run(segment: ChainSegment): SegmentResult {
  return finish(runSegment(model, statistics, segment));
}
