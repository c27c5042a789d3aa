export { NotFoundPage as default } from "@/components/home/dead-end";
