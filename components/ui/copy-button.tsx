'use client';

import { Check, Copy } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import { toast } from 'sonner';
import { IconButton } from './button';

const CONFIRMATION_MS = 1500;

interface CopyButtonProps {
  value: string;
  label?: string;
  tabIndex?: number;
  className?: string;
}

export function CopyButton({ value, label = 'Copy', ...props }: CopyButtonProps): ReactNode {
  const [isCopied, setCopied] = useState(false);
  useEffect(() => {
    if (!isCopied) return;
    const timer = setTimeout(() => setCopied(false), CONFIRMATION_MS);
    return () => clearTimeout(timer);
  }, [isCopied]);

  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(value);
      setCopied(true);
    } catch {
      // Browsers keep the clipboard from pages that are served without HTTPS.
      toast('The browser did not allow copying. Select this text instead:', { description: value });
    }
  }

  return (
    <IconButton
      label={isCopied ? 'Copied' : label}
      size="sm"
      onClick={() => void copy()}
      {...props}
    >
      {isCopied ? <Check className="size-3.5 text-success" /> : <Copy className="size-3.5" />}
    </IconButton>
  );
}
