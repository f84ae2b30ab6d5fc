import type { Redirect } from '@/lib/core/model/rule-fields';
import type { Settings } from '@/lib/core/model/settings';
import type { Separator } from './options';

/** A rule that a format cannot express, and why. */
export interface Omission {
  rule: Redirect;
  reason: string;
  /** The rule is in the file, but answers some requests otherwise, as the reason says. */
  isPartial?: boolean;
}

export interface ExportSource {
  settings: Settings;
  /** The current URL of `page:12` or `file:7`, or null if it is gone. */
  urlOf?(reference: string): string | null;
  /** Stands in for `*` in a format whose every rule needs a host. */
  defaultHost?: string;
  /** Between the cells of our own CSV. */
  separator?: Separator;
  /** The rules, a slice at a time, oldest first. Each call starts a new pass. */
  rules(): AsyncIterable<readonly Redirect[]>;
}

export interface ExportFormat {
  /** Its name in the API's `format` parameter. */
  id: string;
  label: string;
  fileName: string;
  contentType: string;
  /** How the format differs from Waypost for every rule alike, in words for editors. */
  caveats?: readonly string[];
  /** The file's text in pieces, and in between them each rule that it leaves out. */
  write(source: ExportSource): AsyncIterable<string | Omission>;
}
