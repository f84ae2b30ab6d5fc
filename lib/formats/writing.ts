import type { Redirect } from '@/lib/rules/schema';
import type { Settings } from '@/lib/rules/settings';

/** A rule that a format cannot express, and why. */
export interface Omission {
  rule: Redirect;
  reason: string;
}

export interface ExportSource {
  settings: Settings;
  /** The rules, a slice at a time, oldest first. Each call starts a new pass. */
  rules(): AsyncIterable<readonly Redirect[]>;
}

export interface ExportFormat {
  /** Its name in the API's `format` parameter. */
  id: string;
  label: string;
  fileName: string;
  contentType: string;
  /** The file's text in pieces, and in between them each rule that it leaves out. */
  write(source: ExportSource): AsyncIterable<string | Omission>;
}
