"use client";

export { FailurePage as default } from "@/components/home/dead-end";
