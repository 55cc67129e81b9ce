package org.precedent.tuning;

/**
 * How to tune.
 *
 * @param rounds how often at most new weights are found and decoded with
 * @param restarts how many random starting points Powell's method and MERT try in each round
 * @param regularization how strongly expected BLEU is pulled toward the starting weights; the pull
 *     weakens as the number of sentences grows
 * @param seed fixes the restarts and the random directions
 */
public record TuningOptions(
    Method method, int rounds, int restarts, double regularization, long seed, int threads) {
  /** How weights are fitted to the accumulated n-best lists. */
  public enum Method {
    /** Regularised expected BLEU, by L-BFGS. */
    EXPECTED,
    /** Och's minimum error rate training: exact line searches along each feature. */
    MERT,
    /** Exact line searches along directions that Powell's method updates. */
    POWELL
  }

  /** The settings that {@code precedent tune} starts from. */
  public static TuningOptions defaults(int threads) {
    return new TuningOptions(Method.EXPECTED, 8, 3, 0.5, 1, threads);
  }

  public TuningOptions withMethod(Method method) {
    return new TuningOptions(method, rounds, restarts, regularization, seed, threads);
  }

  public TuningOptions withRounds(int rounds) {
    return new TuningOptions(method, rounds, restarts, regularization, seed, threads);
  }

  public TuningOptions withRegularization(double regularization) {
    return new TuningOptions(method, rounds, restarts, regularization, seed, threads);
  }
}
