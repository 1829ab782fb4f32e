import { bracketed } from "../../text/numbers.ts";

/** Products written out and added up, without those that are zero: "0.5·3 − 2·(−1)". */
export function sumOfProducts(factors: [string, string][], lead?: string): string {
  const products = factors.filter((pair) => !pair.includes("0"));
  const terms = products.map(([first, second]) => {
    const isSum = /.[+−]/.test(first.replace("≈", ""));
    const isNegative = !isSum && first.includes("−");
    const size = bracketed(first.replace(isSum ? "≈" : /[≈−]/g, ""));
    return `${isNegative ? "−" : "+"} ${size}·${bracketed(second.replace("≈", ""))}`;
  });
  const sum = [...(lead && lead !== "0" ? [lead] : []), ...terms].join(" ");
  return sum.replace(/^\+ /, "").replace(/^− /, "−") || "0";
}
