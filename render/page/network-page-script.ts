// What runs inside the page to explore. It is text, so that no bundler rewrites it.

export const PAGE_STYLE = `
body { margin: 0; font: 14px Helvetica, Arial, sans-serif; color: #333; background: white }
main { position: relative }
#network { position: absolute; inset: 0 }
header { position: absolute; top: 12px; left: 12px }
h1 { margin: 0 0 8px; font-size: 20px }
input { padding: 6px 8px; font: inherit; border: 1px solid #bbb; border-radius: 4px }
.vis-tooltip th { padding-right: 10px; text-align: left; color: #777; font-weight: normal }
body div.vis-tooltip { font: 12px Helvetica, Arial, sans-serif; background: white }
`;

export const PAGE_SCRIPT = `
const graph = JSON.parse(document.getElementById("graph").textContent);

function withTooltip({ facts, ...item }) {
  const table = document.createElement("table");
  for (const [name, value] of facts) {
    const row = table.insertRow();
    row.appendChild(document.createElement("th")).textContent = name;
    row.insertCell().textContent = value;
  }
  return { ...item, title: table };
}

window.network = new vis.Network(
  document.getElementById("network"),
  { nodes: graph.nodes.map(withTooltip), edges: graph.edges.map(withTooltip) },
  {
    physics: false,
    layout: { improvedLayout: false },
    interaction: { hover: true, tooltipDelay: 100, hideEdgesOnDrag: graph.edges.length > 2000 },
    nodes: {
      borderWidthSelected: 3,
      color: { highlight: { border: "#d95f02", background: "#ffe0b3" } },
      font: { face: "Helvetica, Arial, sans-serif" },
    },
    edges: { font: { size: 9, face: "Helvetica, Arial, sans-serif" } },
  },
);

document.getElementById("search").addEventListener("input", ({ target }) => {
  const wanted = target.value.trim().toLowerCase();
  const matches = graph.nodes.filter(({ label }) => wanted && label.toLowerCase().includes(wanted));
  const ids = matches.map(({ id }) => id);
  document.getElementById("matches").textContent = wanted ? ids.length + " found" : "";
  network.selectNodes(ids);
  if (ids.length > 0 || !wanted) network.fit({ nodes: ids, maxZoomLevel: 1.5 });
});
`;
