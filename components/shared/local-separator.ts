/** What this user's Excel expects between cells: a semicolon where decimals have a comma. */
export function localSeparator(): ',' | ';' {
  return (1.5).toLocaleString(navigator.language).includes(',') ? ';' : ',';
}
