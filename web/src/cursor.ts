// The evaluator counts code points, and JavaScript counts UTF-16 code units.

export function codePoints(text: string, units: number): number {
  return Array.from(text.slice(0, units)).length;
}

export function codeUnits(text: string, points: number): number {
  return Array.from(text).slice(0, points).join("").length;
}
