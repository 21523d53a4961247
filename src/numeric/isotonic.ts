/** The nearest values that never fall, by pooling adjacent violators (Ayer and others 1955). */
export function isotonic(values: Float64Array): Float64Array {
  const starts: number[] = [];
  const means: number[] = [];
  values.forEach((value, at) => {
    const end = at + 1;
    let start = at;
    let mean = value;
    while (means.length > 0 && means.at(-1)! > mean) {
      const earlierStart = starts.pop()!;
      const total = means.pop()! * (start - earlierStart) + mean * (end - start);
      start = earlierStart;
      mean = total / (end - start);
    }
    starts.push(start);
    means.push(mean);
  });
  const fitted = new Float64Array(values.length);
  means.forEach((mean, pool) => fitted.fill(mean, starts[pool], starts[pool + 1]));
  return fitted;
}
