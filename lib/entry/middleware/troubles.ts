/** Tells of each trouble once, and again only if it comes back after things went well. */
export class Troubles {
  private readonly lastMessages = new Map<string, string>();

  constructor(private readonly onError: (error: Error) => void = toConsole) {}

  /** `purpose` completes "Could not …". */
  tell(purpose: string, cause: unknown): void {
    const message = cause instanceof Error ? cause.message : String(cause);
    if (this.lastMessages.get(purpose) === message) return;
    this.lastMessages.set(purpose, message);
    const error = new Error(`Could not ${purpose}. ${message}`, { cause });
    try {
      this.onError(error);
    } catch {
      toConsole(error);
    }
  }

  /** Never rejects. Says whether the work succeeded. */
  async attempt(purpose: string, work: () => Promise<unknown>): Promise<boolean> {
    try {
      await work();
      this.lastMessages.delete(purpose);
      return true;
    } catch (error) {
      this.tell(purpose, error);
      return false;
    }
  }
}

function toConsole(error: Error): void {
  console.warn(`waypost-middleware: ${error.message}`);
}
