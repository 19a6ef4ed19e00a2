import { expect, test } from "@playwright/test";
import { rulerFor } from "../src/plot/axis";
import { csvOf } from "../src/plot/csv";
import { estimateText } from "../src/ui/format";
import { decimal, list, whole, words, wordsText } from "../src/ui/parse";

test("typed numbers are read exactly or refused", () => {
  for (const text of ["10000", " 10,000 ", "10 000", "10_000", "1e4", "1.0E+4"]) expect(whole("n", text)).toBe(10_000);
  for (const text of ["10.000", "1,5", "0x10", "-1", "1.55e1", "9007199254740993", "", "ten"]) {
    expect(() => whole("n", text), text).toThrow(/^n: /);
  }
  expect(list("p", "0.1, .2;1e-3  0.4,", decimal)).toEqual([0.1, 0.2, 0.001, 0.4]);
  expect(list("d", "64,128,256", whole)).toEqual([64, 128, 256]);
  for (const text of ["0,1", "5%", "Infinity", ""]) expect(() => decimal("p", text), text).toThrow(/^p: /);
});

test("tags survive being shown in one field", () => {
  const tags = ["plain", "two words", "a, b", '"quoted"', 'in"side', " padded "];
  expect(words(wordsText(tags))).toEqual(tags);
  expect(words(" a ,, b c, ")).toEqual(["a", "b c"]);
});

test("an estimate has the digits that its interval supports", () => {
  expect(estimateText({ value: 0.103217, low: 0.10211, high: 0.10433 })).toBe("0.1032 [0.1021, 0.1043]");
  expect(estimateText({ value: -0.5213, low: -0.81, high: -0.2 })).toBe("−0.52 [−0.81, −0.20]");
  expect(estimateText({ value: 0.031104, low: 0.03056, high: 0.03176 })).toBe("0.0311 [0.0306, 0.0318]");
  expect(estimateText({ value: 0, low: 0, high: 3.69e-7 })).toBe("0 [0, 3.7e−7]");
  expect(estimateText({ value: 2, low: 2, high: 2 })).toBe("2 [2, 2]");
});

test("an axis covers its values with distinct labels, at any range", () => {
  const ranges = [[], [0], [0.1], [0.1, 0.1001], [1e-9, 2e-9], [1e-12, 0.5], [0.998, 1], [-3, 250], [0.011, 0.019]];
  for (const values of ranges) {
    for (const scale of ["linear", "log"] as const) {
      const { domain, ticks, format } = rulerFor({ label: "", scale }, values, 6);
      const labels = new Set(ticks.map(format));
      expect(labels.size, `${scale} ${values}`).toBe(ticks.length);
      expect(labels.size, `${scale} ${values}`).toBeGreaterThanOrEqual(2);
      for (const value of [...ticks, ...values.filter((value) => scale === "linear" || value > 0)]) {
        expect(value >= domain[0] && value <= domain[1], `${value} on ${scale} ${values}`).toBe(true);
      }
    }
  }
});

test("a CSV defuses text that a spreadsheet would run, and leaves negative numbers alone", () => {
  const row = (group: string) =>
    csvOf({ title: "", x: { label: "" }, y: { label: "" }, data: [{ group, x: -1, y: 2, tip: [] }] }).split("\r\n")[1];
  expect(row("a=1")).toBe("point,a=1,,-1,2,,,,,");
  for (const text of ["=1", "+1", "-1", "@x", " =1"]) expect(row(text)).toBe(`point,'${text},,-1,2,,,,,`);
  expect(row("a;=1")).toBe(`point,"a;'=1",,-1,2,,,,,`);
});
