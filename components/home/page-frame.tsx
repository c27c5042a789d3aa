"use client";

import { Moon, Sun } from "lucide-react";
import Link from "next/link";
import type { ReactNode } from "react";
import { text } from "@/components/messages";
import { chooseTheme, IconButton, Logo, useTheme } from "@/components/ui";

/** The top bar and the column of every page but the workbench. */
export function PageFrame({ children }: { children: ReactNode }): ReactNode {
  const otherTheme = useTheme(({ theme }) => (theme === "dark" ? "light" : "dark"));
  return (
    <div className="flex min-h-dvh flex-col">
      <header className="flex h-11 shrink-0 items-center justify-between border-b bg-panel px-3">
        <Link href="/" className="flex items-center gap-2 rounded-md p-1 text-base font-semibold">
          <Logo />
          {text.ui.product}
        </Link>
        <IconButton
          icon={otherTheme === "dark" ? Moon : Sun}
          label={text.home.useTheme[otherTheme]}
          onClick={() => chooseTheme(otherTheme)}
        />
      </header>
      <main className="mx-auto flex w-full max-w-4xl flex-1 flex-col gap-9 px-6 py-12">{children}</main>
    </div>
  );
}
