// Charts and ERGM fitting are parts apart, and must still share their classes with the rest.
import { createGraph, GraphError, Picture } from "graphverbs";

export async function ownClasses(): Promise<boolean> {
  const path = createGraph().addPath(30);
  const chart = await path.plotMatrix();
  const refusal = await path
    .fitErgm((t) => [t.offset(t.edges(), -Infinity), t.mutual()])
    .catch((error) => error);
  const tooLarge = await chart.save("chart.png", { width: 1e6 }).catch((error) => error);
  return (
    chart instanceof Picture && refusal instanceof GraphError && tooLarge instanceof GraphError
  );
}
