import Link from 'next/link';
import type { ReactNode } from 'react';

/** Only the first has a page. The others are for redirects to answer, or for the inbox. */
const PATHS = ['/new', '/old', '/setup', '/partner', '/retired', '/articles/gone'];

export default function Home(): ReactNode {
  return (
    <main>
      <h1>Home</h1>
      <ul>
        {PATHS.map((path) => (
          <li key={path}>
            <Link href={path}>{path}</Link>
          </li>
        ))}
      </ul>
    </main>
  );
}
