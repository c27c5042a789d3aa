import type { Metadata } from "next";
import type { ReactNode } from "react";
import { text } from "@/components/messages";
import { Providers } from "@/components/ui/providers";
import { THEME_SCRIPT } from "@/components/ui/theme-script";
import "./globals.css";

export const metadata: Metadata = { title: text.ui.product, description: text.ui.description };

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en" suppressHydrationWarning>
      <head>
        <script dangerouslySetInnerHTML={{ __html: THEME_SCRIPT }} />
      </head>
      <body>
        <Providers>{children}</Providers>
      </body>
    </html>
  );
}
