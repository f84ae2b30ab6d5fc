import type { ReactNode } from 'react';
import './globals.css';

export default function RootLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    // The theme's class is set on this element before React hydrates it.
    <html lang="en" suppressHydrationWarning>
      <body>{children}</body>
    </html>
  );
}
