// One small graph, a -> b (2.5) and b -> ç (1), as other programs write it.
import type { ReadableFileType } from "graphverbs";

export const SAMPLES: [ReadableFileType, string][] = [
  [
    "graphml",
    `<?xml version="1.0"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
<key id="w" for="edge" attr.name="weight" attr.type="double"><default>1</default></key>
<graph edgedefault="directed">
<edge source="a" target="b"><data key="w"> 2.5 </data></edge>
<node id="a"/><node id="b"/><node id="ç"/>
<edge source="b" target="ç"/>
</graph></graphml>`,
  ],
  [
    "gexf",
    `<gexf version="1.2"><graph defaultedgetype="directed">
<nodes><node id="0" label="a"/><node id="1" label="b"/><node id="2" label="ç"/></nodes>
<edges><edge source="0" target="1" weight="2.5"/><edge source="1" target="2"/></edges>
</graph></gexf>`,
  ],
  [
    "gml",
    `Creator "me"\ngraph [ directed 1 # a comment
node [ id 7 label "a" ] node [ id -1 label "b" ] node [ id 0 label "&ccedil;" ]
edge [ source 7 target -1 weight 25E-1 ] edge [ source -1 target 0 weight 1 ] ]`,
  ],
  ["pajek", '% note\n*Vertices 3\n1 "a"\n2 b\n3 "ç"\n*Arcs\n1 2 2.5\n*Arcslist\n2 3\n*Edges\n'],
  ["pajek", "*Network n\n*vertices 3\n1 a\n2 b\n3 ç\n*matrix\n0 2.5 0\n0 0 1\n0 0 0"],
  ["edgelist", "# note\na b 2.5\nb  ç 1\n"],
  ["edgelist", "Weight;Source;Target\n2,5;a;b\n1;b;ç\n"],
  ["ncol", "a\tb\t2.5\nb\tç\t1"],
  ["dl", "DL n=3\nlabels:\na, b, ç\ndata:\n0 2.5 0\n0 0 1\n0 0 0\n"],
  ["dl", "dl N = 3 format = edgelist1\nlabels embedded\ndata:\na b 2.5\nb ç\n"],
  ["dot", '/* note */ digraph { edge [weight=1]\n a -> b [weight="2.5"]; b -> ç }'],
  [
    "graphology",
    `{"nodes": [{"key": "a"}, {"key": "b"}, {"key": "ç"}], "edges": [
{"source": "a", "target": "b", "attributes": {"weight": 2.5}},
{"source": "b", "target": "ç", "attributes": {"weight": 1}}]}`,
  ],
  [
    "cytoscape",
    `[{"data": {"id": "a"}}, {"data": {"id": "b"}}, {"data": {"id": "ç"}},
{"data": {"source": "a", "target": "b", "weight": 2.5}},
{"data": {"source": "b", "target": "ç", "weight": 1}}]`,
  ],
];
