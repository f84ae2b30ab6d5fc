'use client';

import { Eye, EyeOff } from 'lucide-react';
import { useState, type ComponentProps, type ReactNode } from 'react';
import { IconButton } from '@/components/ui/button';
import { Input } from '@/components/ui/input';
import { MIN_PASSWORD_LENGTH } from '@/lib/features/access/schema';

export const PASSWORD_HINT = `${MIN_PASSWORD_LENGTH} characters or more.`;

/** It can be shown, which spares typing it twice. */
export function PasswordInput(props: ComponentProps<'input'>): ReactNode {
  const [isShown, setShown] = useState(false);
  return (
    <div className="relative">
      <Input
        type={isShown ? 'text' : 'password'}
        spellCheck={false}
        autoCapitalize="off"
        className="pr-9"
        {...props}
      />
      <IconButton
        label={isShown ? 'Hide what you typed' : 'Show what you typed'}
        size="sm"
        className="absolute top-1/2 right-0.5 -translate-y-1/2"
        onClick={() => setShown(!isShown)}
      >
        {isShown ? <EyeOff /> : <Eye />}
      </IconButton>
    </div>
  );
}
