import type { ReactNode } from 'react';

export default function NewPage(): ReactNode {
  return <h1>The new page</h1>;
}
