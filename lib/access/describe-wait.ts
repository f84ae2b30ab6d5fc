/** For the API and for the sign-in screen, to which next-auth passes only a short code. */
export function describeWait(minutes: number): string {
  const wait = minutes === 1 ? 'a minute' : `${minutes} minutes`;
  return `Too many wrong passwords. Try again in ${wait}, or ask an administrator for a new password.`;
}
