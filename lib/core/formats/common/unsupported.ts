/** One line or one rule has no counterpart on the other side. The rest of the file goes on. */
export class Unsupported extends Error {
  override readonly name = 'Unsupported';
}

/** Runs a translation, and hands back the reason where it cannot be made. */
export function attempt<Result>(translate: () => Result): Result | Unsupported {
  try {
    return translate();
  } catch (error) {
    if (error instanceof Unsupported) return error;
    throw error;
  }
}
