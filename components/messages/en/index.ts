export { ui } from "./ui";
