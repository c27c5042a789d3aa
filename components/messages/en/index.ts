export { ui } from "./ui";
export { viewport } from "./viewport";
export { session } from "./session";
