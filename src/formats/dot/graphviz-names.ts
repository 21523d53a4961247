// The names that mean something to Graphviz. Those that it only writes (lp, rects…) are left out.

const words = <const Text extends string>(text: Text): Words<Text>[] =>
  text.split(" ") as Words<Text>[];

type Words<Text> = Text extends `${infer First} ${infer Rest}` ? First | Words<Rest> : Text;

const SHARED = [
  ...words("label xlabel tooltip color fillcolor colorscheme style penwidth class comment layer"),
  ...words("fontcolor fontname fontsize nojustify URL href target showboxes pos"),
];

export const GRAPHVIZ_NODE_NAMES = [
  ...SHARED,
  ...words("shape width height fixedsize margin peripheries sides skew distortion orientation"),
  ...words("regular gradientangle labelloc image imagepos imagescale shapefile samplepoints"),
  ...words("group ordering root pin area sortv z"),
];

export const GRAPHVIZ_EDGE_NAMES = [
  ...SHARED,
  ...words("dir arrowhead arrowtail arrowsize len minlen constraint decorate radius"),
  ...words("headlabel headport headclip headtooltip headURL headhref headtarget lhead samehead"),
  ...words("taillabel tailport tailclip tailtooltip tailURL tailhref tailtarget ltail sametail"),
  ...words("labelangle labeldistance labelfloat labelfontcolor labelfontname labelfontsize"),
  ...words("labeltooltip labelURL labelhref labeltarget edgetooltip edgeURL edgehref edgetarget"),
];

export const GRAPHVIZ_GRAPH_NAMES = [
  ...words("_background bb beautify bgcolor center charset class clusterrank colorscheme comment"),
  ...words(
    "compound concentrate Damping defaultdist dim dimen diredgeconstraints dpi epsilon esep",
  ),
  ...words(
    "fontcolor fontname fontnames fontpath fontsize forcelabels gradientangle href imagepath",
  ),
  ...words("inputscale K label label_scheme labeljust labelloc landscape layerlistsep layers"),
  ...words(
    "layerselect layersep layout levels levelsgap linelength margin maxiter mclimit mindist",
  ),
  ...words("mode model newrank nodesep nojustify normalize notranslate nslimit nslimit1 oneblock"),
  ...words("ordering orientation outputorder overlap overlap_scaling overlap_shrink pack packmode"),
  ...words(
    "pad page pagedir quadtree quantum rank rankdir ranksep ratio remincross repulsiveforce",
  ),
  ...words("resolution root rotate rotation scale searchsize sep showboxes size smoothing sortv"),
  ...words("splines start style stylesheet target TBbalance tooltip truecolor URL viewport"),
  ...words("voro_margin xdotversion"),
];

export const GRAPHVIZ_CLUSTER_NAMES = [
  ...words("label labeljust labelloc tooltip style color pencolor penwidth peripheries margin"),
  ...words("bgcolor fillcolor colorscheme gradientangle fontcolor fontname fontsize nojustify"),
  ...words("URL href target class layer sortv area K"),
];

/** Whether an attribute is text for a reader, in which Graphviz would act on `\` and `&`. */
export function isTextAttribute(name: string): boolean {
  return /(label|tooltip)$/.test(name);
}

/** A cluster's attributes are kept as global ones of the graph, named `path/attribute`. */
export function clusterAttrName(path: string, attr: string): string {
  return `${path}/${attr}`;
}

/** The parts of a nested cluster's name, outermost first. */
export function clusterParts(path: string): string[] {
  return path.split("/").filter((part) => part !== "");
}

/** A global attribute is text, so the markup of an HTML label is kept under this name. */
export const HTML_LABEL = "html_label";

export function isRecordShape(shape: unknown): boolean {
  return shape === "record" || shape === "Mrecord";
}
