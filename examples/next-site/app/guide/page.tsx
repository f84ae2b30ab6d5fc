import type { ReactNode } from 'react';

export default function Guide(): ReactNode {
  return (
    <main>
      <h1>Guide</h1>
      <h2 id="setup">Setup</h2>
    </main>
  );
}
