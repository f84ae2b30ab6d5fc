'use client';

import { createContext, use } from 'react';
import type { EditableField } from '@/lib/rules/schema';

export type Permission = 'read' | 'edit' | 'administer';
export interface Actor {
  id: string;
  name: string;
  role: 'administrator' | 'editor' | 'viewer';
  hosts: string[];
  fields: EditableField[] | null;
}

export const ActorContext = createContext<Actor | null>(null);

/** Who is signed in. Screens use it to hide what the server would refuse anyway. */
export function useActor(): Actor {
  const actor = use(ActorContext);
  if (actor === null) throw new Error('useActor needs the admin shell around it.');
  return actor;
}

export function useCan(): (permission: Permission) => boolean {
  const { role } = useActor();
  return (permission) =>
    permission === 'read' ||
    role === 'administrator' ||
    (permission === 'edit' && role === 'editor');
}
