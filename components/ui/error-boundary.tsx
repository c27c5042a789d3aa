"use client";

import { TriangleAlert } from "lucide-react";
import { Component, type ReactNode } from "react";
import { text } from "@/components/messages";
import { Button } from "./button";
import { EmptyState } from "./empty-state";

/** Keeps a crash inside one area of the page, and offers to start that area again. */
export class ErrorBoundary extends Component<{ area: string; children: ReactNode }, { crashed: boolean }> {
  override state = { crashed: false };

  static getDerivedStateFromError(): { crashed: boolean } {
    return { crashed: true };
  }

  override render(): ReactNode {
    if (!this.state.crashed) return this.props.children;
    return (
      <div role="alert" className="flex h-full">
        <EmptyState
          icon={TriangleAlert}
          title={text.ui.crashed(this.props.area)}
          description={text.ui.crashedAdvice}
        >
          <Button onClick={() => this.setState({ crashed: false })}>{text.ui.retry}</Button>
        </EmptyState>
      </div>
    );
  }
}
