import { WaypostError } from '@/lib/base/errors';

const MEGABYTE = 1024 * 1024;

export const MAX_FILE_BYTES = 200 * MEGABYTE;
export const MAX_UNPACKED_BYTES = 500 * MEGABYTE;
/** Some are parsed in one go, during which no visitor is answered. */
export const MAX_SERVER_FILE_BYTES = 5 * MEGABYTE;
export const MAX_ROWS = 1_000_000;

export function fileTooLarge(): WaypostError {
  return overLimit(`This file is larger than ${MAX_FILE_BYTES / MEGABYTE} MB`);
}

export function serverFileTooLarge(): WaypostError {
  return overLimit(`This server file is larger than ${MAX_SERVER_FILE_BYTES / MEGABYTE} MB`);
}

export function workbookTooLarge(): WaypostError {
  return overLimit(`This workbook unpacks to more than ${MAX_UNPACKED_BYTES / MEGABYTE} MB`);
}

export function tooManyRows(): WaypostError {
  return overLimit(`This file has more than ${MAX_ROWS.toLocaleString('en')} rows`);
}

function overLimit(cause: string): WaypostError {
  return new WaypostError('too_large', `${cause}, the limit. Split it, and import each part.`);
}
