/** For records whose fields are all plain values. */
export function differingFields<Row extends object>(one: Row, other: Row): (keyof Row)[] {
  return (Object.keys(one) as (keyof Row)[]).filter((field) => one[field] !== other[field]);
}
