import { redirect } from 'next/navigation';
import { connection } from 'next/server';
import type { Permission } from '@/lib/access/permissions';
import type { Context } from '@/lib/instance/instance';

/** Each page of the admin calls this first. Until there are sessions, it lets nobody in. */
export async function requirePage(permission: Permission): Promise<Context> {
  await connection();
  redirect(`/admin/sign-in?needs=${permission}`);
}
