import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import type { WaypostProcess } from '../../support/process';

/** A line of Linux's account of a process. */
export function statusOf({ pid }: WaypostProcess, name: 'State' | 'VmRSS' | 'VmHWM'): string {
  const status = readFileSync(`/proc/${pid}/status`, 'utf8');
  return new RegExp(`^${name}:\\s+(\\S+)`, 'm').exec(status)![1]!;
}

export function residentMegabytes(target: WaypostProcess, which: 'now' | 'peak'): number {
  return Math.round(Number(statusOf(target, which === 'now' ? 'VmRSS' : 'VmHWM')) / 1024);
}

/** To this process alone, the disk is full once a file has this size. */
export function limitFileSize({ pid }: WaypostProcess, bytes: number | 'unlimited'): void {
  execFileSync('prlimit', ['--pid', String(pid), `--fsize=${bytes}:`]);
}
