// A server's work, of which each step would start a thread or open a file of the package.
import { createGraph } from "graphverbs";

async function serve() {
  const ring = createGraph({ directed: false }).addCycle(4001);
  console.log("betweenness", ring.getBetweenness().column("betweenness")[0]);

  const graph = createGraph({ directed: false }).addGnmGraph(16, 22, { seed: 1 });
  const fit = await graph.fitErgm((t) => [t.edges(), t.gwesp(0.25)], { threads: 2, seed: 1 });
  console.log("converged", fit.converged);

  const diagram = await graph.renderGraph({ signal: new AbortController().signal });
  const figure = await graph.plot();
  const chart = await graph.plotMatrix();
  console.log(
    "svg",
    [diagram, figure, chart].every(({ svg }) => svg.includes("</svg>")),
  );

  for (const name of ["graph.svg", "graph.png", "graph.pdf"]) {
    console.log(
      name,
      await diagram.save(name).then(
        () => "saved",
        ({ code }) => code,
      ),
    );
  }
}

void serve();
