import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';

interface ArticleProps {
  params: Promise<{ slug: string }>;
}

export default async function Article({ params }: ArticleProps): Promise<ReactNode> {
  if ((await params).slug !== 'welcome') notFound();
  return <h1>Welcome</h1>;
}
