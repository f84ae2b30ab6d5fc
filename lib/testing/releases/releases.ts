import { execFileSync } from 'node:child_process';
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { sqliteFile, type DatabaseLocation } from '@/lib/platform/db/open-database';
import { findProgram } from '../services';
import { FILES, type Recording } from './recording';

export interface Release extends Recording {
  version: string;
  folder: string;
}

export const RELEASES: Release[] = readdirSync(import.meta.dirname, { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map(({ name }) => {
    const folder = path.join(import.meta.dirname, name);
    const recording = readFileSync(path.join(folder, FILES.recording), 'utf8');
    return { version: name, folder, ...(JSON.parse(recording) as Recording) };
  });

export function fixturePath({ folder }: Release, name: keyof typeof FILES): string {
  return path.join(folder, FILES[name]);
}

export function readFixture(release: Release, name: keyof typeof FILES): Buffer {
  const bytes = readFileSync(fixturePath(release, name));
  return FILES[name].endsWith('.gz') ? gunzipSync(bytes) : bytes;
}

export function readJsonFixture<Value>(release: Release, name: keyof typeof FILES): Value {
  return JSON.parse(readFixture(release, name).toString()) as Value;
}

/** Fills an empty database or data folder as the release left it. */
export function installData(release: Release, { dataDir, databaseUrl }: DatabaseLocation): void {
  if (databaseUrl) {
    const args = ['--no-psqlrc', '--set=ON_ERROR_STOP=1', databaseUrl];
    execFileSync(findProgram('psql'), args, { input: readFixture(release, 'postgres') });
  } else {
    writeFileSync(sqliteFile(dataDir), readFixture(release, 'sqlite'));
    writeFileSync(path.join(dataDir, 'auth-secret'), release.credentials.authSecret);
  }
}
