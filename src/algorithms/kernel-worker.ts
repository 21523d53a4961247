// The entry of a worker thread. A kernel runs on several threads once it is listed here.
import { serve } from "../platform/threads/serve.js";
import { DEPENDENCY_SUMS } from "./centrality/betweenness.js";
import { RANK_SWEEP } from "./centrality/pagerank.js";
import { REPULSION } from "./layouts/forces/barnes-hut.js";
import { DISTANCE_SUMS } from "./paths/distance-sums.js";
import { DISTANCE_ROWS } from "./paths/distance-table.js";
import { TRIANGLE_COUNTS } from "./structure/triangles.js";

serve([DEPENDENCY_SUMS, DISTANCE_ROWS, DISTANCE_SUMS, RANK_SWEEP, REPULSION, TRIANGLE_COUNTS]);
