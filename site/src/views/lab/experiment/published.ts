/**
 * The figures printed in T. Osogami and H. Okano, "Local Search Algorithms for the Bin Packing Problem and Their
 * Relationships to Various Construction Heuristics".
 */

/** Mean gap in bins, for FFD, FF and C2FFD: each alone, then with BI, FI and PI. */
export const TABLE_1: Record<string, number[]> = {
  u120: [0.7, 0.25, 0.35, 0.25, 3.15, 0.15, 0.6, 0.2, 10.95, 0.25, 0.25, 0.3],
  u250: [1.55, 0.75, 0.75, 0.75, 6.55, 0.5, 1.1, 0.35, 23.4, 0.6, 0.45, 0.55],
  u500: [2.7, 1.2, 1.35, 1.15, 11.55, 0.5, 1.7, 0.25, 48.8, 0.85, 0.2, 0.45],
  u1000: [4.85, 1.85, 2.05, 1.5, 20.95, 0.5, 2.5, 0.3, 99.45, 1.05, 0.25, 0.4],
  u5000: [20.9, 6.25, 5.4, 5.75, 95.85, 1.2, 9.95, 0.45, 500.4, 3.9, 0.05, 0.9],
  u10000: [40.2, 12.9, 9.65, 11.55, 187, 2.15, 20.45, 0.6, 995.3, 4.4, 0.15, 1.7],
};

/** Mean evaluations in thousands, for FFD, FF and C2FFD: each with BI, FI and PI. */
export const TABLE_2: Record<string, number[]> = {
  u120: [6.8, 4.2, 3, 35.8, 7, 9.6, 17.5, 5.7, 3.7],
  u250: [20.4, 12, 8.4, 136.5, 16.2, 27.4, 64.3, 11.1, 10.9],
  u500: [69.8, 32.6, 26.2, 461.4, 34.1, 63.3, 212.9, 16.7, 21.6],
  u1000: [212.7, 64, 78, 1614.2, 69.5, 147.8, 696.1, 23.1, 52.4],
  u5000: [4258.5, 462.1, 1691.2, 31867.2, 481, 1471.4, 13863.9, 72.2, 825.6],
  u10000: [15703.5, 1328, 6931.7, 119959.8, 1402.7, 4942, 47766.3, 130.4, 3664.1],
};

/** On u1000: the mean and standard deviation of the items in a bin, then those of its fill in per cent. */
export const TABLE_3: Record<string, number[]> = {
  ffd: [2.467, 0.125, 98.67, 2.906],
  r5ffd: [2.389, 0.122, 95.54, 2.404],
  r15ffd: [2.227, 0.096, 89.07, 2.304],
  c4ffd: [2.411, 0.05, 96.42, 3.2],
  c2ffd: [2, 0, 80, 2.386],
  ff: [2.373, 0.059, 94.9, 1.65],
  nf: [1.897, 0.032, 75.85, 1.37],
};
