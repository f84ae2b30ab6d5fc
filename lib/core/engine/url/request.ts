export interface RedirectRequest {
  /** Absolute. */
  url: string;
  /** GET when left out. */
  method?: string;
  headers?: { get(name: string): string | null };
  ip?: string;
}
