import type { Value } from '../../model/value.ts';
import {
  betaDensity,
  chiSquaredAbove,
  fAbove,
  gammaDensity,
  normalBelow,
  normalDensity,
  normalQuantile,
  tailQuantile,
  tOutside,
  whereReaches,
} from '../statistics/distributions.ts';
import { betaTails, gammaTails, logBeta } from '../statistics/special-functions.ts';
import { WORK_PER_CHECK } from '../work.ts';
import { type EagerFunction, family } from './function-table.ts';
import { numeric } from './typed-arguments.ts';

type Curve = (x: number, ...parameters: number[]) => number;

/** An inverse tries its curve up to thousands of times, each of which can take many terms. */
function searching(body: (...args: number[]) => Value): EagerFunction {
  const search = numeric(body);
  return (args, environment) => {
    environment.spend?.(WORK_PER_CHECK);
    return search(args, environment);
  };
}

const inverseBelow = (below: Curve): EagerFunction =>
  searching((probability, ...parameters) =>
    probability >= 0 && probability <= 1
      ? whereReaches(probability, (x) => below(x, ...parameters))
      : null,
  );

const inverseAbove = (above: Curve): EagerFunction =>
  searching((probability, ...parameters) =>
    tailQuantile(probability, (x) => above(x, ...parameters)),
  );

const betaBelow: Curve = (x, alpha, beta) => betaTails(Math.min(x, 1), alpha, beta).below;

const gammaBelow: Curve = (x, shape, scale) =>
  scale > 0 ? gammaTails(x / scale, shape).below : NaN;

const poissonBelow: Curve = (count, mean) => gammaTails(mean, Math.floor(count) + 1).above;

const binomialBelow: Curve = (count, trials, chance) => {
  const successes = Math.floor(count);
  if (trials < 0 || chance < 0 || chance > 1) return NaN;
  return successes >= trials ? 1 : betaTails(chance, successes + 1, trials - successes).above;
};

const fDensity: Curve = (x, df1, df2) => {
  const total = df1 * x + df2;
  return (betaDensity((df1 * x) / total, df1 / 2, df2 / 2) * df1 * df2) / total ** 2;
};

/** ChiDist, FDist and TDist measure the upper tail; the other Dist functions, the lower. */
export const distributionFunctions = family('PROB', {
  'BetaDensity(value, alpha, beta)': numeric(betaDensity),
  'BetaDist(value, alpha, beta)': numeric(betaBelow),
  'BetaInv(prob, alpha, beta)': inverseBelow(betaBelow),
  'BinomFrequency(value, trials, trial_probability)': numeric((count, trials, chance) =>
    count > trials && trials >= 0
      ? 0
      : betaDensity(chance, count + 1, trials - count + 1) / (trials + 1),
  ),
  'BinomDist(value, trials, trial_probability)': numeric(binomialBelow),
  'BinomInv(prob, trials, trial_probability)': inverseBelow(binomialBelow),
  'ChiDensity(value, degrees_freedom)': numeric((x, df) => gammaDensity(x / 2, df / 2) / 2),
  'ChiDist(value, degrees_freedom)': numeric(chiSquaredAbove),
  'ChiInv(prob, degrees_freedom)': inverseAbove(chiSquaredAbove),
  'FDensity(value, degrees_freedom1, degrees_freedom2)': numeric(fDensity),
  'FDist(value, degrees_freedom1, degrees_freedom2)': numeric(fAbove),
  'FInv(prob, degrees_freedom1, degrees_freedom2)': inverseAbove(fAbove),
  'GammaDensity(value, shape, scale)': numeric((x, shape, scale) =>
    scale > 0 ? gammaDensity(x / scale, shape) / scale : null,
  ),
  'GammaDist(value, shape, scale)': numeric(gammaBelow),
  'GammaInv(prob, shape, scale)': inverseBelow(gammaBelow),
  'NormDist(value, mean?, standard_dev?, cumulative?)': numeric(
    (x, mean = 0, deviation = 1, cumulative = 1) => {
      if (deviation <= 0) return null;
      const z = (x - mean) / deviation;
      return cumulative ? normalBelow(z) : normalDensity(z) / deviation;
    },
  ),
  'NormInv(prob, mean, standard_dev)': numeric((probability, mean, deviation) =>
    deviation > 0 ? mean + deviation * normalQuantile(probability) : null,
  ),
  'PoissonFrequency(value, mean)': numeric((count, mean) => gammaDensity(mean, count + 1)),
  'PoissonDist(value, mean)': numeric(poissonBelow),
  'PoissonInv(prob, mean)': inverseBelow(poissonBelow),
  // The manual lists `tails`, though a density has none.
  'TDensity(value, degrees_freedom, tails?)': numeric(
    (t, df) =>
      Math.exp((-(df + 1) / 2) * Math.log1p((t * t) / df) - logBeta(0.5, df / 2)) / Math.sqrt(df),
  ),
  'TDist(value, degrees_freedom, tails)': numeric((t, df, tails) =>
    t >= 0 && (tails === 1 || tails === 2) ? (tOutside(t, df) * tails) / 2 : null,
  ),
  'TInv(prob, degrees_freedom)': inverseAbove(tOutside),
});
