import { existsSync } from 'node:fs';
import { WaypostError } from '@/lib/base/errors';
import { resetPassword } from '@/lib/features/access/reset-password';
import { readConfig } from '@/lib/platform/config/config';
import { openDatabase } from '@/lib/platform/db/open-database';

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
      console.log('This user is disabled. An administrator can enable them under Access.');
  } finally {
    await db.$disconnect();
  }
}
