export { commands } from "./commands";
export { featurePanel } from "./feature-panel";
export { home } from "./home";
export { session } from "./session";
export { tree } from "./tree";
export { ui } from "./ui";
export { viewport } from "./viewport";
export { workbench } from "./workbench";
