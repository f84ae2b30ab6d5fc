import { headers } from 'next/headers';
import { redirect } from 'next/navigation';
import { cache } from 'react';
import { currentInstance, type Context } from '@/lib/changes/context/instance';
import type { Actor } from '@/lib/core/model/actor';
import { may, type Permission } from '@/lib/core/model/permissions';
import { safeReturnPath } from '@/lib/features/access/return-path';
import { URL_HEADER } from './public-address';
import { actorForCookie } from './session-cookie';

/** Read once for a request, though both the layout and the page ask. */
export const signedInActor = cache(async (): Promise<Actor | null> => {
  const requestHeaders = await headers();
  return actorForCookie(currentInstance(), requestHeaders);
});

/** Each page of the admin calls this first: a layout is not run again on every navigation. */
export async function requirePage(permission: Permission): Promise<Context> {
  const actor = await signedInActor();
  if (!actor) {
    const next = safeReturnPath((await headers()).get(URL_HEADER));
    redirect(
      next === '/admin' ? '/admin/sign-in' : `/admin/sign-in?${new URLSearchParams({ next })}`,
    );
  }
  if (!may(actor, permission)) redirect('/admin/not-allowed');
  return { ...currentInstance(), actor };
}
