// The entry of a worker thread, which runs segments of chains for one model.
import { Tinypool } from "tinypool";
import { runToEnd } from "../../platform/pacer.js";
import type { Model } from "../model.js";
import { chainModelOf } from "./chain-model.js";
import { type ChainSegment, runSegment, type SegmentResult } from "./chain-segment.js";

const model = chainModelOf(Tinypool.workerData as Model);

export default function run(segment: ChainSegment): SegmentResult {
  return runToEnd(runSegment(model, segment));
}
