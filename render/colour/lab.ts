// CIE L*a*b* under the white point D50, as CSS Color 4 defines it for sRGB.

import { clamp } from "../../src/numeric/vectors.js";

/** L*, a* and b*, or else the red, green and blue from 0 to 255. */
export type Triple = readonly number[];

const WHITE = [0.96422, 1, 0.82521];
const TO_XYZ = [
  [0.4360747, 0.3850649, 0.1430804],
  [0.2225045, 0.7168786, 0.0606169],
  [0.0139322, 0.0971045, 0.7141733],
];
const FROM_XYZ = [
  [3.1338561, -1.6168667, -0.4906146],
  [-0.9787684, 1.9161415, 0.033454],
  [0.0719453, -0.2289914, 1.4052427],
];
/** Below this lightness the cube root gives way to a straight line. */
const KNEE = 6 / 29;
const SLOPE = 3 * KNEE ** 2;

const times = (rows: readonly Triple[], [a, b, c]: Triple): Triple =>
  rows.map((row) => row[0] * a + row[1] * b + row[2] * c);

export function labOfRgb(rgb: Triple): Triple {
  const [x, y, z] = times(TO_XYZ, rgb.map(linearLight))
    .map((value, axis) => value / WHITE[axis])
    .map((value) => (value > KNEE ** 3 ? Math.cbrt(value) : value / SLOPE + 4 / 29));
  return [116 * y - 16, 500 * (x - y), 200 * (y - z)];
}

export function rgbOfLab([lightness, a, b]: Triple): Triple {
  const y = (lightness + 16) / 116;
  const xyz = [y + a / 500, y, y - b / 200].map(
    (value, axis) => WHITE[axis] * (value > KNEE ? value ** 3 : SLOPE * (value - 4 / 29)),
  );
  return times(FROM_XYZ, xyz).map((light) =>
    clamp(255 * (light <= 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055), 0, 255),
  );
}

function linearLight(channel: number): number {
  const share = channel / 255;
  return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
}
