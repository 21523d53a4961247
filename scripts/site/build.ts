// Builds docs/site/. TypeDoc writes the guides, the reference and their search.
import { Application, Converter, JSX, Renderer } from "typedoc";
import { bundlePlayground } from "./bundle.js";
import { leadLinksToExamples } from "./examples.js";
import { groupByFamily } from "./families.js";
import { prepareGuide } from "./guides.js";
import { pagePaths, SiteRouter } from "./pages.js";
import { keepWrittenTypes, nameModules, removeSources } from "./reference.js";

const application = await Application.bootstrap({ projectDocuments: pagePaths() });
const { converter, logger, options, renderer } = application;
converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => groupByFamily(project));
converter.on(Converter.EVENT_CREATE_SIGNATURE, keepWrittenTypes);
renderer.defineRouter("site", SiteRouter);
// Without an icon of its own, a page makes the browser ask the server's root for one.
renderer.hooks.on("head.end", () => JSX.createElement("link", { rel: "icon", href: "data:," }));
// A page that is opened from disk may not use the icons' file, and a script puts them in anyway.
renderer.on(Renderer.EVENT_END_PAGE, (page) => {
  page.contents = page.contents?.replace(/(?<=<use href=")[^"#]*/g, "");
});

const project = await application.convert();
if (project === undefined) process.exit(1);
nameModules(project);
removeSources(project);
leadLinksToExamples(project);
const snippets = Object.fromEntries(project.documents!.map(prepareGuide));

application.validate(project);
await application.generateOutputs(project);
await bundlePlayground(`${options.getValue("out")}/assets`, snippets);
if (logger.hasErrors() || logger.hasWarnings()) process.exit(1);
