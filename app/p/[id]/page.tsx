import type { Metadata } from "next";
import type { ReactNode } from "react";
import { Workbench } from "@/components/workbench/workbench";

/** A part's link is its key, so it must not reach search engines or other sites. */
export const metadata: Metadata = { robots: { index: false }, referrer: "same-origin" };

export default async function PartPage({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  return <Workbench partId={(await params).id} />;
}
