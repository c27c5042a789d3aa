export { ui } from "./ui";
export { viewport } from "./viewport";
