import { existsSync } from 'node:fs';
import { resetPassword } from '@/lib/access/reset-password';
import { openDatabase } from '@/lib/db/open-database';
import { WaypostError } from '@/lib/errors';
import { readConfig } from '@/lib/instance/config';

/** The password is generated, so that none is left in the shell's history. */
export async function printNewPassword(root: string, email: string): Promise<void> {
  const config = readConfig(root, process.env);
  if (!existsSync(config.dataDir)) {
    throw new WaypostError(
      'not_found',
      `There is no data in ${config.dataDir}. Set WAYPOST_DATA_DIR.`,
    );
  }
  const db = await openDatabase(config);
  try {
    const { user, password } = await resetPassword(db, email);
    console.log(`New password for ${user.email}: ${password}`);
    if (user.disabled)
      console.log('This user is disabled. An administrator can enable them under People.');
  } finally {
    await db.$disconnect();
  }
}
