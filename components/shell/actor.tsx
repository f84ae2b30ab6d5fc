'use client';

import { createContext, use } from 'react';
import type { Actor } from '@/lib/core/model/actor';
import { may, type Permission } from '@/lib/core/model/permissions';

export const ActorContext = createContext<Actor | null>(null);

/** Who is signed in. Screens use it to hide what the server would refuse anyway. */
export function useActor(): Actor {
  const actor = use(ActorContext);
  if (actor === null) throw new Error('useActor needs the admin shell around it.');
  return actor;
}

export function useCan(): (permission: Permission) => boolean {
  const actor = useActor();
  return (permission) => may(actor, permission);
}
