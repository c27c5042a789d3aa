"use client";

import { SearchX, TriangleAlert } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { text } from "@/components/messages";
import { Button, buttonClasses, EmptyState } from "@/components/ui";
import { PageFrame } from "./page-frame";

export function NotFoundPage(): ReactNode {
  return (
    <PageFrame>
      <EmptyState icon={SearchX} title={text.home.notFound} description={text.home.notFoundAdvice}>
        <Link href="/" className={buttonClasses("primary")}>
          {text.home.backHome}
        </Link>
      </EmptyState>
    </PageFrame>
  );
}

export function FailurePage(): ReactNode {
  return (
    <PageFrame>
      <EmptyState icon={TriangleAlert} title={text.home.failed} description={text.home.failedAdvice}>
        {/* A reload also mends the commonest cause: the server was upgraded under an open page. */}
        <Button variant="primary" onClick={() => location.reload()}>
          {text.ui.retry}
        </Button>
        <a href="/" className={buttonClasses()}>
          {text.home.backHome}
        </a>
      </EmptyState>
    </PageFrame>
  );
}
