/** Ready-made ways for `useMerge` to combine one field of several results. */
export const By = {
  /** Whether any value is truthy. */
  Truthy: (values: readonly unknown[]): boolean => values.some(Boolean),

  /** Whether every value is truthy. */
  Every: (values: readonly unknown[]): boolean => values.every(Boolean),

  /** The first value that is neither `undefined` nor `null`. */
  First: <Value>(values: readonly Value[]): NonNullable<Value> | undefined =>
    values.find((value) => value != null) ?? undefined,

  /** `null` for no error, the error itself for one, and an `AggregateError` for several. */
  Error: <Value>(values: readonly Value[]): NonNullable<Value> | AggregateError | null => {
    const errors = values.filter(Boolean);
    return errors.length > 1
      ? new AggregateError(errors, `${errors.length} operations failed`)
      : (errors[0] ?? null);
  },
};
